package org.ramify.analysis.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.common.Interval;
import org.ramify.analysis.run.Study;
import org.ramify.model.Requirement;
import org.ramify.testing.Models;

/** A study must reach every input of its result, and keep the result's own error. */
class EveryInputCountsTest {
  private static final String RATINGS = "import ramify.ratings.*\n";
  private static final String NESTED =
      """
      parameter p = uniform(0.01, 0.03)
      event A probability p
      event B probability 0.1
      fault tree T { top = A and B }
      scenario Night { B.probability = 0.2 }
      require Calm: T.probability < 0.005 under Night
      """;

  private static List<String> verdicts(Study study) {
    return study.run(null, (analysis, subject) -> subject instanceof Requirement).stream()
        .flatMap(result -> result.findings().stream())
        .filter(finding -> finding.severity() != Finding.Severity.WARNING)
        .map(Finding::code)
        .toList();
  }

  private static double mean(String model) {
    return Models.number(Models.result(model, "uncertainty"), "mean");
  }

  /** The limit lies below the loss in 35% of the draws, for an index of 2 in place of 5. */
  @Test
  void aParameterThatATableReplacesIsDrawn() {
    assertEquals(
        0.35 * 2 + 0.65 * 5,
        mean(
            RATINGS
                + """
        table Ours like MilStd882D { parameter catastrophicLoss = uniform(500000, 2500000) USD }
        hazards Log using Ours { hazard H { loss = 1200000 USD  probability = 0.05 } }
        uncertainty U of Log.H.riskIndex { trials 2000 }
        """),
        0.1);
  }

  @Test
  void aRuleThatDoesNotApplyAtTheMeansIsDrawn() {
    Result result =
        Models.result(
            """
        table T {
          factor downtime from repair
          factor severity range 1 to 10 first match {
            when downtime > 8 h then uniform(6, 10)
            otherwise 2
          }
          factor rpn = 10 * severity
        }
        component Pump { failure rate 1e-4 per h  repair discrete(2, 12) h }
        fmeca W using T { row Pump {} }
        uncertainty U of W.maxRpn { trials 4000 }
        """,
            "uncertainty");
    assertEquals(96, Models.number(result, "p95"), 1);
  }

  @Test
  void aGapLeavesAPercentileUndecided() {
    assertEquals(
        List.of("requirement-undecided", "requirement-undecided"),
        verdicts(
            Models.study(
                RATINGS
                    + """
        component P { failure rate 1e-4 per h }
        component Q { failure rate 1e-4 per h }
        fmeca W using Classic {
          row P { severity = discrete(2, 4)  occurrence = 2  detection = 2 }
          row Q { severity = 10  occurrence = 10 }
        }
        uncertainty U of W.maxRpn { trials 200 }
        require W.maxRpn at percentile 95 < 100
        require U.p95 < 100
        """)));
  }

  /** Quadrature gives 0.029642 for the gate. */
  @Test
  void theIntervalsOfASimulatedResultHoldItsTrueValue() {
    Result result =
        Models.result(
            """
        component A { life weibull(1.5, 9000 h) }
        component B { life weibull(2, 5000 h) }
        event C probability uniform(1e-7, 2e-7)
        fault tree T over 3000 h { top = pand(A, B) or C }
        uncertainty U of T.probability { trials 100 }
        """,
            "uncertainty");
    for (String name : List.of("mean", "p95")) {
      Interval interval = Interval.of(result.value(name).orElseThrow());
      assertTrue(interval.lower() < 0.029642 && 0.029642 < interval.upper(), interval.toString());
    }
  }

  @Test
  void everyScenarioTakesInThoseOfAnImportedModel(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("b.rams"),
        "model B event X probability 0.01 scenario Bad { X.probability = 0.5 }");
    Files.writeString(
        folder.resolve("c.rams"), "model C import B.* scenario Other { X.probability = 1 }");
    Files.writeString(
        folder.resolve("a.rams"),
        "model A import B.* fault tree T { top = X } require T.probability < 0.1 under every scenario");
    assertEquals(List.of("requirement-met", "requirement-broken"), verdicts(Models.study(folder)));
  }

  @Test
  void aResultThatAppliesAScenarioIsNotDrawnInVain() {
    assertEquals(
        List.of("requirement-met", "nested-change"),
        verdicts(Models.study(NESTED + "require Calm.margin at percentile 5 > 0")));
  }

  @Test
  void aMitigationReachesARequirementUnderAScenario() {
    Result ranking =
        Models.result(
            NESTED + "mitigation M price 1 { p = p / 2 } ranking K to raise Calm.margin",
            "ranking");
    assertEquals(0.002, (Double) Models.column(ranking, "mitigations", "gain").get(0), 1e-12);
  }

  @Test
  void aParameterThatIsALifeIsNotVariedInVain() {
    String model =
        """
        parameter fanLife = weibull(2, 3000 h)
        component Fan { life fanLife }
        component Pump { failure rate 1e-6 per h }
        fault tree T over 1000 h { top = Fan or Pump }
        sensitivity S of T.probability { vary %s by 50%% }
        """;
    Models.assertFinds("bad-variation", "give its scale a parameter", model.formatted("fanLife"));
    assertEquals(
        List.of("Pump.rate"),
        Models.column(Models.result(model.formatted("all"), "sensitivity"), "inputs", "input"));
  }

  @Test
  void indicesThatRestOnAFewOutcomesAreCalledUnsure() {
    String model = "parameter y = weighted(1, 99%%, 25, 1%%) sensitivity S of y { samples %d }";
    assertTrue(
        Models.result(model.formatted(64), "sensitivity").findings().stream()
            .anyMatch(f -> f.message().contains("a few extreme outcomes")));
    assertEquals(List.of(), Models.result(model.formatted(65536), "sensitivity").findings());
  }
}
