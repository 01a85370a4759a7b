package org.gridpanel.record.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.List;
import org.gridpanel.harness.Product;
import org.gridpanel.record.bundle.Bundles;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailActions;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.Feature;
import org.gridpanel.record.history.History;
import org.gridpanel.record.member.MemberHistory;
import org.gridpanel.record.register.RegisterHistory;
import org.junit.jupiter.api.Test;

class StudyHistoryTest {
  private static final TrailAction LATER =
      new TrailAction("later.invented", TrailAction.Topic.STUDY, "did what a later release does");

  @Test
  void everyActionIsDeclaredOnceByAFeatureThatReplaysIt() throws IllegalAccessException {
    List<TrailActions> owners = List.of(StudyHistory.ACTIONS, RegisterHistory.ACTIONS);
    List<String> keys = new ArrayList<>();
    for (JavaClass type : Product.CLASSES) {
      for (JavaField field : type.getFields()) {
        if (field.getRawType().isEquivalentTo(TrailAction.class)
            && field.getModifiers().contains(JavaModifier.STATIC)) {
          var action = (TrailAction) field.reflect().get(null);
          assertThat(type.isAssignableTo(Feature.class)).as(field.getFullName()).isTrue();
          assertThat(owners.stream().flatMap(known -> known.byKey(action.key()).stream()))
              .as("%s must be a step of a feature in its kind's History", action.key())
              .contains(action);
          keys.add(action.key());
        }
      }
    }
    assertThat(keys)
        .contains("study.created", "result.approved", "register.created")
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(
            owners.stream()
                .flatMap(
                    known -> known.topics().stream().flatMap(topic -> known.keys(topic).stream()))
                .distinct()
                .toList());
  }

  @Test
  void onlyFeaturesMakeActions() {
    for (JavaClass type : Product.CLASSES) {
      if (type.getConstructorCallsFromSelf().stream()
              .anyMatch(call -> call.getTargetOwner().isEquivalentTo(TrailAction.class))
          && !type.isEquivalentTo(TrailAction.class)) {
        assertThat(type.isAssignableTo(Feature.class)).as(type.getName()).isTrue();
      }
    }
  }

  @Test
  void aStudyAndARegisterEachOfferTheirOwnTopics() {
    assertThat(StudyHistory.ACTIONS.topics())
        .map(Enum::name)
        .containsExactly("STUDY", "PEOPLE", "ROUNDS", "ANSWERS", "RESULTS", "JOBS");
    assertThat(RegisterHistory.ACTIONS.topics())
        .map(Enum::name)
        .contains("REGISTER", "ASSETS", "PEOPLE")
        .doesNotContain("STUDY", "ROUNDS", "ANSWERS");
  }

  @Test
  void twoFeaturesCannotOwnOneAction() {
    class Doubled extends History {
      Doubled() {
        add(new AttachmentHistory());
        add(new AttachmentHistory());
      }

      @Override
      protected String presentHash(String hash) {
        return hash;
      }
    }
    assertThatThrownBy(Doubled::new).hasMessage("attachment.added has two owners");
  }

  @Test
  void anActionThatNoFeatureOwnsIsNamedInTheVerdict() {
    SampleStudy study = SampleStudy.approved();
    study.append(SampleStudy.CHAIR, TrailEvent.of(LATER));
    assertThat(Bundles.study(study.bundle()).verify(List.of()).notes())
        .containsExactly(
            "Actions of a later release were checked as links of the chain only: later.invented.");
  }

  @Test
  void aDeadlineAndTheOperatorTakeOnlyTheStepsThatAllowThem() {
    TrailEvent invited = TrailEvent.of(MemberHistory.MEMBER_INVITED);
    assertThatThrownBy(() -> SampleStudy.approved().append(ChainEntry.DEADLINE, invited).record())
        .hasMessage("Trail entry 16: A deadline cannot take this step.");
    assertThatThrownBy(() -> SampleStudy.approved().append(ChainEntry.OPERATOR, invited).record())
        .hasMessage("Trail entry 16: The operator cannot take this step.");
  }
}
