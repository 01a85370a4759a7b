package org.gridpanel.assets.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpanel.method.analysis.Subject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatcherTest {
  private static final List<ItemMatch.Candidate> ASSETS =
      List.of(
          new ItemMatch.Candidate(1, "CB-001", "Feeder A", "North", false),
          new ItemMatch.Candidate(2, "CB-011", "Q1", "North", false),
          new ItemMatch.Candidate(3, "CB-012", "Q1", "South", false),
          new ItemMatch.Candidate(4, "TX-7", "Grid 1", "South", true),
          new ItemMatch.Candidate(5, "TX-8", "Grid 1", "South", false),
          new ItemMatch.Candidate(6, "TX-100", "", "South", false));

  @ParameterizedTest
  @CsvSource({
    "cb 1, '', MATCHED, 1",
    "CB-001, South, MATCHED, 1",
    "feeder  a, Bay 3, MATCHED, 1",
    "CB-001 (Feeder A), '', MATCHED, 1",
    "CB1.1, '', UNMATCHED, ''",
    "TX-1, '', UNMATCHED, ''",
    "Q1, '', AMBIGUOUS, 2 3",
    "Q1, south, MATCHED, 3",
    "North Q1, '', MATCHED, 2",
    "Feeder A, South, AMBIGUOUS, 1",
    "Grid 1, '', MATCHED, 5",
    "'', '', UNMATCHED, ''"
  })
  void aNameMeansAnAssetHoweverItIsTyped(
      String name, String group, ItemMatch.State state, String ids) {
    var matcher = new NameMatcher(Stream.of(name));
    ASSETS.forEach(matcher::show);
    ItemMatch match = matcher.match(new Subject("x", name, group, null), name);
    assertThat(match.state()).isEqualTo(state);
    assertThat(match.assets().stream().map(each -> "" + each.id()).collect(Collectors.joining(" ")))
        .isEqualTo(ids);
  }
}
