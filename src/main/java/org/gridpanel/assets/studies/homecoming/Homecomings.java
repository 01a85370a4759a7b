package org.gridpanel.assets.studies.homecoming;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gridpanel.assets.register.AssetLedger;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.assets.studies.RegisterStudies;
import org.gridpanel.assets.studies.StudyLinks;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.JudgesAssets;
import org.gridpanel.method.Methods;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.method.fleet.panel.Judgements;
import org.gridpanel.method.fleet.panel.RegisterCopy;
import org.gridpanel.method.model.Origin;
import org.gridpanel.method.model.Panel;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.Approvals;
import org.gridpanel.panel.study.Models;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.Role;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.platform.trail.Trail;
import org.gridpanel.platform.trail.TrailReader;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.register.JudgementHistory;
import org.gridpanel.record.register.LinkHistory;
import org.gridpanel.record.replay.AnalysisInputs;

/**
 * Takes an approved result's judgements into the register. It rests on the link that a coordinator
 * of the register made, never on what a model names, and only such a coordinator writes. The study
 * is locked before the register.
 */
@ApplicationScoped
@Transactional
public class Homecomings {
  /** An approved result that its approver could not take in. */
  public record Waiting(String study, String title, int result, String headline)
      implements Serializable {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Trail trail;
  @Inject private TrailReader reader;
  @Inject private Documents documents;
  @Inject private Studies studies;
  @Inject private Models models;
  @Inject private ResultStore results;
  @Inject private StudyLinks links;
  @Inject private RegisterStudies registerStudies;
  @Inject private AssetStore store;
  @Inject private AssetLedger ledger;

  void follow(@Observes Approvals.Approved approved) {
    Access study = approved.by();
    links
        .registerOf(study)
        .filter(id -> links.may(approved.caller(), id, RegisterPermission.MANAGE))
        .ifPresent(
            id ->
                due(study, id)
                    .ifPresent(
                        judgements ->
                            takeIn(
                                study,
                                trail.begin(approved.caller(), id, RegisterPermission.MANAGE),
                                judgements)));
  }

  /** Takes in the study's result in force, if it is the one that the caller saw. */
  public Intake take(Caller caller, String registerId, String studyId, int number) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    if (!linkedTo(registerId).contains(studyId)) {
      throw Refusal.notFound("This study is not linked to this register.");
    }
    trail.lock(studyId);
    Access register = trail.begin(caller, registerId, RegisterPermission.MANAGE);
    Access study = byLink(studyId);
    Judgements judgements =
        due(study, registerId)
            .filter(
                any ->
                    results.lastApproved(study) == number && linkedTo(registerId).contains(studyId))
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "Result "
                            + number
                            + " is not waiting: it is taken in already, or not in force."));
    return takeIn(study, register, judgements);
  }

  /** Only those who can take a result in are told of one in a study that they cannot open. */
  public List<Waiting> waiting(Caller caller, String registerId) {
    Access register = gate.require(caller, registerId, RegisterPermission.READ);
    Collection<String> known =
        RegisterPermission.MANAGE.heldBy(register.role())
            ? linkedTo(registerId)
            : registerStudies.readable(caller, registerId).keySet();
    List<Waiting> waiting = new ArrayList<>();
    for (String studyId : known) {
      Access study = byLink(studyId);
      if (due(study, registerId).isPresent()) {
        StoredResult result = results.result(study, results.lastApproved(study));
        waiting.add(
            new Waiting(
                studyId,
                studies.load(study).settings().title(),
                result.number(),
                result.headline()));
      }
    }
    return waiting;
  }

  public Homecoming of(Caller caller, String studyId, int number) {
    Access study = gate.require(caller, studyId, StudyPermission.READ);
    StoredResult result = results.result(study, number);
    Judgements judgements = judgements(study, result).orElse(null);
    if (judgements == null) {
      return Homecoming.NOTHING;
    }
    RegisterCopy copy = judgements.copy();
    String id = copy.register();
    Intake intake = intakes(id, studyId).get(number);
    Homecoming.State state;
    List<String> sentences;
    if (intake != null) {
      Map<Integer, String> tags =
          copy.assets().stream().collect(Collectors.toMap(Asset::id, Asset::tag));
      state = Homecoming.State.TAKEN;
      sentences =
          new ArrayList<>(intake.inWords(asset -> tags.getOrDefault(asset, "asset " + asset)));
      if (results.lastApproved(study) > number) {
        sentences.add("A later result has been approved since.");
      }
    } else if (result.state() == ResultState.REJECTED
        || results.lastApproved(study) > number
        || (judgements.isEmpty() && intakes(id, studyId).isEmpty())) {
      return Homecoming.NOTHING;
    } else if (!links.registerOf(study).equals(Optional.of(id))) {
      state = Homecoming.State.NOT_LINKED;
      sentences =
          List.of(
              "Nothing goes to a register until one of its coordinators links this study to it.");
    } else if (result.state() == ResultState.APPROVED) {
      state = Homecoming.State.WAITING;
      sentences =
          List.of(
              "The panel’s judgement is approved, but not yet in “" + copy.title() + "”.",
              "A coordinator of the register can take it in, here or on its Studies page.");
    } else {
      state = Homecoming.State.NOT_APPROVED;
      sentences =
          List.of("Once this is approved, the panel’s ranges go into “" + copy.title() + "”.");
    }
    return new Homecoming(
        state,
        id,
        sentences,
        intake,
        links.may(caller, id, RegisterPermission.READ),
        links.may(caller, id, RegisterPermission.MANAGE));
  }

  /** What each result of the study brought to the register, by its number. */
  public Map<Integer, Intake> intakes(String registerId, String studyId) {
    Map<Integer, Intake> intakes = new TreeMap<>();
    for (ChainEntry entry :
        reader.entries(byLink(registerId), Set.of(JudgementHistory.JUDGEMENT_TAKEN))) {
      if (entry.facts().path(LinkHistory.STUDY).asText().equals(studyId)) {
        intakes.put(
            entry.facts().path("result").asInt(),
            Json.mapper().convertValue(entry.facts().path(JudgementHistory.OUTCOME), Intake.class));
      }
    }
    return intakes;
  }

  /** What a result's panel judged; empty for a method that judges no assets. */
  public Optional<Judgements> judgements(Access study, StoredResult result) {
    AnalysisInputs inputs = result.snapshot().inputs();
    if (!(Methods.byKey(inputs.method()) instanceof JudgesAssets) || inputs.round() == 0) {
      return Optional.empty();
    }
    Panel panel = documents.read(study.scopeId(), inputs.panel(), Panel.class);
    return JudgesAssets.judgementsOf(
        models.byHash(study, inputs.model()), panel, inputs.settings());
  }

  /** Those of the result in force, unless they are in. None at all still withdraw earlier ones. */
  private Optional<Judgements> due(Access study, String registerId) {
    int number =
        Methods.byKey(studies.load(study).method()) instanceof JudgesAssets
            ? results.lastApproved(study)
            : 0;
    if (number == 0) {
      return Optional.empty();
    }
    Map<Integer, Intake> earlier = intakes(registerId, study.scopeId());
    return earlier.containsKey(number)
        ? Optional.empty()
        : judgements(study, results.result(study, number))
            .filter(found -> found.copy().register().equals(registerId))
            .filter(found -> !found.isEmpty() || !earlier.isEmpty());
  }

  private Intake takeIn(Access study, Access register, Judgements judgements) {
    StoredResult result = results.result(study, results.lastApproved(study));
    var origin =
        new Origin(
            study.scopeId(),
            studies.load(study).settings().title(),
            result.number(),
            result.hash());
    Set<Integer> linked =
        links.of(study).bySubject().values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    Set<Integer> reached = new TreeSet<>(judgements.healths().keySet());
    intakes(register.scopeId(), study.scopeId())
        .values()
        .forEach(earlier -> reached.addAll(earlier.healths()));
    Set<String> classes =
        judgements.lives().isEmpty() && judgements.failureCosts().isEmpty()
            ? Set.of()
            : store.assets(register, linked).stream()
                .map(Asset::assetClass)
                .collect(Collectors.toSet());
    RiskBasis basis = store.basis(register);
    var plan =
        new IntakePlan(judgements, origin, basis, store.assets(register, reached), linked, classes);
    Intake intake = plan.intake();
    TrailEvent event =
        TrailEvent.of(JudgementHistory.JUDGEMENT_TAKEN)
            .fact(LinkHistory.STUDY, study.scopeId())
            .fact("result", result.number())
            .fact("hash", result.hash())
            .fact("healths", intake.healths().size())
            .fact("figures", intake.figures().size())
            .fact(JudgementHistory.OUTCOME, intake);
    if (plan.basis().equals(basis)) {
      ledger.record(register, event, plan.changed().values());
    } else {
      ledger.rebase(
          register, event, plan.basis(), asset -> plan.changed().getOrDefault(asset.id(), asset));
    }
    return intake;
  }

  private List<String> linkedTo(String registerId) {
    return database
        .createQuery(
            "select t.studyId from LinkedStudy t where t.scopeId = :register order by t.studyId",
            String.class)
        .setParameter("register", registerId)
        .getResultList();
  }

  /** Reads the other end of a link, and only as far as the judgement that passes over it. */
  private static Access byLink(String scopeId) {
    return new Access(scopeId, Role.AUDITOR, "");
  }
}
