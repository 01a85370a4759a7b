package org.gridpanel.core.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.gridpanel.core.result.Table;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  @Test
  void theRowsOfAStoredTableShareTheirNamesAndKeepTheirFigures() {
    Table.Row[] rows =
        Json.read(
            """
        [{"subjectId": "a", "cells": ["CB1", 0.0, 1, null]},
         {"subjectId": "a", "cells": ["CB1", -0.0, 1.0, null]}]""",
            Table.Row[].class);

    assertThat(rows[1].cells().get(0)).isSameAs(rows[0].cells().get(0));
    assertThat(rows[0].cells()).containsExactly("CB1", 0.0, 1, null);
    assertThat(rows[1].cells()).containsExactly("CB1", -0.0, 1.0, null);
  }
}
