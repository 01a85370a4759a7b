package org.gridpanel.method.plan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.gridpanel.core.refusal.Refusal;
import org.gridpanel.method.fleet.ExampleFleet;
import org.gridpanel.method.plan.engine.InventedFleets;
import org.gridpanel.method.plan.engine.PlanAssessment;
import org.gridpanel.method.plan.engine.PlanLimits;
import org.gridpanel.method.plan.engine.PlanProblem;
import org.gridpanel.method.plan.engine.PlanSolution;
import org.gridpanel.method.plan.engine.PlanSolution.Ending;
import org.gridpanel.method.plan.engine.PlanTables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverProcessTest {
  private static final PlanProblem SIX =
      new PlanProblem(
          ExampleFleet.BASIS,
          ExampleFleet.six(),
          new PlanLimits(List.of(200_000.0, 60_000.0, 60_000.0), null),
          List.of());

  /** Its search takes seconds after the first plan. */
  private static final PlanProblem HARD =
      new PlanProblem(
          ExampleFleet.BASIS,
          InventedFleets.nearlyEqual(40, 1),
          new PlanLimits(Collections.nCopies(5, 1.5e6), null),
          List.of());

  private final SolverProcess solver = new SolverProcess();

  @AfterEach
  void close() {
    solver.close();
  }

  @Test
  void oneChildSolvesManyProblemsAndLeavesNothingBehind() {
    assertThat(SIX.saving(solver.solve(SIX, share -> {}).jobs())).isCloseTo(6897.00, within(0.005));
    ProcessHandle child = solver.process().orElseThrow();
    Path folder = folder(child);
    assertThat(folder).isEmptyDirectory();

    List<BudgetPoint> curve = solver.curve(SIX, List.of(2.0, 0.1, 1.0), share -> {});

    assertThat(curve.get(0)).isEqualTo(new BudgetPoint(0.1, null));
    assertThat(SIX.saving(curve.get(1).solution().jobs())).isCloseTo(6897.00, within(0.005));
    assertThat(SIX.saving(curve.get(2).solution().jobs())).isGreaterThan(6898);
    assertThat(solver.prices(SIX).money()).isEqualTo(curve.get(1).solution().prices().money());
    assertThat(solver.process()).contains(child);
    solver.close();
    assertThat(child.isAlive()).isFalse();
    assertThat(folder).doesNotExist();
  }

  @Test
  void aCrashInNativeCodeGivesTheBestPlanSoFarAndTheNextSearchANewChild() {
    PlanSolution solution =
        solver.solve(
            HARD,
            share -> {
              if (share > 0) {
                signal("ABRT", solver.process().orElseThrow());
              }
            });

    assertThat(solution.ending()).isEqualTo(Ending.STOPPED);
    assertThat(new PlanTables(new PlanAssessment(HARD, solution)).notes().get(0))
        .matches("The search was stopped early.* No plan can save over £.* more .*");
    assertThat(solution.jobs()).hasSizeGreaterThanOrEqualTo(15);
    assertThat(solver.solve(SIX, share -> {}).ending()).isEqualTo(Ending.OPTIMAL);
  }

  @Test
  void aChildThatDiesBeforeItHasAPlanIsAClearFailure() {
    assertThatThrownBy(
            () -> solver.solve(SIX, share -> solver.process().orElseThrow().destroyForcibly()))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("The solver failed before it had a plan.");
  }

  @Test
  void aChildThatHangsIsKilledAtTheTimeLimit() {
    Set<ProcessHandle> seen = new HashSet<>();
    try (var hurried = new SolverProcess(Duration.ofSeconds(1))) {
      assertThatThrownBy(
              () ->
                  hurried.solve(
                      HARD,
                      share -> {
                        if (seen.add(hurried.process().orElseThrow())) {
                          signal("STOP", hurried.process().orElseThrow());
                        }
                      }))
          .hasMessage("The solver found no plan within its time limit.");
      assertThat(seen).singleElement().matches(child -> !child.isAlive());
    }
  }

  @Test
  void cancellingKillsTheChild() {
    List<ProcessHandle> seen = new ArrayList<>();

    assertThatThrownBy(
            () ->
                solver.solve(
                    HARD,
                    share -> {
                      seen.add(solver.process().orElseThrow());
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(seen.get(0).isAlive()).isFalse();
  }

  @Test
  void aServerThatStopsInMidSearchGetsNoPlanToStore() {
    assertThatThrownBy(
            () ->
                solver.solve(
                    HARD,
                    share -> {
                      if (share > 0) {
                        Thread.currentThread().interrupt();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solver.process()).isEmpty();
  }

  @Test
  void aChildEndsWithAParentThatIsKilledInMidSearch(@TempDir Path temporary) throws Exception {
    Path spaced = Files.createDirectory(temporary.resolve("with a space"));
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + spaced,
                "-cp",
                System.getProperty("java.class.path"),
                Parent.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(parent.inputReader().lines().anyMatch("searching"::equals)).isTrue();
      assertThat(spaced).isNotEmptyDirectory();
    } finally {
      parent.destroyForcibly();
    }

    // An orphan that nobody reaps counts as alive, so its last act is what is waited for.
    for (int tries = 0; tries < 600 && spaced.toFile().list().length > 0; tries++) {
      Thread.sleep(50);
    }
    assertThat(spaced).isEmptyDirectory();
  }

  /** Stands for a server. */
  static final class Parent {
    private Parent() {}

    public static void main(String[] arguments) {
      new SolverProcess().solve(HARD, share -> System.out.println(share > 0 ? "searching" : ""));
    }
  }

  private static Path folder(ProcessHandle child) {
    return Path.of(
        Pattern.compile("-Djava.io.tmpdir=(.*?) -cp ")
            .matcher(child.info().commandLine().orElseThrow())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  private static void signal(String name, ProcessHandle child) {
    try {
      new ProcessBuilder("sh", "-c", "kill -" + name + " " + child.pid()).start().onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
