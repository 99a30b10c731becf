package org.ramify.analysis.dynamic.kernel;

/** Which way to settle the order of dependent failures, where the tree leaves it open. */
enum Order {
  WORST,
  BEST;

  Order opposite() {
    return this == WORST ? BEST : WORST;
  }

  /** Of two probabilities of failure, the one that this order leads to. */
  double risk(double one, double other) {
    return this == WORST ? Math.max(one, other) : Math.min(one, other);
  }
}
