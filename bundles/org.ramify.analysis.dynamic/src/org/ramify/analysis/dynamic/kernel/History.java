package org.ramify.analysis.dynamic.kernel;

import java.util.Arrays;

/**
 * Plays one history of a tree, given each event's life and each dependency's draw. Use one instance
 * per thread.
 *
 * <p>An event fails when its age reaches its life. It ages at its dormancy factor while dormant,
 * and not at all while a restriction forbids its failure.
 */
final class History {
  /** Enough for four dependents that fall due together. */
  private static final int MOST_ORDERS = 24;

  /** An order is a number whose digits, of mixed radix, say which dependent fails next. */
  private static final int LISTED = 0;

  private static final int REVERSED = -1;

  /** By position in {@link Links#ageing}; infinite for an event that takes no part. */
  final double[] lives;

  /** By dependency. */
  final boolean[] effective;

  private final Links links;
  private final double[] dormancy;
  private final Semantics semantics;
  private final Relevance relevance;
  private final int[] initial;
  private final int[] state;
  private final boolean[] everything;
  private final int[] running;
  private final double[] left;
  private final double[] speeds;
  private int runningCount;
  private int digitsLeft;
  private double ordersOnPath;
  private double ordersSeen;
  private int earliestOrder;
  private Observer observer;

  /**
   * When the top fails, or infinity if not by the horizon, over the orders of dependent failures.
   *
   * @param isComplete whether every order that can matter was tried
   */
  record Times(
      double earliest, double latest, double listed, double reversed, boolean isComplete) {}

  /** Follows a history. */
  interface Observer {
    /** An event that could still affect the top has occurred. */
    default void occurred(int event) {}

    /** All that happens at this time has happened. */
    default void settled(double time, int[] state) {}
  }

  History(Links links, EventData data) {
    this.links = links;
    semantics = new Semantics(links);
    relevance = new Relevance(links);
    initial = semantics.initialState();
    state = initial.clone();
    everything = new boolean[links.nodes.length];
    Arrays.fill(everything, true);
    dormancy =
        Arrays.stream(links.ageing)
            .mapToDouble(node -> data.dormancy()[links.nodes[node].event()])
            .toArray();
    lives = new double[dormancy.length];
    effective = new boolean[links.dependencies.length];
    running = new int[lives.length];
    left = new double[lives.length];
    speeds = new double[lives.length];
  }

  /** When the top fails in the worst order tried, or infinity if not by the horizon. */
  double failureTime(double horizon) {
    return failureTimes(horizon).earliest();
  }

  Times failureTimes(double horizon) {
    ordersSeen = 1;
    double listed = play(horizon, LISTED);
    double reversed = ordersSeen > 1 ? play(horizon, REVERSED) : listed;
    earliestOrder = reversed < listed ? REVERSED : LISTED;
    double earliest = Math.min(listed, reversed);
    double latest = Math.max(listed, reversed);
    boolean hasMore = ordersSeen > 2 && links.hasRaces;
    for (int order = 1; hasMore && order < Math.min(ordersSeen, MOST_ORDERS); order++) {
      double time = play(horizon, order);
      earliestOrder = time < earliest ? order : earliestOrder;
      earliest = Math.min(earliest, time);
      latest = Math.max(latest, time);
    }
    return new Times(earliest, latest, listed, reversed, !hasMore || ordersSeen <= MOST_ORDERS);
  }

  /** Shows the history behind the last {@link #failureTime} to an observer. */
  void replay(double horizon, Observer watching) {
    observer = watching;
    play(horizon, earliestOrder);
    observer = null;
  }

  private double play(double horizon, int order) {
    start();
    digitsLeft = order;
    ordersOnPath = 1;
    double time = 0;
    while (true) {
      settle();
      if (observer != null) {
        observer.settled(time, state);
      }
      if (Semantics.hasFailed(state, links.top)) {
        return time;
      }
      int next = soonest();
      double wait = next < 0 ? 0 : Math.max(0, left[next] / speeds[next]);
      time += wait;
      if (next < 0 || time > horizon) {
        return Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < runningCount; i++) {
        left[i] -= wait * speeds[i];
      }
      int node = links.ageing[running[next]];
      if (observer != null && relevance.of(state)[node]) {
        observer.occurred(links.nodes[node].event());
      }
      semantics.fail(state, node);
    }
  }

  private void start() {
    System.arraycopy(initial, 0, state, 0, state.length);
    for (int i = 0; i < effective.length; i++) {
      if (!effective[i]) {
        state[links.nodes.length + i] = Semantics.VOID;
      }
    }
    runningCount = 0;
    for (int i = 0; i < lives.length; i++) {
      if (lives[i] < Double.POSITIVE_INFINITY) {
        left[runningCount] = lives[i];
        running[runningCount++] = i;
      }
    }
  }

  private void settle() {
    while (!Semantics.hasFailed(state, links.top)) {
      Semantics.Step step = semantics.next(state, everything);
      if (step == Semantics.Step.WAIT) {
        return;
      } else if (step == Semantics.Step.DRAW) {
        takeEffect(semantics.due(0));
      } else {
        semantics.fail(state, semantics.due(choose(semantics.dueCount())));
      }
    }
  }

  private int choose(int options) {
    ordersOnPath *= options;
    ordersSeen = Math.max(ordersSeen, ordersOnPath);
    if (digitsLeft == REVERSED) {
      return options - 1;
    }
    int digit = digitsLeft % options;
    digitsLeft /= options;
    return digit;
  }

  private void takeEffect(int index) {
    Dependency dependency = links.dependencies[index];
    if (observer != null) {
      boolean[] relevant = relevance.of(state);
      if (Arrays.stream(dependency.dependents())
          .anyMatch(node -> relevant[node] && !Semantics.hasFailed(state, node))) {
        observer.occurred(dependency.chance());
      }
    }
    state[links.nodes.length + index] = Semantics.EFFECTIVE;
  }

  /** Sets the speed of each running event, and finds the position of the next to fail, or -1. */
  private int soonest() {
    int soonest = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < runningCount; i++) {
      int node = links.ageing[running[i]];
      boolean ages = !Semantics.hasFailed(state, node) && semantics.mayFail(state, node);
      speeds[i] = !ages ? 0 : Semantics.isActive(state, node) ? 1 : dormancy[running[i]];
      if (speeds[i] > 0 && left[i] < shortest * speeds[i]) {
        shortest = left[i] / speeds[i];
        soonest = i;
      }
    }
    return soonest;
  }
}
