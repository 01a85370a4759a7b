package org.gridpanel.record.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.money.Currencies;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Standing;
import org.gridpanel.method.FollowsUpActions;
import org.gridpanel.method.Methods;
import org.gridpanel.method.Model;
import org.gridpanel.method.PlansWork;
import org.gridpanel.method.analysis.Subject;
import org.gridpanel.method.assets.ListsAssets;
import org.gridpanel.record.chain.ChainEntry;
import org.gridpanel.record.chain.ChainLink;
import org.gridpanel.record.chain.TrailAction;
import org.gridpanel.record.chain.TrailEvent;
import org.gridpanel.record.history.EntryFacts;
import org.gridpanel.record.history.RecordFault;
import org.gridpanel.record.job.JobBook;
import org.gridpanel.record.job.JobHistory;
import org.gridpanel.record.job.JobStatus;
import org.gridpanel.record.job.RecordedJob;
import org.gridpanel.record.job.RowActions;
import org.gridpanel.record.job.WorkKind;
import org.gridpanel.record.replay.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that a trail leads to. They follow from each approval's entry and its documents, so an
 * approval has its jobs however old it is. The server's tables are filled from this too.
 */
public final class JobReplay {
  /** The entries that it needs. */
  public static final List<TrailAction> ACTIONS =
      Stream.concat(
              Stream.of(
                  SetupHistory.STUDY_CREATED,
                  SetupHistory.MODEL_CHANGED,
                  ResultHistory.RESULT_COMPUTED,
                  ResultHistory.PLAN_CHANGED,
                  ResultHistory.RESULT_APPROVED),
              JobHistory.ACTIONS.stream())
          .toList();

  /** What jobs need of a document of decisions. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Plan(List<Item> items, @Nullable String currency) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  private record Item(
      String subjectId,
      String action,
      @Nullable Long ownerIn,
      @Nullable LocalDate due,
      @Nullable Double cost) {}

  private final JobBook book = new JobBook();
  private final Map<Integer, Snapshot> snapshots = new HashMap<>();
  private final Map<Long, ChainLink> plans = new HashMap<>();
  private final String method;
  private final UnaryOperator<String> shelf;
  private final boolean keepsActions;
  private String model = "";

  private JobReplay(String method, UnaryOperator<String> shelf) {
    this.method = method;
    this.shelf = shelf;
    keepsActions = Methods.byKey(method) instanceof FollowsUpActions;
  }

  /**
   * The jobs, in the order of their numbers.
   *
   * @param links oldest first: at least those with one of {@link #ACTIONS}
   * @param shelf gives a document's text for its hash
   */
  public static List<RecordedJob> of(
      String method, List<ChainLink> links, UnaryOperator<String> shelf) {
    JobReplay replay = new JobReplay(method, shelf);
    for (ChainLink link : links) {
      EntryFacts facts = new EntryFacts(link.entry(), link);
      RecordFault.reading(facts.place(), () -> replay.step(facts));
    }
    return replay.book.all();
  }

  private JobBook step(EntryFacts facts) {
    ChainEntry entry = facts.entry();
    LocalDate day = LocalDate.ofInstant(entry.at(), ZoneOffset.UTC);
    if (entry.is(SetupHistory.STUDY_CREATED) || entry.is(SetupHistory.MODEL_CHANGED)) {
      model = facts.string("model");
      if (keepsActions && !book.all().isEmpty()) {
        book.follow(new RowActions(model(model)), day);
      }
    } else if (entry.is(ResultHistory.RESULT_COMPUTED)) {
      snapshots.put(facts.number("result"), facts.get("snapshot", Snapshot.class));
    } else if (entry.is(ResultHistory.PLAN_CHANGED)) {
      plans.put(facts.sequence(), facts.link());
    } else if (entry.is(ResultHistory.RESULT_APPROVED)) {
      approve(facts, day);
    } else if (JobHistory.owns(entry)) {
      book.replay(facts);
    }
    return book;
  }

  private void approve(EntryFacts facts, LocalDate day) {
    int number = facts.number("result");
    Snapshot snapshot = requireNonNull(snapshots.get(number));
    String hash = facts.optional("plan", String.class);
    Plan plan = hash == null ? new Plan(List.of(), "") : Json.read(shelf.apply(hash), Plan.class);
    Result result = Json.read(shelf.apply(snapshot.output()), Result.class);
    List<JobBook.Decided> work = decided(model(snapshot.inputs().model()), result, plan);
    RowActions rows = keepsActions ? new RowActions(model(model)) : null;
    book.approve(
        new JobBook.Approval(facts.entry().study(), number, snapshot.inputs().round(), work, rows));
    if (rows != null) {
      book.follow(rows, day);
    }
  }

  private <M> List<JobBook.Decided> decided(Model<M> solved, Result result, Plan plan) {
    String currency =
        Currencies.common(result.currencyCode(), Objects.requireNonNullElse(plan.currency(), ""));
    List<JobBook.Decided> work = new ArrayList<>();
    if (solved.method() instanceof PlansWork<M> planner) {
      for (PlansWork.Planned job : planner.actions(result)) {
        JobStatus status =
            JobStatus.planned("", LocalDate.of(job.year(), 12, 31), job.cost(), currency);
        WorkKind kind = WorkKind.of(job.action(), job.subject());
        work.add(
            new JobBook.Decided(job.subjectId(), job.subject(), job.action(), kind, null, status));
      }
    }
    Map<String, Item> items = Maps.uniqueIndex(plan.items(), Item::subjectId);
    for (Standing standing : result.standings()) {
      Item item = items.get(standing.subjectId());
      if (item == null || item.action().isEmpty()) {
        continue;
      }
      if (result.alternatives() != null && solved.method() instanceof ListsAssets<M> lister) {
        for (Subject each : lister.replacedBy(solved.content(), result, item.subjectId())) {
          JobStatus status = JobStatus.planned(owner(item), item.due(), each.cost(), currency);
          work.add(
              new JobBook.Decided(
                  each.id(), each.name(), "Replace", WorkKind.REPLACE, item.ownerIn(), status));
        }
      } else {
        Double cost = item.cost() == null ? standing.cost() : item.cost();
        // A row is one way to fail, so its action never concerns the whole asset.
        WorkKind kind = keepsActions ? WorkKind.OTHER : WorkKind.of(item.action(), standing.name());
        JobStatus status = JobStatus.planned(owner(item), item.due(), cost, currency);
        work.add(
            new JobBook.Decided(
                item.subjectId(), standing.name(), item.action(), kind, item.ownerIn(), status));
      }
    }
    return work;
  }

  private String owner(Item item) {
    return item.ownerIn() == null
        ? ""
        : requireNonNull(plans.get(item.ownerIn()))
            .text(TrailEvent.OWNER_OF + item.subjectId())
            .orElse(DocumentTexts.ERASED);
  }

  private Model<?> model(String hash) {
    return Model.parse(method, shelf.apply(hash));
  }
}
