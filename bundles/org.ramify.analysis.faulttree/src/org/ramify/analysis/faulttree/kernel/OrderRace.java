package org.ramify.analysis.faulttree.kernel;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Builds a BDD under several variable orders in turn, with a doubling allowance of steps, and drops
 * those that fall behind. A bad order can cost a thousand times more than a good one; the race
 * costs a few times more at worst.
 */
final class OrderRace {
  private static final long FIRST_ALLOWANCE = 1 << 16;
  private static final long STEPS_PER_NODE = 32;

  /** From this allowance on, each round drops the last runner until two are left. */
  private static final long FIRST_DROP = 1 << 18;

  /** From this allowance on, the leader runs alone. */
  private static final long LAST_DROP = 1 << 22;

  private static final Comparator<BddConstruction> LEADER_FIRST =
      Comparator.comparingInt(BddConstruction::nodesLeft)
          .thenComparingLong(BddConstruction::stepsBeforeThisGate);

  private OrderRace() {}

  /**
   * The BDD of the first order to finish.
   *
   * @throws TooComplexException if none does within the budget
   */
  static ModuleDiagram run(Decomposition.Part part, Budget budget) {
    BooleanGraph graph = part.graph();
    List<BddConstruction> runners = new ArrayList<>();
    Iterator<VariableOrder> orders = List.of(VariableOrder.values()).iterator();
    // A small module is done before the later orders are even worked out.
    Iterator<BddConstruction> entrants =
        Iterators.transform(
            orders, order -> new BddConstruction(graph, order.levels(graph), budget));
    long allowance = FIRST_ALLOWANCE + STEPS_PER_NODE * graph.size();
    while (true) {
      long steps = Math.min(allowance, budget.steps());
      Optional<BddConstruction> winner =
          !entrants.hasNext() && canRunAbreast(runners, steps, budget)
              ? new ParallelRound(runners, steps).run(budget.threads(), graph.eventCount())
              : runInTurn(runners, entrants, steps, budget);
      if (winner.isPresent()) {
        runners.clear();
        return ModuleDiagram.of(winner.get().diagram(), part, winner.get().levels());
      }
      runners.sort(LEADER_FIRST);
      runners.removeIf(BddConstruction::isOutOfNodes);
      if (runners.isEmpty()) {
        throw TooComplexException.outOfNodes(budget);
      }
      if (allowance >= budget.steps()) {
        throw TooComplexException.outOfSteps(budget);
      }
      if (runners.size() > (allowance >= LAST_DROP ? 1 : 2) && allowance >= FIRST_DROP) {
        runners.remove(runners.size() - 1);
      }
      allowance *= 2;
    }
  }

  private static Optional<BddConstruction> runInTurn(
      List<BddConstruction> runners,
      Iterator<BddConstruction> entrants,
      long steps,
      Budget budget) {
    for (int i = 0; i < runners.size() || entrants.hasNext(); i++) {
      if (i == runners.size()) {
        runners.add(entrants.next());
      }
      if (runners.get(i).advance(steps)) {
        return Optional.of(runners.get(i));
      }
      if (runners.size() > 1 && heldNodes(runners) > budget.nodes() / 2) {
        BddConstruction last = runners.stream().max(LEADER_FIRST).orElseThrow();
        i -= runners.indexOf(last) <= i ? 1 : 0;
        runners.remove(last);
      }
    }
    return Optional.empty();
  }

  /**
   * Only if the round cannot drop a runner for want of room, so that it ends as it would in turn. A
   * step makes at most one node, and a table holds at most twice its nodes.
   */
  private static boolean canRunAbreast(List<BddConstruction> runners, long steps, Budget budget) {
    return budget.threads() > 1
        && runners.size() > 1
        && 2 * (heldNodes(runners) + runners.size() * steps) <= budget.nodes() / 2;
  }

  private static long heldNodes(List<BddConstruction> runners) {
    return runners.stream().mapToLong(BddConstruction::heldNodes).sum();
  }
}
