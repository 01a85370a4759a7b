package org.gridpanel.assets.studies;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.judgment.Answer;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.model.Question;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.StoredResult;
import org.gridpanel.panel.approval.DecidedWork;
import org.gridpanel.panel.round.AnswerLog;
import org.gridpanel.panel.round.Round;
import org.gridpanel.panel.round.RoundStore;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.database.Documents;
import org.gridpanel.record.replay.GivenAnswer;
import org.gridpanel.record.replay.QuestionList;

/**
 * Gathers what the studies that the caller may read say about one asset. Each part is found by an
 * index, so once a study's documents are parsed its size does not matter.
 */
@ApplicationScoped
@Transactional
public class AssetStudies {
  /** A result's standings by the subject's id. */
  private record StandingIndex(Map<String, Standing> bySubject) {}

  @Inject private EntityManager database;
  @Inject private AccessControl gate;
  @Inject private Documents documents;
  @Inject private MemberStore roster;
  @Inject private AssetStore store;
  @Inject private Studies studies;
  @Inject private RoundStore rounds;
  @Inject private AnswerLog log;
  @Inject private ResultStore results;
  @Inject private DecidedWork work;
  @Inject private RegisterStudies registerStudies;

  /** The newest study first. */
  public List<AssetInStudy> about(Caller caller, String registerId, int assetId) {
    store.asset(gate.require(caller, registerId, RegisterPermission.READ), assetId);
    ListMultimap<String, String> subjects = ArrayListMultimap.create();
    for (Object found :
        database
            .createNativeQuery(
                "select linked_study, subject_id from asset_link"
                    + " where study_id = :register and asset_id = :asset order by subject_id")
            .setParameter("register", registerId)
            .setParameter("asset", assetId)
            .getResultList()) {
      Object[] row = (Object[]) found;
      subjects.put((String) row[0], (String) row[1]);
    }
    List<AssetInStudy> all = new ArrayList<>();
    registerStudies
        .readable(caller, registerId)
        .forEach((id, access) -> subjects.get(id).forEach(each -> all.add(about(access, each))));
    return all;
  }

  private AssetInStudy about(Access access, String subjectId) {
    Study study = studies.load(access);
    Map<Integer, List<Question>> asked = new TreeMap<>();
    // An open round is blind.
    rounds.all(access).stream()
        .filter(round -> !round.isOpen())
        .forEach(round -> asked.put(round.number(), frozen(round).about(subjectId)));
    List<StoredResult> newestFirst = Lists.reverse(results.all(access));
    List<StoredResult> approved =
        newestFirst.stream().filter(result -> result.state() == ResultState.APPROVED).toList();
    List<AssetInStudy.Decided> decisions = new ArrayList<>();
    for (StoredResult result : approved) {
      Instant at = requireNonNull(result.summary(name -> name, null, false).decided()).at();
      boolean superseded = result.number() < approved.get(0).number();
      work.of(access, result)
          .get(subjectId)
          .forEach(
              each ->
                  decisions.add(new AssetInStudy.Decided(result.number(), at, superseded, each)));
    }
    String name =
        asked.values().stream()
            .flatMap(List::stream)
            .map(Question::subject)
            .reduce("", (first, last) -> last);
    AssetInStudy.Place place = null;
    StoredResult telling =
        Stream.concat(approved.stream(), newestFirst.stream()).findFirst().orElse(null);
    if (telling != null) {
      Map<String, Standing> standings = standings(telling);
      Standing own = standings.get(subjectId);
      if (own != null) {
        name = own.name();
        place =
            new AssetInStudy.Place(
                telling.number(), !approved.isEmpty(), own.rank(), standings.size());
      }
    }
    return new AssetInStudy(
        study.id(),
        study.settings().title(),
        study.method(),
        subjectId,
        name,
        place,
        decisions,
        ratings(access, asked, study.settings().namesInReports()));
  }

  private QuestionList frozen(Round round) {
    return documents.read(round.scopeId(), round.questions(), QuestionList.class);
  }

  private Map<String, Standing> standings(StoredResult result) {
    return documents
        .read(
            result.scopeId(),
            result.snapshot().output(),
            StandingIndex.class,
            json ->
                new StandingIndex(
                    Maps.uniqueIndex(results.output(result).standings(), Standing::subjectId)))
        .bySubject();
  }

  /** Without those of removed experts, which no longer count. */
  private List<AssetInStudy.Rating> ratings(
      Access access, Map<Integer, List<Question>> asked, boolean named) {
    List<String> ids =
        asked.values().stream().flatMap(List::stream).map(Question::id).distinct().toList();
    if (ids.isEmpty()) {
      return List.of();
    }
    Map<String, String> experts = new HashMap<>();
    roster.all(access).stream()
        .filter(member -> !member.removed() || member.erased())
        .forEach(
            member -> experts.put(member.pseudonym(), named ? member.name() : member.pseudonym()));
    Map<List<Object>, GivenAnswer> last = new HashMap<>();
    log.toQuestions(access, ids)
        .forEach(
            given -> last.put(List.of(given.round(), given.question(), given.expert()), given));
    List<AssetInStudy.Rating> ratings = new ArrayList<>();
    for (GivenAnswer given : last.values()) {
      String expert = experts.get(given.expert());
      if (expert != null && !(given.answer() instanceof Answer.Draft)) {
        asked.getOrDefault(given.round(), List.of()).stream()
            .filter(question -> question.id().equals(given.question()))
            .forEach(
                question ->
                    ratings.add(
                        new AssetInStudy.Rating(
                            given.round(),
                            question.aspect(),
                            expert,
                            given.answer().typed(),
                            given.reason())));
      }
    }
    ratings.sort(
        Comparator.comparingInt(AssetInStudy.Rating::round)
            .reversed()
            .thenComparing(AssetInStudy.Rating::aspect)
            .thenComparing(AssetInStudy.Rating::expert));
    return ratings;
  }
}
