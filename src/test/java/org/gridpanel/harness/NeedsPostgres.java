package org.gridpanel.harness;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips the run against PostgreSQL on a machine without it. JUnit finds it as a service. */
public final class NeedsPostgres implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext test) {
    return test.getTestClass().isPresent()
            && Installation.Setup.chosen() != Installation.Setup.EMBEDDED
            && Postgres.isExcused()
        ? ConditionEvaluationResult.disabled(
            "They need PostgreSQL, with initdb on the PATH (Debian: apt install postgresql).")
        : ConditionEvaluationResult.enabled(null);
  }
}
