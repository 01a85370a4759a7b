package org.gridpanel.panel.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gridpanel.harness.InContainer;
import org.gridpanel.method.Model;
import org.gridpanel.panel.analysis.Analyses;
import org.gridpanel.panel.round.Answers;
import org.gridpanel.panel.round.Rounds;
import org.gridpanel.panel.round.Saves;
import org.gridpanel.panel.study.Invitations;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudySettings;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.junit.jupiter.api.Test;

/** Someone edits a test study in the database, behind the services' backs. */
class TamperingIT extends InContainer {
  private static final Caller CHAIR =
      new Caller("tampering-chair", "chair", Set.of(Role.COORDINATOR));
  private static final Caller EXPERT = new Caller("tampering-expert", "expert", Set.of());

  @PersistenceContext EntityManager database;
  @Inject UserTransaction transaction;
  @Inject Studies studies;
  @Inject Members members;
  @Inject Invitations invitations;
  @Inject Rounds rounds;
  @Inject Answers answers;
  @Inject Analyses analyses;
  @Inject Archive archive;

  @Test
  void eachEditIsNamedByItsPlace() throws Exception {
    found("update answer set payload = replace(payload, '7', '6')", "The answer of Panelist");
    found("update answer set seq = 99", "The answer of Panelist");
    found("update trail_entry set seq = seq * 1000000", "filed under other details");
    found("delete from answer", "is not stored");
    found("update study_member set weight = 9", "Weight is “9”, not “1”");
    found("update study_round set state = 'OPEN'", "Round 1");
    found("update study_result set state = 'APPROVED'", "Result 1");
    found("update study_result set headline = 'Replace all'", "Headline");
    found(
        "update trail_entry set body = replace(body, '7-8', '1-2')",
        "Trail entry 6: It was changed");
    found("update trail_entry set texts = 'null?'", "Trail entry 1:");
    found("update trail_entry set actor = 'Nobody'", "filed under other details");
    found("delete from trail_signature", "Trail entry 7: Its signature is missing");
    found("delete from document", "version 1 of the model");
    found("update trail_head set seq = 9", "Trail entry 9: It is missing");
  }

  @Test
  void aDamagedChainIsNotSealed() throws Exception {
    after(
        "delete from trail_signature",
        id ->
            assertThatThrownBy(() -> archive.export(CHAIR, id))
                .hasMessageContaining("cannot be sealed"));
  }

  private void found(String edit, String words) throws Exception {
    after(
        edit,
        id ->
            assertThat(String.valueOf(archive.verify(CHAIR, id).fault())).as(edit).contains(words));
  }

  /** The study and its edit are rolled back afterwards. */
  private void after(String edit, Consumer<String> check) throws Exception {
    transaction.begin();
    try {
      String id = study();
      database.flush();
      database.clear();
      assertThat(archive.verify(CHAIR, id).fault()).isNull();
      database.createNativeQuery(edit + " where study_id = ?1").setParameter(1, id).executeUpdate();
      database.clear();
      check.accept(id);
    } finally {
      transaction.rollback();
    }
  }

  private String study() {
    Model<?> model =
        Model.parse(
            "ranking",
            """
            {"items": [{"name": "CB1"}],
             "criteria": [{"name": "Risk", "scale": {"low": 1, "high": 10}}]}\
            """);
    String id = studies.create(CHAIR, new StudySettings("Tampered", "", false, false), model).id();
    String seat =
        members.add(CHAIR, id, Role.EXPERT, List.of(MemberDetails.named("E"))).get(0).pseudonym();
    invitations.accept(EXPERT, invitations.issue(CHAIR, id, seat, null).token());
    rounds.open(CHAIR, id, null, List.of());
    answers.save(EXPERT, id, 1, List.of(Saves.first(model.questions().get(0).id(), "7-8")));
    rounds.close(CHAIR, id, 1);
    analyses.finishNow(CHAIR, id, analyses.latest(CHAIR, id).orElseThrow().id());
    return id;
  }
}
