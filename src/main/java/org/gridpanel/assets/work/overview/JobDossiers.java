package org.gridpanel.assets.work.overview;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multimaps;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.assets.register.AssetStore;
import org.gridpanel.assets.register.Register;
import org.gridpanel.assets.work.JobFinder;
import org.gridpanel.assets.work.JobSummary;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.text.Text;
import org.gridpanel.method.fleet.Asset;
import org.gridpanel.panel.analysis.ResultStore;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.approval.DecidedWork;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.MemberStore;
import org.gridpanel.platform.access.MemberView;
import org.gridpanel.platform.access.Scope;
import org.gridpanel.platform.trail.TrailEntry;
import org.gridpanel.record.chain.Narration;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.study.StudyHistory;

/**
 * Reads all about one job. Someone who only owns it gets the job, and nothing else of its study.
 */
@ApplicationScoped
@Transactional
public class JobDossiers {
  private static final int MOST_ASSETS = 20;

  @Inject private EntityManager database;
  @Inject private JobFinder finder;
  @Inject private MemberStore roster;
  @Inject private ResultStore results;
  @Inject private DecidedWork decided;
  @Inject private AssetStore assets;

  /** The study matters only if it is an imported record: any other job may have moved on. */
  public JobDossier get(Caller caller, String studyId, String id) {
    Scope named = database.find(Scope.class, Text.optional("The study", studyId, Text.NAME));
    JobSummary job =
        named != null && named.readOnly()
            ? finder.get(caller, studyId, id)
            : finder.get(caller, id);
    Optional<Access> study =
        finder
            .seat(caller, Study.KIND, job.studyId())
            .filter(seat -> StudyPermission.READ.heldBy(seat.role()));
    Map<Integer, String> labels = new LinkedHashMap<>();
    finder
        .seat(caller, Register.KIND, job.registerId())
        .ifPresent(
            register ->
                job.assetIds().stream()
                    .limit(MOST_ASSETS)
                    .forEach(asset -> labels.put(asset, assets.asset(register, asset).label())));
    List<String> members =
        study.filter(seat -> StudyPermission.MANAGE.heldBy(seat.role())).stream()
            .flatMap(seat -> roster.all(seat).stream())
            .filter(member -> !member.removed() && !member.erased())
            .map(MemberView::name)
            .toList();
    return new JobDossier(job, study.map(seat -> origin(seat, job)).orElse(null), labels, members);
  }

  /**
   * What a job's subject does not tell of its assets, by the job's id: the name of one, and the
   * station that all share. It takes a seat in their register.
   */
  public Map<String, String> whereabouts(Caller caller, List<JobSummary> jobs) {
    Map<String, String> words = new HashMap<>();
    for (var some : Multimaps.index(jobs, JobSummary::registerId).asMap().entrySet()) {
      Optional<Access> register = finder.seat(caller, Register.KIND, some.getKey());
      if (register.isPresent()) {
        List<JobSummary> small =
            some.getValue().stream().filter(job -> job.assetIds().size() <= MOST_ASSETS).toList();
        List<Asset> found =
            assets.assets(
                register.get(),
                small.stream().flatMap(job -> job.assetIds().stream()).distinct().toList());
        small.forEach(
            job ->
                words.put(
                    job.id(),
                    whereabouts(
                        job.subject(),
                        found.stream()
                            .filter(each -> job.assetIds().contains(each.id()))
                            .toList())));
      }
    }
    return words;
  }

  private static String whereabouts(String subject, List<Asset> assets) {
    return Stream.<Function<Asset, String>>of(Asset::name, Asset::station)
        .map(fact -> assets.stream().map(fact).distinct().toList())
        .filter(values -> values.size() == 1)
        .map(values -> values.get(0))
        .filter(value -> !subject.contains(value))
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  private JobDossier.Origin origin(Access study, JobSummary job) {
    ResultSummary result = results.summary(study, job.result());
    String reason =
        decided.of(study, results.result(study, job.result())).get(job.subjectId()).stream()
            .map(DecidedWork.Work::reason)
            .findFirst()
            .orElse("");
    UnaryOperator<String> names = roster.names(study);
    List<Narration> history =
        database
            .createQuery(
                "select e from TrailEntry e where e.scopeId = :study and e.action in :actions"
                    + " and locate(:job, e.body) > 0 order by e.sequence desc",
                TrailEntry.class)
            .setParameter("study", study.scopeId())
            .setParameter("actions", JobHistory.ACTIONS.stream().map(TrailAction::key).toList())
            .setParameter("job", "\"" + JobHistory.JOB + "\":" + Json.write(job.id()))
            .getResultList()
            .stream()
            .map(entry -> Narration.of(entry.link(), StudyHistory.ACTIONS, names))
            .toList();
    return new JobDossier.Origin(
        result.headline(), requireNonNull(result.decided()), reason, history);
  }
}
