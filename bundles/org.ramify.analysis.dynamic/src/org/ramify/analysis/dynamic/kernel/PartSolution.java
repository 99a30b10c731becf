package org.ramify.analysis.dynamic.kernel;

import java.util.List;

/** What is known of one leaf of the static skeleton: a dynamic module or a plain event. */
sealed interface PartSolution permits EventSolution, MarkovSolution, SimulatedSolution {
  /** The probability of failure within the mission. */
  Estimate probability(Order order);

  /** The probability of failure by a time; a simulated part knows it only within the mission. */
  double at(double time, Order order);

  /** Whether it has dependent failures that lead to different states by their order. */
  boolean hasOpenOrder();

  List<FailureSequence> sequences(int count);
}
