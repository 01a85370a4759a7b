package org.gridpanel.app.web.register.handover;

import com.google.common.collect.Maps;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpanel.app.web.imports.ImportSteps;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.work.handover.HandoverTerms;
import org.gridpanel.assets.work.handover.Handovers;
import org.gridpanel.assets.work.handover.WorkImportOutcome;
import org.gridpanel.assets.work.handover.WorkImportRequest;
import org.gridpanel.assets.work.handover.WorkImports;
import org.gridpanel.assets.work.handover.WorkOrderTable;
import org.gridpanel.assets.work.handover.WorkSystem;
import org.gridpanel.io.table.ReadOptions;
import org.gridpanel.io.table.TableLayout;
import org.gridpanel.io.table.header.ColumnMapping;
import org.gridpanel.io.workbook.Sheet;
import org.jspecify.annotations.Nullable;

/** Takes work orders back: their numbers, states, dates and costs. */
@Named
@ViewScoped
public class WorkImportPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN = 200;

  @Inject private WorkImports imports;
  @Inject private Handovers handovers;
  private final Steps steps = new Steps();
  private final Map<String, String> meanings = new LinkedHashMap<>();
  private HandoverTerms terms = WorkSystem.PLAIN.terms();
  private @Nullable WorkImportOutcome outcome;
  private boolean takeOlder;

  /** The mapping step, with this page's preview. */
  public class Steps extends ImportSteps {
    private static final long serialVersionUID = 1L;

    @Override
    protected TableLayout layout() {
      return WorkOrderTable.layout(terms);
    }

    @Override
    protected ColumnMapping guess(Sheet sheet, ReadOptions choices) {
      ColumnMapping found = super.guess(sheet, WorkOrderTable.choices(sheet, terms, choices));
      // Only what is chosen here can be undone here, or is worth remembering.
      return new ColumnMapping(
          found.headerRow(),
          found.headerRows(),
          found.columns(),
          found.others(),
          found.arrangement(),
          choices,
          found.doubts());
    }

    @Override
    protected void preview(Sheet sheet, ColumnMapping mapping) {
      outcome = null;
      WorkImportOutcome found = imports.preview(caller(), getId(), sheet, request(mapping, null));
      found.unknownStates().stream().limit(SHOWN).forEach(word -> meanings.putIfAbsent(word, ""));
      outcome = found;
    }

    @Override
    protected void save(Sheet sheet, ColumnMapping mapping) {
      String shown = outcome == null ? "" : outcome.fingerprint();
      int changed =
          imports.enter(caller(), getId(), sheet, request(mapping, shown)).changes().size();
      Request.confirm(
          changed == 0
              ? "Nothing changed."
              : changed + (changed == 1 ? " job was" : " jobs were") + " updated.");
      Request.redirect(link("handover") + "&state=all");
    }

    @Override
    public void startOver() {
      super.startOver();
      meanings.clear();
      outcome = null;
      takeOlder = false;
    }

    @Override
    public boolean isReady() {
      return super.isReady() && outcome != null && outcome.unknownStates().isEmpty();
    }
  }

  @Override
  protected void load() {
    terms = imports.terms(caller(), getId());
  }

  private WorkImportRequest request(ColumnMapping mapping, @Nullable String fingerprint) {
    return new WorkImportRequest(
        mapping.choices(),
        Map.copyOf(Maps.filterValues(meanings, meaning -> !meaning.isEmpty())),
        takeOlder,
        fingerprint);
  }

  /** The preview shows only its first rows, and these need checking most. */
  public List<WorkImportOutcome.RowChange> byAssetFirst(List<WorkImportOutcome.RowChange> rows) {
    return rows.stream().sorted(Comparator.comparing(row -> !row.byAsset())).toList();
  }

  public void forget() {
    terms = handovers.forget(caller(), getId());
    Request.confirm("The next import asks again.");
    Request.redirect(link("work-import"));
  }

  public List<String> getRemembered() {
    return Stream.concat(terms.meanings().entrySet().stream(), terms.headers().entrySet().stream())
        .map(each -> "“" + each.getKey() + "”: " + each.getValue().replace('_', ' '))
        .toList();
  }

  public <T> List<T> first(List<T> all) {
    return all.subList(0, Math.min(SHOWN, all.size()));
  }

  public List<String> getWords() {
    return List.copyOf(meanings.keySet());
  }

  public Map<String, String> getMeanings() {
    return meanings;
  }

  public Steps getSteps() {
    return steps;
  }

  public @Nullable WorkImportOutcome getOutcome() {
    return outcome;
  }

  public boolean isTakeOlder() {
    return takeOlder;
  }

  public void setTakeOlder(boolean takeOlder) {
    this.takeOlder = takeOlder;
  }
}
