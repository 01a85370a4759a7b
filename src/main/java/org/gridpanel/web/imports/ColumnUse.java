package org.gridpanel.web.imports;

import java.io.Serializable;
import java.util.Objects;
import org.gridpanel.files.Mapping;
import org.jspecify.annotations.Nullable;

/** A column of the sheet, and what the user says that it holds. */
public class ColumnUse implements Serializable {
  /** The use of a column that is no field's. */
  public static final String OTHER = "";

  private static final long serialVersionUID = 1L;
  private static final int LONGEST_SAMPLES = 90;

  private final Mapping.Column column;
  private String use;

  ColumnUse(Mapping.Column column, String use) {
    this.column = column;
    this.use = use;
  }

  public String getSamples() {
    String all = String.join(" · ", column.samples());
    return all.length() <= LONGEST_SAMPLES ? all : all.substring(0, LONGEST_SAMPLES) + "…";
  }

  public Mapping.Column getColumn() {
    return column;
  }

  public String getUse() {
    return use;
  }

  /** A menu posts its empty choice as null. */
  public void setUse(@Nullable String use) {
    this.use = Objects.requireNonNullElse(use, "");
  }
}
