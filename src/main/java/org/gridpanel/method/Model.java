package org.gridpanel.method;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gridpanel.core.json.Json;
import org.gridpanel.core.json.StrictJson;
import org.gridpanel.core.refusal.Problem;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Opening;
import org.gridpanel.core.result.Result;
import org.gridpanel.core.result.Table;
import org.gridpanel.io.file.Download;
import org.gridpanel.io.table.Records;
import org.gridpanel.method.analysis.Dissent;
import org.gridpanel.method.analysis.PoolingSettings;
import org.gridpanel.method.analysis.Ranker;
import org.gridpanel.method.analysis.Robustness;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.model.Origin;
import org.gridpanel.method.model.Panel;
import org.gridpanel.method.model.Priced;
import org.gridpanel.method.model.Question;
import org.gridpanel.method.tables.ModelTable;
import org.gridpanel.method.tables.TypedNumbers;
import org.jspecify.annotations.Nullable;

/** A study's model together with its method, so that the workflow needs to know neither type. */
public record Model<M>(Method<M> method, M content) implements Serializable {
  /** The share of the progress bar for the method's own work. */
  private static final double SOLVING = 0.7;

  public static Model<?> empty(String methodKey) {
    return empty(Methods.byKey(methodKey));
  }

  private static <M> Model<M> empty(Method<M> method) {
    return new Model<>(method, method.emptyModel());
  }

  /**
   * Reads a model that anyone may have written. Optional fields take their defaults.
   *
   * @throws Refusal naming the place of the first fault
   */
  public static Model<?> parse(String methodKey, String json) {
    return parse(Methods.byKey(methodKey), json);
  }

  private static <M> Model<M> parse(Method<M> method, String json) {
    return new Model<>(method, StrictJson.read("The model", json, method.modelType()));
  }

  public static Model<?> fromTemplate(String methodKey, String template) {
    return empty(methodKey).startedFrom(template);
  }

  /** The method's template of this name, in place of this model. */
  public Model<M> startedFrom(String template) {
    return new Model<>(
        method,
        named(OffersTemplates.templatesOf(method), Template::name, template, "template")
            .model()
            .get());
  }

  public String json() {
    return Json.write(content);
  }

  /** Of its amounts; empty where none is known. */
  public String currency() {
    return method instanceof JudgesAssets<M> role
        ? role.copy(content).map(copy -> copy.basis().currency()).orElse("")
        : Priced.currencyOf(content);
  }

  public boolean ranks() {
    return method instanceof RanksSubjects;
  }

  public List<String> gaps() {
    return method.gaps(content);
  }

  public List<Question> questions() {
    return method.questions(content);
  }

  public List<Question> nextQuestions(Set<String> asked) {
    return method instanceof AsksInStages<M> role
        ? role.nextQuestions(content, asked)
        : questions();
  }

  /** The ids of {@link FollowsUpActions#pastQuestions}. */
  public Set<String> pastQuestions() {
    return method instanceof FollowsUpActions<M> role
        ? role.pastQuestions(content).stream().map(Question::id).collect(Collectors.toSet())
        : Set.of();
  }

  /** See {@link FollowsUpActions#withActions}. */
  public Model<M> withActions(Map<String, String> approved, Map<String, String> revoked) {
    return method instanceof FollowsUpActions<M> role
        ? new Model<>(method, role.withActions(content, approved, revoked))
        : this;
  }

  /** See {@link FollowsUpActions#actions}. */
  public Map<String, List<FollowsUpActions.Action>> actions() {
    return method instanceof FollowsUpActions<M> role ? role.actions(content) : Map.of();
  }

  /** See {@link FollowsUpActions#withDone}. */
  public Model<M> withDone(String subjectId, int place, boolean done) {
    return method instanceof FollowsUpActions<M> role
        ? new Model<>(method, role.withDone(content, subjectId, place, done))
        : this;
  }

  /** See {@link FollowsUpActions#withoutPlans}. */
  public Model<M> withoutPlans() {
    return method instanceof FollowsUpActions<M> role
        ? new Model<>(method, role.withoutPlans(content))
        : this;
  }

  /** See {@link FollowsUpActions#forNextStudy}. */
  public Model<M> forNextStudy(Supplier<Panel> panel, Map<String, String> settings) {
    return method instanceof FollowsUpActions<M> role
        ? new Model<>(method, role.forNextStudy(content, panel, settings))
        : this;
  }

  public List<ModelTable<M>> tables() {
    return method.tables();
  }

  public ModelTable<M> table(String name) {
    return named(tables(), ModelTable::name, name, "table");
  }

  /** See {@link ModelTable#suggestions}. */
  public List<String> suggestions(String table, String field) {
    return table(table).suggestions(content, field);
  }

  /** See {@link ModelTable#remarks}. */
  public List<String> remarks(String table) {
    return table(table).remarks(content);
  }

  /** See {@link ModelTable#write}. */
  public Table write(String table) {
    return table(table).write(content);
  }

  /** See {@link ModelTable#read}. */
  public Model<M> read(String table, Records records) {
    return AttributeVisibility.carried(
        this, new Model<>(method, table(table).read(content, records)));
  }

  /** See {@link ModelTable#put}. */
  public Model<M> put(String table, @Nullable String id, Map<String, String> cells) {
    return AttributeVisibility.carried(
        this, new Model<>(method, TypedNumbers.put(table(table), content, id, cells)));
  }

  public Model<M> remove(String table, String id) {
    return new Model<>(method, table(table).remove(content, id));
  }

  /** The value of each of the method's rules, in their order. */
  public Map<String, String> rules() {
    Map<String, String> values = new LinkedHashMap<>();
    method.rules().forEach(rule -> values.put(rule.key(), rule.value().apply(content)));
    return values;
  }

  /** Sets these rules, in the method's order; the others stay. */
  public Model<M> withRules(Map<String, String> values) {
    values.keySet().forEach(key -> named(method.rules(), ModelSetting::key, key, "rule"));
    M changed = content;
    for (ModelSetting<M> rule : method.rules()) {
      String value = values.get(rule.key());
      if (value != null && !value.equals(rule.value().apply(changed))) {
        changed = apply(rule, changed, value.strip());
      }
    }
    return new Model<>(method, changed);
  }

  private static <M> M apply(ModelSetting<M> rule, M model, String value) {
    if (!rule.options().isEmpty()) {
      new AnalysisSetting(rule.key(), rule.label(), "", rule.options()).checked(value);
    }
    try {
      return TypedNumbers.apply(
          rule.value().apply(model), value, text -> rule.change().apply(model, text));
    } catch (Refusal refusal) {
      throw Refusal.invalidAt(rule.label(), refusal.getMessage());
    }
  }

  /** The model after a file that is not a table, read by the reader for its extension. */
  public Model<M> readFile(String fileName, byte[] bytes) {
    return readFiles(List.of(new ModelReader.File(fileName, bytes)));
  }

  /** Files for one reader are read together, and the readers take their turns in order. */
  public Model<M> readFiles(List<ModelReader.File> files) {
    Map<Integer, List<ModelReader.File>> byReader =
        files.stream()
            .collect(Collectors.groupingBy(this::readerOf, TreeMap::new, Collectors.toList()));
    M read = content;
    for (var each : byReader.entrySet()) {
      read =
          ExchangesFiles.readersOf(method).get(each.getKey()).reading().read(read, each.getValue());
    }
    return new Model<>(method, read);
  }

  private int readerOf(ModelReader.File file) {
    List<ModelReader<M>> readers = ExchangesFiles.readersOf(method);
    for (int at = 0; at < readers.size(); at++) {
      if (readers.get(at).reads(file)) {
        return at;
      }
    }
    List<String> known = readers.stream().flatMap(reader -> reader.extensions().stream()).toList();
    throw Refusal.invalid(
        known.isEmpty()
            ? "This kind of study is read from tables only."
            : file.name()
                + " cannot be read as a model. Its name must end in "
                + String.join(", ", known)
                + ".");
  }

  /** The model in one of the method's formats, in a file named after the title. */
  public Download writeFile(String format, String title) {
    return named(ExchangesFiles.writersOf(method), ModelWriter::name, format, "format")
        .file(content, title);
  }

  /** The model with figures from a result of another study, which has the given method. */
  public Model<M> borrow(
      String name, String sourceMethod, Result source, String subjectId, Origin origin) {
    Borrowing<M> borrowing =
        named(BorrowsFigures.borrowingsOf(method), Borrowing::name, name, "borrowing");
    if (!borrowing.sourceMethod().equals(sourceMethod)) {
      throw Refusal.invalid(
          "“%s” is not a study of the kind “%s”."
              .formatted(origin.title(), Methods.byKey(borrowing.sourceMethod()).title()));
    }
    return new Model<>(method, borrowing.taking().take(content, source, subjectId, origin));
  }

  /** A value for each of the method's choices, in their order: the chosen one or the standard. */
  public Map<String, String> settings(Map<String, String> chosen) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (AnalysisSetting choice : method.choices()) {
      String value = chosen.get(choice.key());
      settings.put(choice.key(), value == null ? choice.standard() : choice.checked(value));
    }
    for (String key : new TreeSet<>(chosen.keySet())) {
      if (!settings.containsKey(key)) {
        throw Refusal.invalid(
            "There is no setting \"%s\". This method has: %s."
                .formatted(key, String.join(", ", settings.keySet())));
      }
    }
    return Collections.unmodifiableMap(settings);
  }

  /**
   * Solves a model that has no gaps, and finds how robust a panel's ranking is.
   *
   * @param settings those left out take their standard
   */
  public Result solve(Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    List<String> gaps = gaps();
    if (!gaps.isEmpty()) {
      throw Refusal.invalid(gaps.stream().map(gap -> new Problem("The model", gap)).toList());
    }
    Map<String, String> all = settings(settings);
    if (!(method instanceof RanksSubjects<M> role) || panel.heard().isEmpty()) {
      return method.solve(content, panel, all, progress).in(currency());
    }
    RanksSubjects.Solved solved =
        role.solveAndKeep(content, panel, all, share -> progress.accept(SOLVING * share));
    Result result = solved.result();
    if (result.standings().size() > 1) {
      double[] done = {SOLVING};
      Runnable watcher = () -> progress.accept(done[0]);
      Ranker ranker = solved.ranker().apply(watcher);
      result =
          new Robustness(ranker, panel, all)
              .addTo(
                  Dissent.addTo(result, ranker, panel, PoolingSettings.of(all)),
                  share -> {
                    done[0] = SOLVING + (1 - SOLVING) * share;
                    watcher.run();
                  });
    }
    Opening opening = result.opening();
    if (opening != null && panel.heard().size() == 1) {
      String alone =
          opening.change().contains("one expert") ? "" : "It rests on one expert’s answers.";
      result = result.withOpening(opening.doubted().unless(alone));
    }
    progress.accept(1);
    return result.in(currency());
  }

  /** A stored result, worked out again from its inputs. */
  public Result replay(Panel panel, Map<String, String> settings, Result stored) {
    return method instanceof ChecksResults<M> role
        ? role.check(content, panel, settings(settings), stored)
        : solve(panel, settings, done -> {});
  }

  /** See {@link PlansWork#brief}; empty for any other method. */
  public Optional<PlansWork.Brief> brief(Result result) {
    return method instanceof PlansWork<M> role
        ? Optional.of(role.brief(content, result))
        : Optional.empty();
  }

  /** See {@link RanksSubjects#ranker}. Only for a model that {@link #ranks}. */
  public Ranker ranker(Panel panel, Map<String, String> settings, Runnable watcher) {
    if (!(method instanceof RanksSubjects<M> role)) {
      throw new IllegalStateException(method.key() + " ranks nothing");
    }
    return role.ranker(content, panel, settings(settings), watcher);
  }

  private static <T> T named(List<T> all, Function<T, String> nameOf, String name, String what) {
    return all.stream()
        .filter(each -> nameOf.apply(each).equals(name))
        .findFirst()
        .orElseThrow(
            () -> Refusal.notFound("This kind of study has no %s \"%s\".".formatted(what, name)));
  }
}
