package org.gridpanel.app.web.register.edit;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.gridpanel.app.web.shell.Merge;
import org.jspecify.annotations.Nullable;

/** One field of a form, with what it held when the form was opened. */
public final class TypedCell implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String label;
  private final String hint;
  private final String opened;
  private String value;
  private boolean ticked;

  TypedCell(String key, String label, String hint, String opened) {
    this.key = key;
    this.label = label;
    this.hint = hint;
    this.opened = opened;
    this.value = opened;
  }

  static Map<String, String> values(Collection<TypedCell> cells) {
    Map<String, String> values = new LinkedHashMap<>();
    cells.forEach(cell -> values.put(cell.key, cell.value));
    return values;
  }

  /** Only what was typed, so that someone else's change to another field stays. */
  static Map<String, String> changed(
      Collection<TypedCell> cells, Map<String, String> stored, Merge merge) {
    return merge.of(
        fields -> {
          Map<String, String> values = new LinkedHashMap<>();
          cells.stream()
              .filter(cell -> !cell.value.equals(cell.opened))
              .forEach(
                  cell ->
                      values.put(
                          cell.key,
                          fields.pick(
                              "“" + cell.label + "”",
                              cell.opened,
                              cell.value,
                              stored.getOrDefault(cell.key, ""))));
          return values;
        });
  }

  public String getKey() {
    return key;
  }

  public String getLabel() {
    return label;
  }

  public String getHint() {
    return hint;
  }

  public String getValue() {
    return value;
  }

  /** A menu gives null for its empty choice. */
  public void setValue(@Nullable String value) {
    this.value = Objects.requireNonNullElse(value, "");
  }

  public boolean isTicked() {
    return ticked;
  }

  public void setTicked(boolean ticked) {
    this.ticked = ticked;
  }
}
