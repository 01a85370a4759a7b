package org.gridpanel.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.core.result.CellFormat;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Display;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Numbers;
import org.gridpanel.method.model.AnalysisSetting;
import org.gridpanel.method.model.ModelSetting;
import org.gridpanel.method.tables.ModelTable;

/**
 * How a model differs from an earlier one, under the labels of its pages. Actions that are only
 * planned make no difference.
 *
 * @param changes such as "Budget from 30 000 to 22 000"
 * @param actionsDone how many actions were done meanwhile, which are not among the changes
 */
public record ModelComparison(List<String> changes, int actionsDone) {
  private static final int LONGEST_VALUE = 60;

  /**
   * A value that people see and edit.
   *
   * @param key stays the same through renamings
   */
  public record Entry(String key, String label, String value) {}

  /** A model with figures that are in none of its tables or settings. */
  public interface FurtherFigures {
    List<Entry> furtherFigures();
  }

  public static <M> ModelComparison between(Model<M> earlier, Model<?> later) {
    Method<M> method = earlier.method();
    Model<M> before = earlier.withoutPlans();
    Model<M> after = new Model<>(method, method.modelType().cast(later.content())).withoutPlans();
    int done = 0;
    if (method instanceof FollowsUpActions<M> role) {
      M undone = role.withoutActionsDoneSince(before.content(), after.content());
      done = role.actionsDone(after.content()) - role.actionsDone(undone);
      after = new Model<>(method, undone);
    }
    List<String> changes = new ArrayList<>();
    compare(settings(before), settings(after), changes);
    for (ModelTable<M> table : before.tables()) {
      compareRows(table, before.write(table.name()), after.write(table.name()), changes);
    }
    if (before.content() instanceof FurtherFigures was
        && after.content() instanceof FurtherFigures is) {
      compare(was.furtherFigures(), is.furtherFigures(), changes);
    }
    return new ModelComparison(changes, done);
  }

  private static List<Entry> settings(Model<?> model) {
    Map<String, String> values = model.rules();
    List<Entry> entries = new ArrayList<>();
    for (ModelSetting<?> setting : model.method().rules()) {
      String value = values.getOrDefault(setting.key(), "");
      String shown =
          setting.options().stream()
              .filter(option -> option.value().equals(value))
              .map(AnalysisSetting.Option::label)
              .findFirst()
              .orElse(value);
      entries.add(new Entry(setting.key(), setting.label(), shown));
    }
    return entries;
  }

  /** An entry that only one side has comes or goes with a change that is told elsewhere. */
  private static void compare(List<Entry> before, List<Entry> after, List<String> changes) {
    Map<String, String> old = new HashMap<>();
    before.forEach(entry -> old.put(entry.key(), entry.value()));
    for (Entry entry : after) {
      String was = old.getOrDefault(entry.key(), entry.value());
      if (!was.equals(entry.value())) {
        changes.add(fromTo(entry.label(), was, entry.value()));
      }
    }
  }

  private static void compareRows(
      ModelTable<?> table, Table before, Table after, List<String> changes) {
    Map<String, Table.Row> gone = new LinkedHashMap<>();
    before.rows().forEach(row -> gone.put(row.subjectId(), row));
    Map<String, String> labels = new HashMap<>();
    table.layout().fields().forEach(field -> labels.put(field.key(), field.label()));
    for (Table.Row row : after.rows()) {
      Table.Row old = gone.remove(row.subjectId());
      if (old == null) {
        changes.add("%s “%s” was added".formatted(table.rowWord(), name(row)));
        continue;
      }
      Map<String, String> was = cells(before, old);
      Map<String, String> is = cells(after, row);
      was.keySet().forEach(key -> is.putIfAbsent(key, ""));
      is.forEach(
          (key, value) -> {
            if (!value.equals(was.getOrDefault(key, ""))) {
              String place = labels.getOrDefault(key, key) + " of “" + name(old) + "”";
              // An attribute may be an internal remark, which a report must not carry.
              changes.add(
                  labels.containsKey(key)
                      ? fromTo(place, was.getOrDefault(key, ""), value)
                      : place);
            }
          });
    }
    gone.values()
        .forEach(row -> changes.add("%s “%s” was removed".formatted(table.rowWord(), name(row))));
  }

  private static Map<String, String> cells(Table table, Table.Row row) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int at = 0; at < row.cells().size(); at++) {
      cells.put(table.columns().get(at).key(), CellFormat.typed(row.cells().get(at)));
    }
    return cells;
  }

  private static String name(Table.Row row) {
    return CellFormat.typed(row.cells().get(0));
  }

  /** Long texts are shown from shortly before the place where they part. */
  private static String fromTo(String label, String was, String is) {
    int same = Arrays.mismatch(was.toCharArray(), is.toCharArray());
    boolean lengthy = Math.max(was.length(), is.length()) > LONGEST_VALUE;
    int start = lengthy ? was.lastIndexOf(' ', same - LONGEST_VALUE / 3) + 1 : 0;
    return "%s from %s to %s".formatted(label, shown(was, start), shown(is, start));
  }

  private static String shown(String value, int start) {
    if (value.isEmpty()) {
      return "blank";
    }
    if (Numbers.looksLikeNumber(value)) {
      // Four digits may be a year.
      return value.matches("[1-9]\\d{4,14}") ? Display.EN.full(Numbers.parse(value)) : value;
    }
    String rest = Names.tidy(value.substring(start));
    String cut =
        rest.codePointCount(0, rest.length()) <= LONGEST_VALUE
            ? rest
            : rest.substring(0, rest.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
    return (start > 0 ? "“…" : "“") + cut + "”";
  }
}
