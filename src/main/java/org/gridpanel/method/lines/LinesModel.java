package org.gridpanel.method.lines;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.gridpanel.method.model.NamedList;
import org.gridpanel.method.model.Priced;

/**
 * A fleet of overhead lines, and the statistics and terms that apply to them all.
 *
 * @param generation how many times something was removed; see {@link NamedList}
 */
public record LinesModel(
    List<Line> lines,
    Season season,
    Prior prior,
    FuzzyTerms terms,
    int generation,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String currency)
    implements Priced<LinesModel>, Serializable {
  static final NamedList LINES = new NamedList("lines", 100_000);

  public LinesModel {
    currency = Priced.checked(currency);
    lines = LINES.checked(lines, generation);
    season = Objects.requireNonNullElse(season, Season.STANDARD);
    prior = Objects.requireNonNullElse(prior, Prior.LINEAR);
    terms = Objects.requireNonNullElse(terms, FuzzyTerms.STANDARD);
  }

  /** Why this line has no prior yet, to follow its name; else empty. */
  String gap(Line line) {
    if (line.exposure().lengthKm() == null) {
      return "has no length.";
    }
    if (line.exposure().shareIn(season) == null) {
      return "has no share of the year's faults. Give it one, or give the faults by month.";
    }
    double expected = line.exposure().expected(season);
    return prior.allows(expected) ? "" : Prior.tooMany(expected);
  }

  /** The window in words, unless lines have shares of their own, which may be of any. */
  String window() {
    boolean own = lines.stream().anyMatch(line -> line.exposure().share() != null);
    return own ? "in the window" : season.inWords();
  }

  LinesModel withLines(List<Line> others) {
    return new LinesModel(
        others,
        season,
        prior,
        terms,
        NamedList.generationAfter(generation, lines, others),
        currency);
  }

  LinesModel with(Season other) {
    return new LinesModel(lines, other, prior, terms, generation, currency);
  }

  LinesModel with(Prior other) {
    return new LinesModel(lines, season, other, terms, generation, currency);
  }

  LinesModel with(FuzzyTerms other) {
    return new LinesModel(lines, season, prior, other, generation, currency);
  }

  @Override
  public LinesModel in(String otherCurrency) {
    return new LinesModel(lines, season, prior, terms, generation, otherCurrency);
  }
}
