package org.ramify.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

class ScenarioTest {
  private static final String MODEL =
      """
      import ramify.sparh.*
      parameter wear = 1e-3 per h
      component Pump { failure rate wear }
      task Restart { spar-h diagnosis  spar-h action }
      fault tree Loss over 100 h { top = Pump and Armed  house Armed = true }
      scenario Worn { wear = 2 * wear }
      scenario Worse like Worn { wear = 3 * wear }
      scenario Rebuilt { Pump.mtbf = 5000 h }
      scenario Longer { Loss.mission = 300 h }
      scenario Off { Loss.Armed = false }
      scenario Untrained { Restart.training = low }
      """;

  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvSource({
    ",0.1",
    "Worn,0.2",
    "Worse,0.6",
    "Rebuilt,0.02",
    "Longer,0.3",
    "Off,0"
  })
  void aScenarioChangesWhatAnAnalysisSees(String scenario, double exposure) {
    Result result = Models.result(Models.study(MODEL), "fault-tree", "Loss", scenario);
    assertEquals(-Math.expm1(-exposure), Models.number(result, "probability"), 1e-15);
  }

  @Test
  void aFactorTakesItsOwnMultiplierInEachRatingOfATask() {
    Result result = Models.result(Models.study(MODEL), "human-error", null, "Untrained");
    assertEquals(
        0.01 * 10 + 0.001 * 3, (Double) Models.column(result, "tasks", "hep").get(0), 1e-15);
  }

  @Test
  void runningAScenarioLeavesTheModelAsWritten() {
    Study study = Models.study(MODEL);
    Models.result(study, "fault-tree", "Loss", "Worse");
    assertEquals(
        -Math.expm1(-0.1),
        Models.number(Models.result(study, "fault-tree", "Loss", null), "probability"),
        1e-15);
  }

  @Test
  void aCancelledRunStops() {
    Study study = Models.study(MODEL);
    AtomicBoolean cancelled = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return cancelled.get();
          }
        };
    Study cancellable = Study.of(study.context(null).inputs(), Settings.defaults(), progress);
    cancelled.set(true);
    assertThrows(
        CancellationException.class, () -> cancellable.run(null, (analysis, subject) -> true));
  }

  @Test
  void setsTheBetaOfACommonCause() {
    Study study =
        Models.study(
            """
        event A probability 0.01
        event B probability 0.01
        common cause G of A, B beta 10%
        fault tree T { top = A and B }
        scenario Alike { G.beta = 50% }
        """);
    assertEquals(
        0.005 + 0.995 * 0.005 * 0.005,
        Models.number(Models.result(study, "fault-tree", "T", "Alike"), "probability"),
        1e-15);
  }
}
