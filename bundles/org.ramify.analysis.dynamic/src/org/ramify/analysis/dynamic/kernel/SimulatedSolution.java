package org.ramify.analysis.dynamic.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A module solved by rare-event simulation: P(failure) = P(condition) * P(failure | condition). The
 * first factor is exact, from a decision diagram. Only the second is simulated, with importance
 * sampling if it is small too.
 */
final class SimulatedSolution implements PartSolution {
  /** The steps of the mission at which the curve is known. */
  static final int STEPS = 50;

  private static final int CHUNKS = 40;
  private static final int SEQUENCE_TRIALS = 2500;

  private final DynamicTree tree;
  private final ConditionalTrials trials;
  private final double missionTime;
  private final Effort effort;
  private final Outcomes outcomes;
  private final LifeBias bias;
  private final int pilotTrials;
  private Estimate worst = Estimate.exact(0);
  private Estimate best = Estimate.exact(0);

  /** The failures by each trial's worst and best order, and by two orders that all trials share. */
  private final class Outcomes {
    final Failures earliest = new Failures(missionTime);
    final Failures latest = new Failures(missionTime);
    final Failures listed = new Failures(missionTime);
    final Failures reversed = new Failures(missionTime);
    boolean mayBeWorse;
    boolean mayBeBetter;

    void merge(Outcomes other) {
      earliest.merge(other.earliest);
      latest.merge(other.latest);
      listed.merge(other.listed);
      reversed.merge(other.reversed);
      mayBeWorse |= other.mayBeWorse;
      mayBeBetter |= other.mayBeBetter;
    }
  }

  /** Simulates until the interval, which misses with the given risk, is narrow enough. */
  SimulatedSolution(
      DynamicTree tree, ConditionalTrials trials, double missionTime, double risk, Effort effort) {
    this.tree = tree;
    this.trials = trials;
    this.missionTime = missionTime;
    this.effort = effort;
    outcomes = new Outcomes();
    CrossEntropy.Learnt learnt =
        isImpossible()
            ? new CrossEntropy.Learnt(trials.naturalBias(), 0)
            : CrossEntropy.learn(trials, missionTime, effort.stream(0));
    bias = learnt.bias();
    pilotTrials = learnt.trials();
    int chunkSize = Math.max(1, effort.mostTrials() / (25 * CHUNKS));
    for (int round = 0; !isImpossible() && (round == 0 || needsMore(CHUNKS * chunkSize)); round++) {
      effort.stream(1)
          .runRound(round, CHUNKS, random -> run(chunkSize, random))
          .forEach(outcomes::merge);
      worst = estimate(outcomes.earliest, risk);
    }
    if (!isImpossible()) {
      allowForHindsight(risk);
    }
  }

  private Estimate estimate(Failures failures, double risk) {
    return failures.estimate(risk, bias).times(trials.conditionProbability());
  }

  /**
   * A trial picks its order knowing what will fail later, which no real order can. So the worst
   * comes out too high and the best too low, and their intervals reach back to a fixed order.
   */
  private void allowForHindsight(double risk) {
    Estimate listed = estimate(outcomes.listed, risk);
    Estimate reversed = estimate(outcomes.reversed, risk);
    Estimate latest = estimate(outcomes.latest, risk);
    double lower = Math.min(worst.lower(), Math.max(listed.lower(), reversed.lower()));
    double upper = Math.max(latest.upper(), Math.min(listed.upper(), reversed.upper()));
    worst = new Estimate(worst.value(), lower, worst.upper());
    best = new Estimate(latest.value(), latest.lower(), upper);
  }

  private boolean isImpossible() {
    return trials.conditionProbability() == 0;
  }

  private boolean needsMore(int roundSize) {
    return worst.relativeError() > effort.precision()
        && trialCount() + roundSize <= effort.mostTrials();
  }

  private Outcomes run(int count, SplittableRandom random) {
    ConditionalTrials.Trial trial = trials.newTrial(bias);
    Outcomes found = new Outcomes();
    for (int i = 0; i < count; i++) {
      trial.draw(random);
      History.Times times = trial.history.failureTimes(missionTime);
      double weight = times.earliest() <= missionTime ? trial.weight() : 0;
      found.earliest.add(times.earliest(), weight, trial.isBiased());
      found.latest.add(times.latest(), weight, trial.isBiased());
      found.listed.add(times.listed(), weight, trial.isBiased());
      found.reversed.add(times.reversed(), weight, trial.isBiased());
      found.mayBeWorse |= !times.isComplete() && times.earliest() > missionTime;
      found.mayBeBetter |= !times.isComplete() && times.latest() <= missionTime;
    }
    return found;
  }

  /** Whether some trial left orders untried that might have gone further than this one. */
  boolean mayHaveMissed(Order order) {
    return order == Order.WORST ? outcomes.mayBeWorse : outcomes.mayBeBetter;
  }

  long trialCount() {
    return pilotTrials + outcomes.earliest.trials();
  }

  @Override
  public Estimate probability(Order order) {
    return order == Order.WORST ? worst : best;
  }

  @Override
  public boolean hasOpenOrder() {
    return worst.value() != best.value();
  }

  @Override
  public double at(double time, Order order) {
    Failures failures = order == Order.WORST ? outcomes.earliest : outcomes.latest;
    return isImpossible() ? 0 : trials.conditionProbability() * failures.shareBy(time);
  }

  @Override
  public List<FailureSequence> sequences(int count) {
    if (isImpossible()) {
      return List.of();
    }
    Map<List<String>, Double> weights = new HashMap<>();
    Map<Integer, String> names = tree.eventNames();
    int chunkSize = Math.min(SEQUENCE_TRIALS, effort.mostTrials() / (10 * CHUNKS) + 1);
    effort.stream(2)
        .runRound(0, CHUNKS, random -> observe(chunkSize, names, random))
        .forEach(
            found -> found.forEach((events, weight) -> weights.merge(events, weight, Double::sum)));
    double scale = trials.conditionProbability() / (CHUNKS * chunkSize);
    return FailureSequence.likeliest(
        weights.entrySet().stream()
            .map(entry -> FailureSequence.of(entry.getKey(), scale * entry.getValue())),
        count);
  }

  private Map<List<String>, Double> observe(
      int count, Map<Integer, String> names, SplittableRandom random) {
    ConditionalTrials.Trial trial = trials.newTrial(bias);
    Map<List<String>, Double> weights = new HashMap<>();
    for (int i = 0; i < count; i++) {
      trial.draw(random);
      if (trial.history.failureTime(missionTime) <= missionTime) {
        List<String> events = new ArrayList<>();
        trial.history.replay(
            missionTime,
            new History.Observer() {
              @Override
              public void occurred(int event) {
                events.add(names.get(event));
              }
            });
        weights.merge(events, trial.weight(), Double::sum);
      }
    }
    return weights;
  }
}
