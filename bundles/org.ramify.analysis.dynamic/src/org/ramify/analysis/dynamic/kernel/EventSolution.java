package org.ramify.analysis.dynamic.kernel;

import java.util.List;

/** A basic event outside every dynamic module. */
record EventSolution(String name, Lifetime lifetime, double missionTime) implements PartSolution {
  @Override
  public Estimate probability(Order order) {
    return Estimate.exact(lifetime.probability(missionTime));
  }

  @Override
  public boolean hasOpenOrder() {
    return false;
  }

  @Override
  public double at(double time, Order order) {
    return lifetime.probability(time);
  }

  @Override
  public List<FailureSequence> sequences(int count) {
    return List.of(FailureSequence.of(List.of(name), lifetime.probability(missionTime)));
  }
}
