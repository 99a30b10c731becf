package org.ramify.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

/** Requirements on the rows of worksheets, hazard logs and rankings. */
class RowRequirementTest {
  private static final String RATINGS = "import ramify.ratings.*\n";

  /** Fails with 1/2 by symmetry, so that a simulated interval holds that limit. */
  private static final String EVEN =
      """
      event A life weibull(2, 1 h)
      event B life weibull(2, 1 h)
      event Off probability 0
      fault tree T over 99 h { top = pand(A, B) or Off }
      platform P { acceptable probability 0.5 }
      hazards L using MilStd882E { hazard H on P from T { injury = death } }
      mitigation M price 1 USD { Off.probability = 0 }
      ranking R to lower T.probability
      """;

  @TempDir Path folder;

  private static String verdict(Study study) {
    List<Finding> findings =
        study.run(null, (analysis, subject) -> analysis.id().equals("requirement")).stream()
            .flatMap(result -> result.findings().stream())
            .toList();
    return findings.get(0).code();
  }

  private static String verdict(String model) {
    return verdict(Models.study(RATINGS + model));
  }

  @ParameterizedTest
  @CsvSource({
    "L.H.probability < 0.5, requirement-undecided",
    "L.H.probability > 0.5, requirement-undecided",
    "L.H.probability < 0.6, requirement-met",
    "L.unacceptableCount <= 0, requirement-undecided",
    "M.`after` in R < 0.5, requirement-undecided"
  })
  void aSimulatedProbabilityKeepsItsIntervalInARow(String requirement, String expected) {
    assertEquals(expected, verdict(EVEN + "require " + requirement));
  }

  /** The gain is (1/2 + 0.2 / 2) - 1/2 = 0.1. */
  @ParameterizedTest
  @CsvSource({
    "gain in R < 0.1, requirement-undecided",
    "gain in R > 0.1, requirement-undecided",
    "gain in R > 0.08, requirement-met",
    "gain in R > 0.12, requirement-broken",
    "gainPerMoney in R < 0.025, requirement-undecided",
    "gainPerMoney in R < 0.03, requirement-met"
  })
  void aSimulatedGainKeepsItsInterval(String requirement, String expected) {
    String model =
        EVEN.replace("Off probability 0", "Off probability 0.2").replace("1 USD", "4 USD");
    assertEquals(expected, verdict(model + "require M." + requirement));
  }

  @ParameterizedTest
  @CsvSource({
    "Heater and not Power, no-probability",
    "Heater xor Power, no-probability",
    "Heater and Fading, no-probability",
    "Heater and not Bypassed, requirement-broken",
    "Heater and Growing, requirement-broken"
  })
  void aHazardThatCanCeaseIsNotRatedByTheEndOfTheMission(String top, String expected) {
    assertEquals(
        expected,
        verdict(
            """
            event Heater mtbf 1000 h
            event Power mtbf 1000 h
            event Bypassed probability 0.1
            event Fading probability exp(-missionTime / 100 h)
            event Growing probability 1 - exp(-missionTime / 100 h)
            fault tree Fire over 10000 h { top = %s }
            hazards L using MilStd882E { hazard H from Fire { injury = death } }
            require L.H.probability in L < 1e-3
            """
                .formatted(top)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "failure rate 500 per million h; requirement-broken",
        "component Bearing { life weibull(2, 500 h) }; requirement-undecided"
      })
  void anItemsCriticalityLeavesNothingOut(String more, String expected) {
    assertEquals(
        expected,
        verdict(
            """
            component Box { %s  component Fan { failure rate 1 per million h } }
            fmeca W of Box using Basis over 1000 h { severityClass = I }
            require Box.itemCriticality < 2000
            """
                .formatted(more)));
  }

  @Test
  void aModeWithAnUnratedRowHasNoOneRpn() {
    assertEquals(
        "ambiguous-result",
        verdict(
            """
            component Pump { mode Seized }
            fmeca W using Classic {
              row Pump.Seized { severity = 3 occurrence = 2 detection = 2 }
              row Pump.Seized { severity = 10 occurrence = 10 }
            }
            require Pump.Seized.rpn < 100
            """));
  }

  @Test
  void aTotalCostIsBoundedWhileARecordHasNone() throws IOException {
    Files.writeString(folder.resolve("log.csv"), "Subsystem,Cost\nPump,100\nValve,\n");
    Path model =
        Files.writeString(
            folder.resolve("log.rams"),
            "records Log from \"log.csv\" { by \"Subsystem\" cost \"Cost\" }  require Log.totalCost < 200");
    assertEquals("requirement-undecided", verdict(Models.study(model)));
  }
}
