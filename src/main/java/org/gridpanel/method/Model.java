package org.gridpanel.method;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.gridpanel.files.Records;
import org.gridpanel.json.Json;
import org.gridpanel.refusal.Problem;
import org.gridpanel.refusal.Refusal;
import org.gridpanel.result.Result;
import org.gridpanel.result.Table;
import org.jspecify.annotations.Nullable;

/** A study's model together with its method, so that the workflow needs to know neither type. */
public record Model<M>(Method<M> method, M content) implements Serializable {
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
    return new Model<>(method, ModelJson.read(json, method.modelType()));
  }

  public String json() {
    return Json.write(content);
  }

  public List<String> gaps() {
    return method.gaps(content);
  }

  public List<Question> questions() {
    return method.questions(content);
  }

  public List<Question> nextQuestions(Set<String> asked) {
    return method.nextQuestions(content, asked);
  }

  public List<ModelTable<M>> tables() {
    return method.tables();
  }

  public ModelTable<M> table(String name) {
    return tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("This kind of study has no table \"" + name + "\"."));
  }

  /** See {@link ModelTable#suggestions}. */
  public List<String> suggestions(String table, String field) {
    return table(table).suggestions(content, field);
  }

  /** See {@link ModelTable#write}. */
  public Table write(String table) {
    return table(table).write(content);
  }

  /** See {@link ModelTable#read}. */
  public Model<M> read(String table, Records records) {
    return new Model<>(method, table(table).read(content, records));
  }

  /** See {@link ModelTable#put}. */
  public Model<M> put(String table, @Nullable String id, Map<String, String> cells) {
    return new Model<>(method, table(table).put(content, id, cells));
  }

  public Model<M> remove(String table, String id) {
    return new Model<>(method, table(table).remove(content, id));
  }

  /** A value for each of the method's choices, in their order: the chosen one or the standard. */
  public Map<String, String> settings(Map<String, String> chosen) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (Choice choice : method.choices()) {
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
   * Solves a model that has no gaps.
   *
   * @param settings those left out take their standard
   */
  public Result solve(Panel panel, Map<String, String> settings, DoubleConsumer progress) {
    List<String> gaps = gaps();
    if (!gaps.isEmpty()) {
      throw Refusal.invalid(gaps.stream().map(gap -> new Problem("The model", gap)).toList());
    }
    return method.solve(content, panel, settings(settings), progress);
  }
}
