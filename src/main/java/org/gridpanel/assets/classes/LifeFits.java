package org.gridpanel.assets.classes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.gridpanel.assets.register.RegisterPermission;
import org.gridpanel.core.judgment.Interval;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.core.result.Table;
import org.gridpanel.core.text.Names;
import org.gridpanel.core.text.Spellings;
import org.gridpanel.method.fleet.FigureSource;
import org.gridpanel.method.model.Origin;
import org.gridpanel.panel.analysis.ResultState;
import org.gridpanel.panel.analysis.ResultSummary;
import org.gridpanel.panel.analysis.Results;
import org.gridpanel.panel.study.Studies;
import org.gridpanel.panel.study.Study;
import org.gridpanel.panel.study.StudyPermission;
import org.gridpanel.panel.study.StudyView;
import org.gridpanel.platform.access.Access;
import org.gridpanel.platform.access.AccessControl;
import org.gridpanel.platform.access.Caller;
import org.gridpanel.platform.access.VisibleScopes;

/** The lifetimes fits, in replacement studies that the caller may read, that a class can take. */
@ApplicationScoped
@Transactional
public class LifeFits {
  private static final String METHOD = "replacement";
  private static final String TABLE = "fits";

  /**
   * The fit of one group of records.
   *
   * @param life the 95 % interval of its mean life, or else that mean, to a tenth of a year
   */
  public record LifeFit(
      Origin origin, boolean approved, String group, Interval life, int records, int failures)
      implements Serializable {
    public FigureSource source() {
      return new FigureSource(FigureSource.Kind.FIT, origin.untitled());
    }
  }

  @Inject private AccessControl gate;
  @Inject private Studies studies;
  @Inject private Results results;

  /** Of each study's latest result, and of its approved one; the newest study first. */
  public List<LifeFit> offered(Caller caller, String registerId) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    List<LifeFit> fits = new ArrayList<>();
    for (var row :
        gate.visible(caller, Study.KIND)
            .select(
                "s.method", "join Study s on s.id = scope.id", "order by s.createdAt desc, s.id")
            .getResultList()) {
      Access study = VisibleScopes.access(row);
      if (METHOD.equals(row.get(0)) && StudyPermission.READ.heldBy(study.role())) {
        List<ResultSummary> all = results.list(caller, study.scopeId());
        int latest = all.stream().mapToInt(ResultSummary::number).max().orElse(0);
        all.stream()
            .filter(each -> each.number() == latest || each.state() == ResultState.APPROVED)
            .forEach(each -> fits.addAll(of(caller, study.scopeId(), each)));
      }
    }
    return fits;
  }

  public LifeFit get(Caller caller, String registerId, String studyId, int result, String group) {
    gate.require(caller, registerId, RegisterPermission.MANAGE);
    return of(caller, studyId, results.summary(caller, studyId, result)).stream()
        .filter(fit -> Names.same(fit.group(), group))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "That result has no lifetimes fit for " + Spellings.quoted(group) + "."));
  }

  private List<LifeFit> of(Caller caller, String studyId, ResultSummary result) {
    StudyView study = studies.get(caller, studyId);
    Table table = results.output(caller, studyId, result.number()).table(TABLE).orElse(null);
    if (table == null || !study.method().equals(METHOD)) {
      return List.of();
    }
    var origin = new Origin(studyId, study.settings().title(), result.number(), result.hash());
    List<String> keys = table.columns().stream().map(Table.Column::key).toList();
    List<LifeFit> fits = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      BiFunction<String, Double, Double> figure =
          (key, otherwise) ->
              row.cells().get(keys.indexOf(key)) instanceof Number number
                  ? Math.round(number.doubleValue() * 10) / 10.0
                  : otherwise;
      double mean = figure.apply("mttf", 0.0);
      if (mean > 0) {
        fits.add(
            new LifeFit(
                origin,
                result.state() == ResultState.APPROVED,
                String.valueOf(row.cells().get(keys.indexOf("group"))),
                new Interval(figure.apply("mttf_lower", mean), figure.apply("mttf_upper", mean)),
                figure.apply("records", 0.0).intValue(),
                figure.apply("failures", 0.0).intValue()));
      }
    }
    return fits;
  }
}
