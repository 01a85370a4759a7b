package org.gridpanel.method.fleet;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpanel.io.table.Records;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.Workbook;
import org.gridpanel.method.fleet.format.AssetFile;
import org.gridpanel.method.fleet.format.Starters;

/** The invented fleets of examples/, in 2027, with ids in the order of their rows. */
public final class ExampleFleet {
  public static final RiskBasis BASIS = new RiskBasis(2027, 0.035, "GBP", Starters.classes());

  private ExampleFleet() {}

  public static List<Asset> six() {
    return read(Path.of("examples/register-six.csv"));
  }

  public static List<Asset> whole() {
    return read(Path.of("examples/register.csv"));
  }

  public static List<Asset> read(Path file) {
    TableLayout layout = AssetFile.layout(BASIS);
    List<Asset> assets =
        AssetFile.read(Records.of(Workbook.read(file).sheetFor(layout), layout), BASIS);
    return IntStream.range(0, assets.size())
        .mapToObj(at -> assets.get(at).toBuilder().id(at + 1).build())
        .toList();
  }
}
