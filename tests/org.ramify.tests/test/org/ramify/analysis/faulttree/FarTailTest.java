package org.ramify.analysis.faulttree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Result;
import org.ramify.model.Builtin;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.testing.Models;
import org.ramify.testing.Run;

/** A small share of a life still matters at ages where the whole has failed beyond rounding. */
class FarTailTest {
  private static final String PUMP =
      "component Pump { life %s  mode Seized share %s  mode Leak }\n";

  @Test
  void aShareOfAWeibullLifeIsAWeibullLife() {
    Result result =
        Models.result(
            PUMP.formatted("weibull(2, 1000 h)", "5%")
                + "fault tree T over 6200 h { top = Pump.Seized }",
            "fault-tree");
    assertEquals(-Math.expm1(-0.05 * 6.2 * 6.2), Models.number(result, "probability"), 1e-14);
    assertEquals(
        1000 * Math.sqrt(Math.PI) / 2 / Math.sqrt(0.05), Models.number(result, "mttf"), 1e-5);
  }

  /** An Erlang life of two phases survives x scales with (1 + x) exp(-x). */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1, 50, 600, 900, 5000})
  void aShareOfAGammaLifeFollowsItsClosedForm(double x) {
    String model =
        PUMP.formatted("gamma(2, 1 h)", "0.01%")
            + "fault tree T over "
            + x
            + " h { top = Pump.Seized }";
    double expected = -Math.expm1(1e-4 * (Math.log1p(x) - x));
    assertEquals(
        expected,
        Models.number(Models.result(model, "fault-tree"), "probability"),
        1e-8 * expected);
  }

  /** The hazard's slope, the density over the survival, is z + 1/z - 2/z^3 and less. */
  @Test
  void theNormalHazardIsSmoothWhereItsFormulaChanges() {
    Distribution normal =
        new Evaluator()
            .distribution(
                Expressions.call(Builtin.NORMAL, Expressions.number(0), Expressions.number(1)))
            .orElseThrow();
    assertEquals(Math.log(2), normal.hazard(0), 1e-15);
    for (double z = 30; z < 60; z++) {
      assertEquals(
          z + 1 / z - 2 / (z * z * z),
          (normal.hazard(z + 1e-3) - normal.hazard(z - 1e-3)) / 2e-3,
          1e-6);
    }
  }

  @Test
  void aSimulatedShareHasTheMeanLifeOfTheExactOne() {
    String pump = PUMP.formatted("gamma(2, 1 h)", "1%");
    double exact =
        Models.number(
            Models.result(pump + "fault tree T { top = Pump.Seized }", "fault-tree"), "mttf");
    Result simulated =
        Models.result(
            pump + "event Never failure rate 0\nfault tree T { top = por(Pump.Seized, Never) }",
            "fault-tree");
    assertEquals(exact, Models.number(simulated, "mttf"), 0.02 * exact);
  }

  @Test
  void oneMinusAnExponentialKeepsItsDigits() {
    Result result =
        Models.result(
            "event E probability 1 - exp(-5e-17)\nfault tree T { top = E }", "fault-tree");
    assertEquals(5e-17, Models.number(result, "probability"), 1e-30);
  }

  @Test
  void openPsaKeepsTheDigitsOfALifeBesideAProbability(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.rams"),
            "event E life weibull(3, 1e7 h) probability 1e-16\nfault tree T over 10 h { top = E }");
    assertEquals(0, Run.ramify("convert", model, folder.resolve("m.xml")).status());
    Result result = Models.result(Models.study(folder.resolve("m.xml")), "fault-tree", null, null);
    assertEquals(1.01e-16, Models.number(result, "probability"), 1e-28);
  }
}
