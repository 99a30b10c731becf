package org.ramify.analysis.faulttree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.ramify.testing.Models;

/** The expected number of failures of a top with repaired or tested events. */
class OccurrencesTest {
  private static double expectedFailures(String model) {
    return Models.number(Models.result(model, "fault-tree"), "expectedFailures");
  }

  /** Two like units fail the top at 2 lambda (1 - q) q, with q = s (1 - exp(-k t)). */
  @Test
  void aRepairedPairFollowsItsClosedForm() {
    double rate = 1e-2;
    double k = rate + 1 / 20.0;
    double s = rate / k;
    double hours = 300;
    double once = -Math.expm1(-k * hours) / k;
    double twice = -Math.expm1(-2 * k * hours) / (2 * k);
    double expected = 2 * rate * (s * (hours - once) - s * s * (hours - 2 * once + twice));
    assertEquals(
        expected,
        expectedFailures(
            """
        event A failure rate 1e-2 per h repair 20 h repairable
        event B failure rate 1e-2 per h repair 20 h repairable
        fault tree T over 300 h { top = A and B }
        """),
        1e-9 * expected);
  }

  @Test
  void aTestedUnitFailsAtMostOnceBetweenTests() {
    assertEquals(
        -10 * Math.expm1(-0.1),
        expectedFailures(
            "event V failure rate 1e-3 per h tested every 100 h\nfault tree T over 1000 h { top = V }"),
        1e-9);
  }

  /** The whole fails while it is up: by wear once, or by its repaired part at a steady rate. */
  @Test
  void aComponentWithALifeAndARepairedPartAgreesWithItsGates() {
    String parts =
        "component Shell { life weibull(2, 500 h) } component Fuse { failure rate 1e-2 per h repair 5 h repairable }";
    double byGates = expectedFailures(parts + " fault tree T over 400 h { top = Shell or Fuse }");
    double byHand =
        new SimpsonIntegrator()
            .integrate(
                1_000_000,
                t -> {
                  double sound = Math.exp(-Math.pow(t / 500, 2));
                  double up = 1 + 0.01 / 0.21 * Math.expm1(-0.21 * t);
                  return sound * up * (2 * t / (500 * 500) + 0.01);
                },
                0,
                400);
    assertEquals(byHand, byGates, 1e-5);
    assertEquals(
        byGates,
        expectedFailures(
            "component Box { "
                + parts
                + " } component Twin { "
                + parts
                + " }"
                + " common cause G of Box, Twin beta 0 fault tree T over 400 h { top = Box }"),
        1e-8);
  }
}
