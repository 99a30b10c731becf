package org.ramify.analysis.faulttree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Charts;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.analysis.faulttree.kernel.SteepLives;
import org.ramify.analysis.faulttree.kernel.TimeIntegrals;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** What an exact solution says about time: the curve, the mean life, and the effect of repair. */
final class TimeReport {
  private static final int CURVE_STEPS = 50;
  private static final int MOST_TESTS = 1000;

  /** Where a curve is sampled in the interval after a test, to draw the drop and the repair. */
  private static final double[] AFTER_TEST = {0, 1e-6, 0.01, 0.03, 0.1};

  /** The most node visits that one integral or curve may cost. */
  private static final double MOST_WORK = 5e8;

  private static final int WORK_PER_CAUSE = 20;
  private static final int EVALUATIONS_PER_LIFE = 1500;
  private static final int EVALUATIONS_PER_TEST = 150;

  private final FailureLogic logic;
  private final CompiledTree tree;
  private final Context context;
  private final boolean success;
  private final boolean readsTime;
  private final double evaluationsAffordable;

  /** With {@code success}, the headline is a reliability, without repair. */
  TimeReport(FailureLogic logic, CompiledTree tree, Context context, boolean success) {
    this.logic = logic;
    this.tree = tree;
    this.context = context;
    this.success = success;
    readsTime = logic.readsTime(context.evaluator());
    evaluationsAffordable = evaluationsAffordable(tree);
  }

  static double evaluationsAffordable(CompiledTree tree) {
    return MOST_WORK / (1 + tree.nodeCount() + (double) WORK_PER_CAUSE * tree.eventCount());
  }

  static double meanLife(List<FailureLaw> laws, CompiledTree.Evaluator evaluator) {
    return TimeIntegrals.meanLife(hours -> evaluator.complementProbability(at(hours, laws, true)));
  }

  static double[] at(double hours, List<FailureLaw> laws, boolean withoutRepair) {
    double[] probabilities = new double[laws.size()];
    Arrays.setAll(
        probabilities, i -> (withoutRepair ? laws.get(i).withoutRepair() : laws.get(i)).at(hours));
    return probabilities;
  }

  void addTo(Result.Builder result, OptionalDouble mission) {
    List<FailureLaw> laws = logic.laws(context.evaluator().at(mission.orElse(0)));
    if (!readsTime && !FailureLogic.needsTime(laws)) {
      return;
    }
    boolean repaired = FailureLogic.isRepaired(laws);
    if (mission.isPresent()) {
      result.add(Value.of("missionTime", "Mission time", mission.getAsDouble()).in("h"));
      addMission(result, mission.getAsDouble(), laws, repaired);
    }
    // A common-cause split is a split of probabilities, and does not hold over a whole life.
    if ((success || !repaired)
        && !readsTime
        && logic.graph().isCoherent()
        && laws.stream().noneMatch(FailureLaw.Fraction.class::isInstance)
        && evaluationsAffordable > EVALUATIONS_PER_LIFE) {
      result.add(
          Value.of("mttf", "Mean time to failure", meanLife(laws, tree.evaluator())).in("h"));
    }
  }

  private void addMission(
      Result.Builder result, double hours, List<FailureLaw> laws, boolean repaired) {
    CompiledTree.Evaluator evaluator = tree.evaluator();
    Optional<double[]> tests = testTimes(laws, hours);
    if (repaired && success) {
      double available = evaluator.complementProbability(at(hours, laws, false));
      result.add(Value.of("availability", "Availability at the end", available));
      result.note("Reliability and mean life credit no repair; availability does.");
    } else if (repaired) {
      result.note(
          "With repair, the probability is that of being failed at the end of the mission; it may be higher before.");
      tests
          .filter(times -> hours > 0)
          .map(times -> SteepLives.cut(laws, times))
          .filter(times -> evaluationsAffordable > EVALUATIONS_PER_TEST * times.length)
          .map(times -> TimeIntegrals.mean(t -> valueAt(t, laws, evaluator), times))
          .ifPresent(mean -> addMean(result, mean, valueAt(hours, laws, evaluator)));
      if (!context.settings().probabilityOnly()) {
        Occurrences.of(logic, tree, hours, context).stream()
            .flatMapToDouble(found -> found.expected().stream())
            .forEach(
                count ->
                    result.add(
                        Value.of("expectedFailures", "Expected failures in the mission", count)));
      }
    }
    if (hours == 0 || evaluationsAffordable < CURVE_STEPS) {
      return;
    }
    SortedSet<Double> times = new TreeSet<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      times.add(hours * step / CURVE_STEPS);
    }
    if (!success
        && tests.isPresent()
        && evaluationsAffordable > AFTER_TEST.length * tests.get().length) {
      double[] at = tests.get();
      for (int i = 1; i < at.length - 1; i++) {
        for (double part : AFTER_TEST) {
          times.add(at[i] + part * (at[i + 1] - at[i]));
        }
      }
    }
    addCurve(result, times, laws, evaluator);
  }

  private void addMean(Result.Builder result, double mean, double atTheEnd) {
    result.add(Value.of("meanProbability", "Mean over the mission", mean));
    if (mean > 1.05 * atTheEnd) {
      result.add(
          Finding.warning(
              logic.top(),
              "higher-before",
              Names.of(logic.top())
                  + " has "
                  + Numbers.brief(atTheEnd, 3)
                  + " at the end of the mission but "
                  + Numbers.brief(mean, 3)
                  + " on average, as after a recent test; judge it by meanProbability"));
    }
  }

  private void addCurve(
      Result.Builder result,
      SortedSet<Double> times,
      List<FailureLaw> laws,
      CompiledTree.Evaluator evaluator) {
    List<Chart.Point> points = new ArrayList<>();
    try {
      times.forEach(time -> points.add(Chart.Point.at(time, valueAt(time, laws, evaluator))));
    } catch (ModelException undefined) {
      result.note("There is no curve, since at an earlier time " + undefined.getMessage() + ".");
      return;
    }
    String quantity = success ? "Reliability" : "Probability";
    result.add(
        Charts.overTime(
            success ? "reliabilityOverTime" : "probabilityOverTime",
            quantity + " over time",
            quantity,
            logic.top(),
            points));
  }

  private double valueAt(double hours, List<FailureLaw> laws, CompiledTree.Evaluator evaluator) {
    context.progress().checkpoint();
    double[] p = at(hours, readsTime ? logic.laws(context.evaluator().at(hours)) : laws, success);
    return success ? evaluator.complementProbability(p) : evaluator.probability(p);
  }

  /** The start, every test, and the end; empty if the tests are too many. */
  static Optional<double[]> testTimes(List<FailureLaw> laws, double hours) {
    SortedSet<Double> times = new TreeSet<>(List.of(0.0, hours));
    for (FailureLaw law : laws.stream().flatMap(FailureLaw::elements).toList()) {
      if (law instanceof FailureLaw.Tested tested) {
        for (int n = 0; tested.first() + n * tested.interval() < hours; n++) {
          times.add(tested.first() + n * tested.interval());
          if (n > MOST_TESTS || times.size() > MOST_TESTS) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(times.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
