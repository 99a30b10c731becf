package org.ramify.analysis.faulttree.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** One round of an {@link OrderRace} on several threads. Its winner is that of a round in turn. */
final class ParallelRound {
  private final List<BddConstruction> runners;
  private final long steps;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger winner;

  ParallelRound(List<BddConstruction> runners, long steps) {
    this.runners = runners;
    this.steps = steps;
    winner = new AtomicInteger(runners.size());
  }

  /** The first runner of the list that finishes within the steps, if any does. */
  Optional<BddConstruction> run(int threads, int levels) {
    CompletableFuture<?>[] workers = new CompletableFuture<?>[Math.min(threads, runners.size())];
    Arrays.setAll(workers, index -> DeepStack.start(levels, this::work));
    DeepStack.result(CompletableFuture.allOf(workers));
    return runners.stream().skip(winner.get()).findFirst();
  }

  private Void work() {
    for (int index = next.getAndIncrement(); index < winner.get(); index = next.getAndIncrement()) {
      if (runners.get(index).advance(steps)) {
        winner.accumulateAndGet(index, Math::min);
        runners.stream().skip(index + 1L).forEach(BddConstruction::abandon);
      }
    }
    return null;
  }
}
