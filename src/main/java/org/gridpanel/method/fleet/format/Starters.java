package org.gridpanel.method.fleet.format;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.AssetClass;
import org.gridpanel.method.fleet.FigureSource;

/** The classes and conditions that a register starts from: those of the examples. */
public final class Starters {
  private Starters() {}

  /** Each figure is marked as not yet confirmed. */
  public static List<AssetClass> classes() {
    Map<String, FigureSource> sources =
        new HashMap<>(Map.of(AssetClass.CONDITIONS, FigureSource.STARTER));
    Records classes = records("register-classes.csv", ClassFile.LAYOUT);
    ClassFile.LAYOUT.fields().stream()
        .filter(field -> field.holdsNumbers() && classes.has(field.key()))
        .forEach(field -> sources.put(field.key(), FigureSource.STARTER));
    return ConditionFile.read(
            records("register-conditions.csv", ConditionFile.LAYOUT), ClassFile.read(classes))
        .stream()
        .map(kind -> kind.with(kind.inputs(), sources))
        .toList();
  }

  private static Records records(String file, TableLayout layout) {
    try {
      byte[] bytes =
          Resources.toByteArray(Resources.getResource(Starters.class, "/examples/" + file));
      return Records.of(Workbook.read(file, bytes).sheetFor(layout), layout);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
