package org.gridpanel.panel.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.text.Names;
import org.gridpanel.method.Methods;
import org.gridpanel.method.ScoresExperts;
import org.gridpanel.method.model.Origin;
import org.gridpanel.panel.study.MemberDetails;
import org.gridpanel.panel.study.Members;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.member.MemberHistory;
import org.jspecify.annotations.Nullable;

/**
 * Gives a study's experts the weights that they earned in another. They are scaled to a mean of 1,
 * so that an expert who was not scored, and stays at 1, counts as an average one.
 */
@ApplicationScoped
@Transactional
public class EarnedWeights {
  private static final List<TrailAction> TAKINGS =
      List.of(MemberHistory.WEIGHTS_TAKEN, MemberHistory.RECORD_WEIGHTS_TAKEN);

  /**
   * An expert of this study.
   *
   * @param scoredAs their name in the other study, found by account or else by name; or empty
   * @param weight what they would get; null where they were not scored
   */
  public record Match(MemberView expert, String scoredAs, @Nullable Double weight)
      implements Serializable {}

  @Inject private AccessControl gate;
  @Inject private MemberStore roster;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Studies studies;
  @Inject private Members members;
  @Inject private Results results;

  public List<Match> preview(Caller caller, String studyId, String source, int result) {
    List<MemberView> experts =
        roster.experts(gate.require(caller, studyId, StudyPermission.MANAGE));
    Map<String, Double> earned =
        ScoresExperts.earnedWeightsOf(
            Methods.byKey(studies.get(caller, source).method()),
            results.output(caller, source, result));
    if (earned.isEmpty()) {
      throw Refusal.invalid("That study does not score its experts. Choose a calibration study.");
    }
    List<MemberView> scored =
        members.list(caller, source).stream()
            .filter(member -> earned.containsKey(member.pseudonym()))
            .toList();
    ToDoubleFunction<MemberView> share = member -> earned.getOrDefault(member.pseudonym(), 0.0);
    double mean =
        experts.stream()
            .flatMap(expert -> same(expert, scored).stream())
            .mapToDouble(share)
            .average()
            .orElse(0);
    if (mean == 0) {
      throw Refusal.conflict(
          "None of this study’s experts earned weight there. They are matched by account, or else"
              + " by name.");
    }
    return experts.stream()
        .map(
            expert ->
                same(expert, scored)
                    .map(
                        there -> new Match(expert, there.name(), share.applyAsDouble(there) / mean))
                    .orElse(new Match(expert, "", null)))
        .toList();
  }

  public List<Match> take(Caller caller, String studyId, String source, int result) {
    Access access = trail.begin(caller, studyId, StudyPermission.MANAGE);
    List<Match> matches = preview(caller, studyId, source, result);
    List<String> weighed = new ArrayList<>();
    for (Match match : matches) {
      MemberView expert = match.expert();
      if (match.weight() != null) {
        weighed.add(expert.pseudonym());
        members.change(
            caller,
            studyId,
            expert.pseudonym(),
            new MemberDetails(expert.name(), match.weight(), expert.groups()));
      }
    }
    trail.append(
        access,
        TrailEvent.of(MemberHistory.WEIGHTS_TAKEN)
            .fact("source", source)
            .fact("result", result)
            .fact("members", weighed.stream().sorted().toList())
            .fact("hash", results.summary(caller, source, result).hash())
            .text("title", studies.get(caller, source).settings().title()));
    return matches;
  }

  /** Where weights were last taken from; single ones may have been changed since. */
  public Optional<String> origin(Caller caller, String studyId) {
    Access access = gate.require(caller, studyId, StudyPermission.READ);
    return TAKINGS.stream()
        .flatMap(action -> reader.latest(access, action).stream())
        .max(Comparator.comparingLong(taking -> taking.entry().sequence()))
        .map(EarnedWeights::origin);
  }

  /** Whether the entry says where weights came from. */
  public static boolean isTaking(ChainEntry entry) {
    return TAKINGS.stream().anyMatch(entry::is);
  }

  /** The source that such an entry names, in words. */
  public static String origin(ChainLink taking) {
    if (taking.entry().is(MemberHistory.RECORD_WEIGHTS_TAKEN)) {
      return "the experts’ record in “" + taking.text("title").orElse("a register") + "”";
    }
    JsonNode facts = taking.entry().facts();
    return new Origin(
            facts.path("source").asText(),
            taking.text("title").orElse("another study"),
            facts.path("result").asInt(),
            facts.path("hash").asText())
        .inWords();
  }

  /** Two seats with different accounts are two people, whatever they are called. */
  public static Optional<MemberView> same(MemberView expert, List<MemberView> scored) {
    return scored.stream()
        .filter(there -> expert.joined() && there.account().equals(expert.account()))
        .findFirst()
        .or(
            () ->
                scored.stream()
                    .filter(
                        there ->
                            !(there.joined() && expert.joined())
                                && Names.same(there.name(), expert.name()))
                    .findFirst());
  }
}
