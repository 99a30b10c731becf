package org.ramify.analysis.faulttree;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ramify.analysis.Context;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.analysis.faulttree.kernel.Importance;
import org.ramify.analysis.faulttree.kernel.SteepLives;
import org.ramify.analysis.faulttree.kernel.TimeIntegrals;

/**
 * How often a coherent top with repaired or tested events comes about during a mission.
 *
 * @param expected the mean number of times; empty where the integral would cost too much, or a life
 *     has steps
 * @param chanceAtMost a bound on the probability that it holds at some time
 */
public record Occurrences(OptionalDouble expected, double chanceAtMost) {
  /** An integral of importances takes about this many evaluations between two tests. */
  private static final int EVALUATIONS_PER_TEST = 1000;

  /** Empty if the logic has a negation, or a formula names the time. */
  public static Optional<Occurrences> of(
      FailureLogic logic, CompiledTree tree, double hours, Context context) {
    if (!logic.graph().isCoherent() || logic.readsTime(context.evaluator())) {
      return Optional.empty();
    }
    List<FailureLaw> laws = logic.laws(context.evaluator());
    double unrepaired = tree.probability(TimeReport.at(hours, laws, true));
    Optional<double[]> tests =
        TimeReport.testTimes(laws, hours)
            .filter(times -> hours > 0)
            .map(times -> SteepLives.cut(laws, times))
            .filter(
                times ->
                    TimeReport.evaluationsAffordable(tree) > EVALUATIONS_PER_TEST * times.length
                        && SteepLives.areResolved(laws, times));
    if (tests.isEmpty()) {
      return Optional.of(new Occurrences(OptionalDouble.empty(), unrepaired));
    }
    double expected =
        hours * TimeIntegrals.mean(time -> intensity(tree, laws, time, context), tests.get());
    double atStart = tree.probability(TimeReport.at(0, laws, false));
    return Optional.of(
        new Occurrences(OptionalDouble.of(expected), Math.min(unrepaired, atStart + expected)));
  }

  /** Each event's intensity, times the chance that the top then turns on it (Vesely 1970). */
  private static double intensity(
      CompiledTree tree, List<FailureLaw> laws, double time, Context context) {
    context.progress().checkpoint();
    List<Importance> measures = tree.importance(TimeReport.at(time, laws, false));
    return IntStream.range(0, laws.size())
        .mapToDouble(i -> measures.get(i).birnbaum() * laws.get(i).intensity(time))
        .sum();
  }
}
