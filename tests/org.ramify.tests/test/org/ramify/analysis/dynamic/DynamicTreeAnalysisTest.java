package org.ramify.analysis.dynamic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.testing.Models;

/** Dynamic trees written in the language. */
class DynamicTreeAnalysisTest {
  private static final String PLANT =
      """
      component Pump { failure rate 0.3 per h  probability 0.1  mode Seized share 60%  mode Leaking share 30% }
      component Valve { mode Open failure rate 0.1 per h  mode Shut failure rate 0.2 per h }
      component Skid { mtbf 5 h  component Motor { failure rate 0.4 per h }  component Paint }
      task First { probability 0.2 }
      task Second { probability 0.1  dependence high on First }
      house Off = false
      block diagram Paths {
        top = parallel(Bridge, series(First, Pump.Seized))
        Bridge = network { entry Pump, Valve  Pump -> Skid, Skid.Motor  Valve -> Skid.Motor  exit Skid, Skid.Motor }
      }
      """;

  private static final String PAIR =
      "component A { failure rate 1 per h }  component B { failure rate 1 per h  standby cold }\n";

  private static Result solve(String text) {
    return Models.result(Models.study(text), "fault-tree", "T", null);
  }

  private static double probability(String text) {
    return Models.number(solve(text), "probability");
  }

  private static List<String> codes(Result result) {
    return result.findings().stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pump and Pump.Seized",
        "Pump.Leaking and Pump.Seized or Off",
        "2 of (Valve, Valve.Shut, Pump)",
        "Skid and (Skid.Motor or Valve)",
        "First and Second",
        "Second or Skid",
        "Paths"
      })
  void leavesMeanTheSameAsInAStaticTree(String logic) {
    Result dynamic = solve(PLANT + "fault tree T over 2 h { top = pand(" + logic + ") }");
    assertEquals("Markov chain", dynamic.value("method").orElseThrow().content());
    assertEquals(
        probability(PLANT + "fault tree T over 2 h { top = " + logic + " }"),
        Models.number(dynamic, "probability"),
        1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nand(X, Pump)",
        "nor(X, Pump)",
        "iff(X, Pump)",
        "imply(X, Pump)",
        "X xor Pump",
        "1 to 2 of (X, Pump, Skid)"
      })
  void negationsAboveAModuleMeanTheSameAsInAStaticTree(String logic) {
    String tree = PLANT + "fault tree T over 2 h { top = " + logic + "  X = ";
    assertEquals(probability(tree + "Valve }"), probability(tree + "pand(Valve) }"), 1e-10);
  }

  @Test
  void aComponentsStandbyHoldsForItsParts() {
    String text =
        "component A { mtbf 1 h }  component B { standby cold  component P { mtbf 2 h }  component Q { mtbf 2 h } }";
    assertEquals(
        2, Models.number(solve(text + "fault tree T { top = spare(A, B) }"), "mttf"), 1e-12);
  }

  @Test
  void aCommonCauseTakesItsFractionOfTheRateAndStrikesAWaitingSpare() {
    assertEquals(
        1 - Math.exp(-1) * (1 + 0.9),
        probability(
            PAIR
                + "common cause Both of A, B beta 0.1  fault tree T over 1 h { top = spare(A, B) }"),
        1e-10);
  }

  @Test
  void aSharedDependencyOnAComponentActsInEveryTreeThatUsesIt() {
    String text =
        PAIR + "event Fire mtbf 1 h  gate Burns = fdep(Fire, A)  fault tree T over 1 h { top = A }";
    assertEquals(-Math.expm1(-2), probability(text), 1e-12);
  }

  @Test
  void aDependencyOnAComponentReachesItsPartsAndModes() {
    String text =
        """
        component E { mtbf 1 h  mode X share 40%  mode Y }
        component F { component P { mtbf 1 h } }
        event Power mtbf 1 h
        gate Loss = fdep(Power, E, F)
        fault tree T over 1 h { top = (E.X or E.Y) and F.P }""";
    double q = -Math.expm1(-1);
    assertEquals(q + (1 - q) * q * q, probability(text), 1e-12);
    assertEquals(List.of("dynamic-semantics"), Models.codes(text));
  }

  @Test
  void aRestrictionAsAnInputIsIgnoredWithAWarningButActs() {
    String text = PAIR + "fault tree T over 1 h { top = A and B and seq(A, B) }";
    assertEquals(List.of("no-output"), Models.codes(text));
    assertEquals(1 - 2 / Math.E, probability(text), 1e-10);
  }

  @Test
  void anAgeingSpareIsSimulatedWithItsInterval() {
    Result result =
        solve(
            "component A { life gamma(2, 1 h) }  component B { mtbf 1 h  standby cold }  fault tree T over 1 h { top = spare(A, B) }");
    assertEquals("simulation", result.value("method").orElseThrow().content());
    Accuracy.Simulated interval =
        (Accuracy.Simulated) result.value("probability").orElseThrow().accuracy();
    assertTrue(
        interval.lower() < 1 - 2.5 / Math.E && 1 - 2.5 / Math.E < interval.upper(),
        interval.toString());
    assertEquals(3, Models.number(result, "mttf"), 0.03);
  }

  @Test
  void aSimulationThatSeesNoFailureGivesItsUpperBoundAndAWarning() {
    String text = PAIR + "fault tree T over 1 h { top = A and B  Never = mutex(A, B) }";
    Settings simulate =
        new Settings(OptionalDouble.empty(), 1, 1, false, Map.of("states", "0", "trials", "10000"));
    Result result = Models.result(Models.study(text, simulate), "fault-tree", "T", null);
    assertTrue(Models.number(result, "probability") > 0);
    assertEquals(List.of("wide-interval"), codes(result));
    assertEquals(0, probability(text));
  }

  @Test
  void theUserIsToldWhenOrderMattersAndChainingSettlesIt() {
    String tree =
        "event X failure rate 0  event Y failure rate 0  event Fire mtbf 1 h  fault tree T over 1 h { top = pand(X, Y)  ";
    Result open = solve(tree + "F = fdep(Fire, X, Y) }");
    assertEquals(List.of("order-matters"), codes(open));
    assertEquals(0, Models.number(open, "bestOrderProbability"));
    Result chained = solve(tree + "F = fdep(Fire, X)  G = fdep(X, Y) }");
    assertEquals(List.of(), codes(chained));
    assertEquals(Models.number(open, "probability"), Models.number(chained, "probability"), 1e-12);
  }

  @Test
  void gatesThatWillNotDoWhatTheySeemToAreReported() {
    assertEquals(
        List.of("dynamic-semantics"),
        Models.codes(PAIR + "task H { probability 0.1 }  fault tree T { top = pand(A, H) }"));
    assertEquals(
        List.of("dynamic-semantics"),
        Models.codes(PAIR + "fault tree T { top = spare(A, B) and B }"));
    assertEquals(
        List.of("ill-formed-spare"), Models.codes(PAIR + "fault tree T { top = spare(A, A) }"));
    assertEquals(
        List.of("repair-in-dynamic-tree"),
        Models.codes(
            PAIR + "event R mtbf 1 h repair 1 h repairable  fault tree T { top = pand(A, R) }"));
  }

  @Test
  void aFormulaOfTheMissionTimeGivesNoCurveOrMean() {
    Result result =
        solve(
            PAIR
                + "event P probability missionTime / 10 h  fault tree T over 1 h { top = P and spare(A, B) }");
    assertEquals(0.1 * (1 - 2 / Math.E), Models.number(result, "probability"), 1e-10);
    assertTrue(result.charts().isEmpty() && result.value("mttf").isEmpty());
  }

  @Test
  void anEventWithoutNumbersIsNamed() {
    Result result = solve(PAIR + "component C  fault tree T over 1 h { top = spare(A, C) }");
    assertEquals(List.of("no-failure-data"), codes(result));
    assertTrue(result.value("probability").isEmpty());
  }

  @Test
  void aCommonCauseKeepsTheStandbyOfAMembersParts() {
    String text =
        """
        component A { failure rate 3 per h }
        component B { failure rate 1 per h  standby cold  component Battery { failure rate 2 per h  standby hot } }
        fault tree T { top = spare(A, B) }
        """;
    // The battery outlives A with 3/5, and B then lasts 1/3 h.
    double mean = 1.0 / 3 + 3.0 / 5 / 3;
    assertEquals(mean, Models.number(solve(text), "mttf"), 1e-9);
    assertEquals(mean, Models.number(solve(text + "common cause G of A, B beta 0"), "mttf"), 1e-9);
  }
}
