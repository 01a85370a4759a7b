package org.gridpanel.app.web.register.portfolio;

import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpanel.app.web.register.RegisterPage;
import org.gridpanel.app.web.shell.Request;
import org.gridpanel.assets.portfolio.AssetFilter;
import org.gridpanel.assets.portfolio.AssetLists;
import org.gridpanel.assets.portfolio.ScoredAsset;
import org.gridpanel.method.fleet.Bands;
import org.gridpanel.method.fleet.HealthCurve;
import org.gridpanel.method.fleet.Portfolio;
import org.gridpanel.method.fleet.RiskBasis;
import org.gridpanel.platform.database.Paging;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/** The list of assets. Its filter, order and page are all in the address. */
@Named
@ViewScoped
public class AssetListPage extends RegisterPage {
  private static final long serialVersionUID = 1L;
  private static final int ROWS = 25;

  /** Something to choose in the filter's form. */
  public record Choice(String value, String label) implements Serializable {}

  /** A part of the filter, with the address that goes without it. */
  public record Chip(String label, String without) implements Serializable {}

  @Inject private AssetLists lists;
  private AssetFilter filter = AssetFilter.IN_SERVICE;
  private Paging.Numbered paging = new Paging.Numbered(1, ROWS, 0);
  private int ahead;
  private final LazyDataModel<ScoredAsset> rows = new Rows();

  @Override
  protected void load() {
    filter = requested();
    ahead = filter.yearsAhead(getRegister().basis());
    filter = filter.with("year", ahead == 0 ? null : filter.year());
    paging =
        new Paging.Numbered(
            Request.number("page").orElse(1), ROWS, lists.count(caller(), getId(), filter));
  }

  static AssetFilter requested() {
    return AssetFilter.parse(
        FacesContext.getCurrentInstance().getExternalContext().getRequestParameterMap());
  }

  /** That page of the register, for these assets. */
  public String filtered(String page) {
    return link(page) + filter.query();
  }

  /** Sorts by that column, or turns its order round. */
  public String sortLink(String key) {
    String order = direction(key).isEmpty() ? "" : filter.descending() ? "asc" : "desc";
    return link("assets") + filter.with("sort", key).with("order", order).query();
  }

  /** Empty unless the list is sorted by that column. */
  public String direction(String key) {
    return !filter.sort().key().equals(key) ? "" : filter.descending() ? "descending" : "ascending";
  }

  /** As it stands in the address. */
  public String value(String parameter) {
    return filter.parameters().getOrDefault(parameter, "");
  }

  /** Besides the usual one, which narrows nothing. */
  public List<Choice> choices(String parameter) {
    RiskBasis basis = getRegister().basis();
    Stream<Choice> narrowing =
        switch (parameter) {
          case "class" ->
              basis.classes().stream().map(kind -> new Choice(kind.name(), kind.name()));
          case "band" -> numbered(Bands.HEALTH);
          case "criticality" -> numbered(Bands.CRITICALITY);
          case "year" ->
              IntStream.rangeClosed(basis.year() + 1, basis.year() + HealthCurve.HORIZON)
                  .mapToObj(String::valueOf)
                  .map(year -> new Choice(year, year));
          default ->
              Stream.of(AssetFilter.State.values())
                  .skip(1)
                  .map(state -> new Choice(state.key(), state.label()));
        };
    return narrowing.toList();
  }

  private static Stream<Choice> numbered(List<String> bands) {
    return IntStream.range(0, bands.size())
        .mapToObj(at -> new Choice(String.valueOf(at + 1), bands.get(at)));
  }

  public List<Chip> getChips() {
    return filter.conditions().entrySet().stream()
        .map(
            each ->
                new Chip(
                    each.getValue(), link("assets") + filter.with(each.getKey(), null).query()))
        .toList();
  }

  public boolean isRegisterEmpty() {
    Portfolio totals = getRegister().summary().portfolio();
    return totals.scored() + totals.unscored() + totals.retired() == 0;
  }

  public int getMostPicked() {
    return AssetFilter.MOST_IDS;
  }

  public AssetFilter getFilter() {
    return filter;
  }

  public Paging.Numbered getPaging() {
    return paging;
  }

  public int getAhead() {
    return ahead;
  }

  public LazyDataModel<ScoredAsset> getRows() {
    return rows;
  }

  /** The table asks for the rows that it shows; the address has said which and in what order. */
  private final class Rows extends LazyDataModel<ScoredAsset> {
    private static final long serialVersionUID = 1L;

    @Override
    public int count(Map<String, FilterMeta> filters) {
      return paging.total();
    }

    @Override
    public List<ScoredAsset> load(
        int first, int size, Map<String, SortMeta> sorts, Map<String, FilterMeta> filters) {
      return lists.page(caller(), getId(), filter, new Paging(first, size)).items();
    }
  }
}
