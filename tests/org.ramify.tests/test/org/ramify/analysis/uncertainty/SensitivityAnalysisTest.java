package org.ramify.analysis.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ramify.testing.Models.column;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.testing.Models;

class SensitivityAnalysisTest {
  private static final String TREE =
      """
      parameter load = 2
      component Pump { failure rate load * 1e-7 per h }
      component Valve { failure rate 1e-7 per h }
      event Slip probability 1e-4
      fault tree T over 1000 h { top = Pump or Valve or Slip }
      """;

  private static Result study(String model) {
    return Models.result(model, "sensitivity");
  }

  private static double index(Result result, String kind, String name, String column) {
    int row = column(result, kind + "s", kind).indexOf(name);
    return (Double) column(result, kind + "s", column).get(row);
  }

  @Test
  void theIshigamiFunctionWrittenInTheLanguageGivesItsIndices() {
    Result result =
        study(
            """
            parameter pi = 3.141592653589793
            parameter x1 = uniform(-pi, pi)
            parameter x2 = uniform(-pi, pi)
            parameter x3 = uniform(-pi, pi)
            parameter y = sin(x1) + 7 * sin(x2) ^ 2 + 0.1 * x3 ^ 4 * sin(x1)
            sensitivity S of y { samples 8192  group Outer of x1, x3 }
            """);
    assertEquals(List.of("x1", "x2", "x3"), column(result, "inputs", "input"));
    assertEquals(0.3139, index(result, "input", "x1", "firstOrder"), 0.01);
    assertEquals(0.4424, index(result, "input", "x2", "firstOrder"), 0.01);
    assertEquals(0, index(result, "input", "x3", "firstOrder"), 0.01);
    assertEquals(0.5576, index(result, "input", "x1", "total"), 0.01);
    assertEquals(0.2437, index(result, "input", "x3", "total"), 0.01);
    assertEquals(0.5576, index(result, "group", "Outer", "firstOrder"), 0.01);
  }

  @Test
  void varyAllSplitsANearlyLinearTreeByTheSquaresOfItsTerms() {
    Result result =
        study(
            TREE
                + "sensitivity S of T.probability { vary all by 20%  group Parts of Pump, Valve }");
    assertEquals(
        Set.of("load", "Valve.rate", "Slip.probability"),
        Set.copyOf(column(result, "inputs", "input")));
    assertEquals(4.0 / 6, index(result, "input", "load", "total"), 0.01);
    assertEquals(5.0 / 6, index(result, "group", "Parts", "firstOrder"), 0.01);
  }

  @Test
  void aLineForOneInputComesBeforeABroaderOneAndAProbabilityStaysInRange() {
    Result result =
        study(
            TREE
                + """
                sensitivity S of T.probability {
                  vary Valve.rate by 50%
                  vary every rate by 10% as "Rates"
                  vary every probability within 0.2
                }
                """);
    assertEquals(
        Set.of("0 to 0.2001", "5e-8 to 1.5e-7", "1.8e-7 to 2.2e-7"),
        Set.copyOf(column(result, "inputs", "spread")));
    assertEquals(List.of(1), column(result, "groups", "inputCount"));
  }

  @Test
  void everyRateTakesInAnMtbfAndWarnsOfALife() {
    Result result =
        study(
            """
            event A failure rate 1e-6 per h
            event B mtbf 1e6 h
            event C life weibull(2, 1e6 h)
            fault tree T over 100 h { top = A or B or C }
            sensitivity S of T.probability { vary every rate by 50% }
            """);
    assertEquals(0.5, index(result, "input", "B.mtbf", "total"), 0.01);
    assertEquals(
        List.of("life-not-varied"), result.findings().stream().map(Finding::code).toList());
  }

  @Test
  void studiesThatCannotMeanAnythingAreRefusedByCheck() {
    Map.of(
            "", "nothing-uncertain",
            "vary every cost by 5%", "bad-variation",
            "vary load by 5%  vary Pump.rate by 5%", "bad-variation",
            "vary load by 5% range 3 to 4", "bad-variation",
            "vary load by 5%  group G of Valve", "bad-group",
            "vary load by 0%", "study-setting")
        .forEach(
            (body, code) ->
                assertEquals(
                    List.of(code),
                    Models.codes(TREE + "sensitivity S of T.probability { " + body + " }"),
                    body));
  }

  @Test
  void aParameterThatTakesAnInputOutOfRangeIsAnError() {
    Result result =
        Models.study(
                """
                parameter hours = 2 h
                component A { mtbf 100 h  repair hours }
                block diagram D { top = A }
                sensitivity S of D.inherentAvailability { vary hours within 5 h }
                """)
            .run(null, (analysis, subject) -> analysis.id().equals("sensitivity"))
            .get(0);
    assertEquals(List.of(), result.values());
    assertEquals("draw-out-of-range", result.findings().get(0).code());
  }

  /** Variances: 4 * 0.25^2 for the gamma, and 4^2 * 2 * 3 / (5^2 * 6) for the beta. */
  @Test
  void aSumOfAGammaAndABetaSplitsByTheirVariances() {
    Result result =
        study(
            """
            parameter g = gamma(4, 0.25)
            parameter b = beta(2, 3)
            parameter y = g + 4 * b
            sensitivity S of y { samples 4096 }
            """);
    assertEquals(0.25 / 0.89, index(result, "input", "g", "total"), 0.01);
    assertEquals(0.64 / 0.89, index(result, "input", "b", "firstOrder"), 0.01);
  }
}
