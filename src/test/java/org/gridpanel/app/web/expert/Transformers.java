package org.gridpanel.app.web.expert;

import java.nio.file.Path;
import java.util.List;
import org.gridpanel.harness.TestStudy;

/**
 * The demo's six transformers in two groups. Each is asked for its Consequence in five words, its
 * Life used in percent at most 30 wide, and its Failure rate on a log scale.
 */
final class Transformers {
  static final String CONSEQUENCE = "Northfield T1: Consequence";
  static final String LIFE = "Northfield T1: Life used";
  static final String RATE = "Northfield T1: Failure rate";

  private Transformers() {}

  static TestStudy open(String... experts) {
    return TestStudy.of("ranking", Path.of("src/test/resources/transformers-model.json"))
        .experts(experts)
        .open();
  }

  /** Every version that the server holds of the latest round, as typed, oldest first. */
  static List<String> stored(TestStudy study) {
    return study.list("/rounds/" + study.round() + "/answers").stream()
        .map(given -> given.at("/answer/typed").asText())
        .toList();
  }
}
