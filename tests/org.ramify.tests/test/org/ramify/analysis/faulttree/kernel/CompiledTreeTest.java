package org.ramify.analysis.faulttree.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompiledTreeTest {
  private static final Budget BUDGET = Budget.ofHeap();

  private final BooleanGraph.Builder builder = BooleanGraph.builder();
  private final int a = builder.event(0);
  private final int b = builder.event(1);
  private final int c = builder.event(2);

  private CompiledTree compile(int top) {
    return CompiledTree.compile(builder.build(top), BUDGET);
  }

  private static double[] all(int events, double probability) {
    double[] probabilities = new double[events];
    Arrays.fill(probabilities, probability);
    return probabilities;
  }

  @Test
  void negationKeepsTinyProbabilitiesPrecise() {
    int noneFails =
        builder.atLeast(2, BooleanGraph.not(a), BooleanGraph.not(b), BooleanGraph.not(c));
    assertEquals(3e-200, compile(BooleanGraph.not(noneFails)).probability(all(3, 1e-100)), 1e-214);
    assertEquals(3e-200, compile(noneFails).complementProbability(all(3, 1e-100)), 1e-214);
  }

  @Test
  void probabilitiesOutsideTheUnitIntervalAreRefused() {
    CompiledTree tree = compile(builder.or(a, b, c));
    assertThrows(IllegalArgumentException.class, () -> tree.probability(all(3, 1.5)));
    assertThrows(IllegalArgumentException.class, () -> tree.probability(all(3, Double.NaN)));
  }

  @Test
  void threadsShareOneTree() {
    CompiledTree tree = compile(builder.atLeast(2, a, b, c));
    IntStream.range(0, 2000)
        .parallel()
        .mapToDouble(i -> i / 2000.0)
        .forEach(p -> assertEquals(p * p * (3 - 2 * p), tree.probability(all(3, p)), 1e-15));
  }

  @Test
  void twentyThousandNestedModulesNeedNoStack() {
    int events = 20_000;
    int top = a;
    double expected = 0.5;
    for (int event = 1; event < events; event++) {
      boolean or = event % 2 == 1;
      top = builder.atLeast(or ? 1 : 2, top, builder.event(event));
      expected = or ? 0.5 + 0.5 * expected : 0.5 * expected;
    }
    CompiledTree tree = compile(top);
    MinimalCutSets sets = MinimalCutSets.of(tree, BUDGET);
    assertEquals(expected, tree.probability(all(events, 0.5)), 1e-12);
    assertEquals(BigInteger.valueOf(events / 2 + 1), sets.count());
    int[] longest = {0};
    sets.forEach((members, size) -> longest[0] = Math.max(longest[0], size));
    assertEquals(events / 2, longest[0]);
  }

  @Test
  void aBddOfTwentyThousandLevelsNeedsNoStack() {
    int events = 20_000;
    int[] inputs = IntStream.range(0, events).map(builder::event).toArray();
    CompiledTree tree = compile(builder.and(builder.atLeast(2, inputs), builder.xor(inputs)));
    double p = 1e-4;
    double odd = (1 - Math.pow(1 - 2 * p, events)) / 2;
    assertEquals(
        odd - events * p * Math.pow(1 - p, events - 1), tree.probability(all(events, p)), 1e-10);
    assertEquals(
        BigInteger.valueOf(events * (events - 1L) * (events - 2L) / 6),
        MinimalCutSets.of(tree, BUDGET).count());
  }

  @Test
  void aWideGateOfOverlappingInputsMatchesItsRecurrence() {
    int[] neighbours = new int[300];
    Arrays.setAll(neighbours, i -> builder.and(builder.event(i), builder.event(i + 1)));
    double endsWorking = 0.95;
    double endsFailed = 0.05;
    for (int i = 0; i < neighbours.length; i++) {
      double before = endsWorking;
      endsWorking = 0.95 * (endsWorking + endsFailed);
      endsFailed = 0.05 * before;
    }
    assertEquals(
        endsWorking + endsFailed,
        compile(builder.or(neighbours)).complementProbability(all(301, 0.05)),
        1e-13);
  }

  @Test
  void cutSetsAreCountedBeyondTheRangeOfALong() {
    int[] pairs = new int[70];
    Arrays.setAll(pairs, i -> builder.or(builder.event(2 * i), builder.event(2 * i + 1)));
    MinimalCutSets sets = MinimalCutSets.of(compile(builder.and(pairs)), BUDGET);
    assertEquals(BigInteger.TWO.pow(70), sets.count());
    assertEquals(BigInteger.TWO.pow(70), sets.countByOrder().get(70));
  }

  @Test
  void aCheckpointCancels() {
    int[] calls = {0};
    Runnable cancelLate =
        () -> {
          if (++calls[0] > 12) {
            throw new CancellationException();
          }
        };
    BooleanGraph hard = RandomTree.tangled(1, 500, 400, false);
    assertThrows(
        CancellationException.class, () -> CompiledTree.compile(hard, Budget.ofHeap(cancelLate)));
  }

  @Test
  void runningOutOfNodesAndOfStepsAreToldApart() {
    BooleanGraph hard = RandomTree.tangled(1, 80, 80, false);
    assertTrue(
        assertThrows(
                TooComplexException.class, () -> CompiledTree.compile(hard, BUDGET.withNodes(5000)))
            .isOutOfMemory());
    assertFalse(
        assertThrows(
                TooComplexException.class, () -> CompiledTree.compile(hard, BUDGET.withSteps(5000)))
            .isOutOfMemory());
  }

  @Test
  void siftingShrinksTheBddAndKeepsEveryResult() {
    for (int seed = 0; seed < 4; seed++) {
      CompiledTree tree =
          CompiledTree.compile(RandomTree.tangled(seed, 30, 14, seed % 2 == 1), BUDGET);
      CompiledTree sifted = tree.reordered(BUDGET);
      double[] p = IntStream.range(0, 30).mapToDouble(i -> (i + 1) / 100.0).toArray();
      assertTrue(sifted.nodeCount() < tree.nodeCount());
      assertEquals(tree.probability(p), sifted.probability(p), 1e-13);
      assertEquals(
          MinimalCutSets.of(tree, BUDGET).count(), MinimalCutSets.of(sifted, BUDGET).count());
    }
  }

  @Test
  void fussellVeselyIsBoundedWhereTheBudgetEnds() {
    CompiledTree tree = CompiledTree.compile(RandomTree.tangled(2, 32, 20, false), BUDGET);
    MinimalCutSets sets = MinimalCutSets.of(tree, BUDGET);
    List<Bounds> exact = sets.fussellVesely(all(32, 0.05), BUDGET);
    List<Bounds> bounded = sets.fussellVesely(all(32, 0.05), BUDGET.withNodes(0));
    assertTrue(exact.stream().allMatch(Bounds::isExact));
    assertFalse(bounded.stream().allMatch(Bounds::isExact));
    for (int event = 0; event < 32; event++) {
      assertTrue(bounded.get(event).lower() <= exact.get(event).lower() + 1e-14);
      assertTrue(bounded.get(event).upper() >= exact.get(event).lower() - 1e-14);
    }
  }

  @Test
  void aRaceOnSeveralThreadsEndsAsItDoesOnOne() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Budget watched = Budget.ofHeap(() -> threads.add(Thread.currentThread()));
    for (int seed = 0; seed < 4; seed++) {
      BooleanGraph graph = RandomTree.tangled(seed, 40, 26, seed % 2 == 1);
      double[] p = new SplittableRandom(seed).doubles(40, 0, 0.3).toArray();
      CompiledTree alone = CompiledTree.compile(graph, Budget.ofHeap());
      CompiledTree abreast = CompiledTree.compile(graph, watched.withThreads(3));
      assertEquals(alone.nodeCount(), abreast.nodeCount());
      assertEquals(alone.probability(p), abreast.probability(p));
    }
    assertTrue(threads.size() > 2, "no tree was hard enough for a second round");
  }
}
