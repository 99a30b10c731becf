package org.ramify.analysis.dynamic.kernel;

import java.util.List;

/** A module solved as a Markov chain. */
final class MarkovSolution implements PartSolution {
  private final DynamicTree tree;
  private final RatedChain rated;
  private final double missionTime;
  private final Runnable checkpoint;
  private final TransientSolution worst;
  private TransientSolution best;

  MarkovSolution(DynamicTree tree, RatedChain rated, double missionTime, Runnable checkpoint) {
    this.tree = tree;
    this.rated = rated;
    this.missionTime = missionTime;
    this.checkpoint = checkpoint;
    worst = new TransientSolution(rated, Order.WORST, missionTime, checkpoint);
  }

  RatedChain rated() {
    return rated;
  }

  @Override
  public Estimate probability(Order order) {
    return Estimate.exact(at(missionTime, order));
  }

  @Override
  public boolean hasOpenOrder() {
    return rated.chain().hasChoices();
  }

  @Override
  public double at(double time, Order order) {
    if (order == Order.WORST || !hasOpenOrder()) {
      return worst.at(time);
    }
    if (best == null) {
      best = new TransientSolution(rated, Order.BEST, missionTime, checkpoint);
    }
    return best.at(time);
  }

  @Override
  public List<FailureSequence> sequences(int count) {
    return new LikeliestPaths(rated, worst, missionTime).find(count, tree.eventNames(), checkpoint);
  }
}
