package org.ramify.analysis.dynamic.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

/** Exact solutions against closed forms. */
class MarkovSolutionTest {
  private final TestTree tree = new TestTree();

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-9 * expected);
  }

  @Test
  void priorityAndIsNotAnd() {
    int top = tree.pand(tree.rate("A", 1), tree.rate("B", 2));
    DynamicSolution solution = tree.solve(top, 1);
    assertClose(-Math.expm1(-2) + 2.0 / 3 * Math.expm1(-3), solution.probability().value());
    assertEquals(Double.POSITIVE_INFINITY, solution.meanTimeToFailure().orElseThrow().value());
  }

  @Test
  void coldSparesFollowTheErlangLawHoweverSmallTheProbability() {
    for (int units : new int[] {2, 5, 30, 100}) {
      TestTree pool = new TestTree();
      int top = pool.spare(IntStream.range(0, units).map(i -> pool.cold("U" + i, 1e-3)).toArray());
      for (double time : new double[] {100, 1000, 900.0 * units}) {
        assertClose(
            Gamma.regularizedGammaP(units, 1e-3 * time),
            pool.solve(top, time).probability().value());
      }
      assertClose(units * 1e3, pool.solve(top, 1).meanTimeToFailure().orElseThrow().value());
    }
  }

  @Test
  void ratesFifteenOrdersApartAreSolved() {
    int top = tree.spare(tree.cold("Slow", 1e-9), tree.cold("Fast", 1e6));
    assertClose(-Math.expm1(-1e-9 * (1e5 - 1e-6)), tree.solve(top, 1e5).probability().value());
  }

  @Test
  void theCurveIsExactAtEveryPoint() {
    int top = tree.spare(tree.cold("A", 0.01), tree.cold("B", 0.01));
    for (DynamicSolution.Point point : tree.solve(top, 700).curve()) {
      assertClose(Gamma.regularizedGammaP(2, 0.01 * point.time()), point.probability());
    }
  }

  @Test
  void aMissionOfNoLengthLeavesOnlyFailuresOnDemand() {
    int top = tree.spare(tree.demand("A", 0.2), tree.or(tree.demand("B", 0.5), tree.cold("C", 1)));
    assertClose(0.1, tree.solve(top, 0).probability().value());
  }

  @Test
  void anAgeingEventOutsideTheModulesNeedsNoSimulation() {
    int top =
        tree.or(
            tree.spare(tree.cold("A", 1), tree.cold("B", 1)),
            tree.event("W", new Lifetime.Weibull(2, 1), 1));
    DynamicSolution solution = tree.solve(top, 1);
    assertFalse(solution.isSimulated());
    assertClose(1 - 2 * Math.exp(-2), solution.probability().value());
    // The integral of (1 + t) exp(-t - t^2).
    assertClose(
        0.5 + Math.sqrt(Math.PI) / 4 * Math.exp(0.25) * Erf.erfc(0.5),
        solution.meanTimeToFailure().orElseThrow().value());
  }

  @Test
  void gatesThatShareASpareAreTakenOutOfAWideOr() {
    int pool = tree.cold("Pool", 1);
    IntStream pumps =
        IntStream.of(tree.spare(tree.cold("A", 1), pool), tree.spare(tree.cold("B", 1), pool));
    int top =
        tree.or(
            IntStream.concat(
                    pumps,
                    IntStream.range(0, 40)
                        .map(i -> tree.and(tree.rate("X" + i, 0.1), tree.rate("Y" + i, 0.1))))
                .toArray());
    DynamicSolution solution = tree.solve(top, 1);
    assertEquals(List.of(3), solution.modules().stream().map(ModuleSummary::events).toList());
    assertClose(
        1 - 3 * Math.exp(-2) * Math.pow(1 - Math.pow(Math.expm1(-0.1), 2), 40),
        solution.probability().value());
  }

  @Test
  void aDependencyAmongStaticGatesStaysInTheBdd() {
    int[] loads = IntStream.range(0, 60).map(i -> tree.rate("L" + i, 1)).toArray();
    tree.dependency(0.5, tree.rate("Power", 1), loads);
    DynamicSolution solution = tree.solve(tree.and(loads), 1);
    double q = -Math.expm1(-1);
    assertEquals(List.of(), solution.modules());
    assertClose(q / 2 + (1 - q / 2) * Math.pow(q, 60), solution.probability().value());
  }

  @Test
  void bothOrdersAreReportedWhereDependentsRace() {
    int first = tree.rate("A", 0);
    int second = tree.rate("B", 0);
    tree.dependency(1, tree.rate("Trigger", 1), second, first);
    int top = tree.pand(first, second);
    DynamicSolution exact = tree.solve(top, 1);
    assertClose(-Math.expm1(-1), exact.probability().value());
    assertEquals(0, exact.bestOrderProbability().orElseThrow().value());
    DynamicSolution simulated = tree.solve(top, 1, TestTree.EFFORT.withMostStates(0));
    assertClose(-Math.expm1(-1), simulated.probability().value());
    assertEquals(0, simulated.bestOrderProbability().orElseThrow().value());
  }

  @Test
  void sequencesAreRankedAndAddUpToTheProbability() {
    int main = tree.rate("Main", 0.1);
    int top =
        tree.or(
            tree.and(main, tree.demand("Switch", 0.01)),
            tree.spare(main, tree.cold("Backup", 0.1)));
    DynamicSolution solution = tree.solve(top, 1);
    List<FailureSequence> sequences = solution.likeliestSequences(10);
    assertEquals(
        List.of("Main then Backup", "Switch then Main"),
        sequences.stream().map(FailureSequence::text).toList());
    assertClose(0.01 * -Math.expm1(-0.1), sequences.get(1).probability());
    assertClose(
        solution.probability().value(),
        sequences.stream().mapToDouble(FailureSequence::probability).sum());
  }

  @Test
  void aSolverFollowsNewNumbersEvenWhenARateLeavesZero() {
    int top = tree.spare(tree.cold("A", 1), tree.cold("B", 0));
    DynamicSolver solver = new DynamicSolver(tree.build(top), () -> {});
    assertEquals(0, solver.solve(tree.data(), 1, TestTree.EFFORT).probability().value());
    for (double rate : new double[] {1, 3}) {
      Lifetime law = new Lifetime.Exponential(rate);
      EventData hot = new EventData(new Lifetime[] {law, law}, new double[] {1, 1});
      assertClose(
          Math.pow(Math.expm1(-rate), 2),
          solver.solve(hot, 1, TestTree.EFFORT).probability().value());
    }
  }

  @Test
  void negationWorksAboveAModuleAndIsRefusedInsideOne() {
    int not = tree.gate(Node.Kind.NOT, tree.spare(tree.cold("A", 1), tree.cold("B", 1)));
    assertClose(2 / Math.E, tree.solve(not, 1).probability().value());
    assertTrue(tree.solve(not, 1).meanTimeToFailure().isEmpty());
    int top = tree.pand(not, tree.rate("C", 1));
    assertThrows(UnsolvableTreeException.class, () -> tree.solve(top, 1));
  }

  @Test
  void aHundredThousandLevelsNeedNoStack() {
    int top = tree.rate("A", 1);
    for (int level = 0; level < 100_000; level++) {
      top = tree.or(top);
    }
    assertClose(
        1 - 2 / Math.E, tree.solve(tree.spare(top, tree.cold("B", 1)), 1).probability().value());
  }
}
