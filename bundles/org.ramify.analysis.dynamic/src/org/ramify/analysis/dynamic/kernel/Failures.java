package org.ramify.analysis.dynamic.kernel;

import java.util.Arrays;

/** The trials that fail within the mission, for one way of ordering dependent failures. */
final class Failures {
  private final double missionTime;
  private final Tally weighted = new Tally();
  private final Tally unbiased = new Tally();
  private final double[] byStep = new double[SimulatedSolution.STEPS + 1];

  Failures(double missionTime) {
    this.missionTime = missionTime;
  }

  void add(double failureTime, double weight, boolean isBiased) {
    double outcome = failureTime <= missionTime ? weight : 0;
    weighted.add(outcome);
    if (!isBiased) {
      unbiased.add(outcome > 0 ? 1 : 0);
    }
    if (outcome > 0) {
      double steps = failureTime == 0 ? 0 : failureTime / missionTime * SimulatedSolution.STEPS;
      byStep[(int) Math.ceil(steps)] += outcome;
    }
  }

  void merge(Failures other) {
    weighted.merge(other.weighted);
    unbiased.merge(other.unbiased);
    Arrays.setAll(byStep, step -> byStep[step] + other.byStep[step]);
  }

  long trials() {
    return weighted.trials();
  }

  /** The share of the trials that fail, with an interval that misses with the given risk. */
  Estimate estimate(double risk, LifeBias bias) {
    return bias.isNatural() ? weighted.binomial(risk) : weighted.weighted(risk, unbiased);
  }

  /** The share that has failed by the step of the mission that is nearest to a time. */
  double shareBy(double time) {
    int steps =
        time >= missionTime
            ? SimulatedSolution.STEPS
            : (int) Math.round(time / missionTime * SimulatedSolution.STEPS);
    return Arrays.stream(byStep, 0, steps + 1).sum() / trials();
  }
}
