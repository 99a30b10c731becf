package org.ramify.analysis.dynamic.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The Markov solution against brute force, and simulation against the Markov solution. */
class RandomTreesTest {
  private static final int TREES = Integer.getInteger("ramify.randomTrees", 150);

  private record Case(int seed, DynamicTree tree, EventData data) {
    DynamicSolution solve(Effort effort) {
      return new DynamicSolver(tree, () -> {}).solve(data, 1, effort);
    }
  }

  @Test
  void modulesAndMergedStatesGiveTheMeanOfBruteForce() {
    int split = 0;
    for (Case tree : cases()) {
      DynamicSolution solution = tree.solve(TestTree.EFFORT);
      double mean = solution.meanTimeToFailure().orElseThrow().value();
      double worst = BruteForce.meanTimeToFailure(tree.tree(), tree.data(), true);
      double best = BruteForce.meanTimeToFailure(tree.tree(), tree.data(), false);
      if (best - worst < 1e-12) {
        assertEquals(worst, mean, 1e-8 * worst, "seed " + tree.seed());
        assertTrue(solution.bestOrderProbability().isEmpty(), "seed " + tree.seed());
      } else {
        // The worst order for each time on its own is a little worse than any one rule for all.
        assertTrue(mean <= worst * (1 + 1e-8) && mean > 0.98 * worst, "seed " + tree.seed());
        assertTrue(solution.bestOrderProbability().isPresent(), "seed " + tree.seed());
      }
      split += solution.modules().isEmpty() ? 0 : 1;
    }
    assertTrue(split > TREES / 2, "most trees must have a dynamic module");
  }

  @Test
  void simulatedIntervalsHoldTheMarkovSolution() {
    List<Integer> missed = new ArrayList<>();
    for (Case tree : cases()) {
      DynamicSolution exact = tree.solve(TestTree.EFFORT);
      double expected = exact.probability().value();
      Estimate simulated =
          tree.solve(Effort.standard(tree.seed(), () -> {}).withMostStates(0).withTrials(5000, 0))
              .probability();
      assertEquals(
          expected,
          simulated.value(),
          simulated.upper() - simulated.lower() + 1e-10,
          "seed " + tree.seed());
      if (expected < simulated.lower() - 1e-10 || expected > simulated.upper() + 1e-10) {
        missed.add(tree.seed());
      }
    }
    assertTrue(missed.size() <= 3 + TREES / 100, "a 99% interval missed for the seeds " + missed);
  }

  private static List<Case> cases() {
    return IntStream.iterate(0, seed -> seed + 1)
        .mapToObj(RandomTreesTest::generate)
        .filter(
            tree ->
                WellFormedness.check(tree.tree(), tree.data()).stream()
                    .noneMatch(TreeProblem::isError))
        .limit(TREES)
        .toList();
  }

  private static Case generate(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TestTree tree = new TestTree();
    int events = 4 + random.nextInt(4);
    for (int i = 0; i < events; i++) {
      Lifetime law =
          random.nextInt(8) == 0
              ? new Lifetime.Demand(0.3)
              : new Lifetime.Exponential(random.nextDouble(0.2, 2));
      tree.event("E" + i, law, new double[] {0, 0.4, 1, 2}[random.nextInt(4)]);
    }
    int last = events - 1;
    if (random.nextInt(3) == 0) {
      tree.spare(0, 2);
      last = tree.spare(1, 2);
    }
    for (int gates = 2 + random.nextInt(3); gates > 0; gates--) {
      int[] inputs = pick(random, last + 1, 2 + random.nextInt(2));
      last =
          switch (random.nextInt(6)) {
            case 0 -> tree.pand(inputs);
            case 1 -> tree.gate(Node.Kind.POR, inputs);
            case 2 -> tree.spare(inputs);
            default -> tree.atLeast(1 + random.nextInt(inputs.length), inputs);
          };
    }
    for (int rules = random.nextInt(4); rules > 0; rules--) {
      int[] members = pick(random, last + 1, 2 + random.nextInt(2));
      switch (random.nextInt(5)) {
        case 0 -> tree.restrict(Restriction.Kind.SEQUENCE, members);
        case 1 -> tree.restrict(Restriction.Kind.MUTEX, members);
        default ->
            tree.dependency(
                random.nextBoolean() ? 1 : 0.6,
                members[0],
                Arrays.copyOfRange(members, 1, members.length));
      }
    }
    // The clock keeps the mean finite, and makes it depend on the whole curve.
    int top = tree.or(tree.atLeast(1 + random.nextInt(2), last, last - 1), tree.rate("Clock", 0.5));
    return new Case(seed, tree.build(top), tree.data());
  }

  private static int[] pick(SplittableRandom random, int bound, int count) {
    return random.ints(0, bound).distinct().limit(count).toArray();
  }
}
