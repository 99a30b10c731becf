package org.ramify.analysis.fmeca;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Interval;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.Occurrences;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.FaultTree;
import org.ramify.model.Hazard;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** The probability of a hazard that names its cause. */
final class HazardCause {
  private static final String UNKNOWN =
      ", so the chance that it ever occurs is unknown; state the probability";

  private HazardCause() {}

  /** The chance that the cause occurs at some time of its mission; with repair, an upper bound. */
  static double probability(Hazard hazard, Context context) {
    Event cause = hazard.getCause();
    OptionalDouble hours = mission(cause, context);
    boolean isRepaired = isRepaired(cause, context);
    if (!isRepaired
        && hours.isPresent()
        && Recovery.isPossible(cause, hours.getAsDouble(), context.evaluator())) {
      throw noProbability(
          hazard,
          " can occur and cease again, through a negation or a formula of the time" + UNKNOWN);
    }
    if (cause instanceof FaultTree tree && !isRepaired) {
      return ofTree(tree, context)
          .flatMapToDouble(value -> value.number().stream())
          .findFirst()
          .orElseThrow(
              () ->
                  noProbability(
                      hazard, " gives no probability; see its own result for the reason"));
    }
    FailureLogic logic = FailureLogic.of(cause, context);
    double[] atTheEnd = logic.probabilities(context.evaluator(), hours);
    if (!isRepaired) {
      return logic.compiled().probability(atTheEnd);
    }
    return Occurrences.of(logic, logic.compiled(), hours.orElseThrow(), context)
        .orElseThrow(
            () ->
                noProbability(
                    hazard, " has repairs beside a negation or a formula of the time" + UNKNOWN))
        .chanceAtMost();
  }

  /** The ends of the interval of a bounded or simulated {@link #probability}; else none. */
  static List<Double> extremes(Hazard hazard, Context context) {
    if (!(hazard.getCause() instanceof FaultTree tree) || isRepaired(tree, context)) {
      return List.of();
    }
    return ofTree(tree, context)
        .findFirst()
        .filter(value -> !value.accuracy().equals(Accuracy.EXACT))
        .map(Interval::of)
        .map(ends -> List.of(ends.lower(), Math.min(1, ends.upper())))
        .orElse(List.of());
  }

  /** What the reader should know of a probability that is not the cause's own exact one. */
  static Optional<Finding> caveat(Hazard hazard, Context context) {
    Event cause = hazard.getCause();
    if (cause != null && isRepaired(cause, context)) {
      return Optional.of(
          Finding.info(
              hazard,
              "repaired-cause",
              Names.of(cause)
                  + " is repaired or tested, so "
                  + hazard.getName()
                  + " is rated on a bound on the chance that it occurs at any time of the mission"));
    } else if (!extremes(hazard, context).isEmpty()) {
      return Optional.of(
          Finding.warning(
              hazard,
              "inexact-probability",
              "the probability of "
                  + Names.of(cause)
                  + " is bounded or simulated; check that its whole interval gives "
                  + hazard.getName()
                  + " this level"));
    }
    return Optional.empty();
  }

  private static boolean isRepaired(Event cause, Context context) {
    Evaluator values = context.evaluator().at(mission(cause, context).orElse(0));
    return Reach.isStatic(cause, context)
        && FailureLogic.isRepaired(
            FailureLogic.of(cause, context).causes().stream()
                .flatMap(each -> each.law().read(values).stream())
                .toList());
  }

  /** That of the tree or diagram which the cause is, or stands in. */
  private static OptionalDouble mission(Event cause, Context context) {
    Expression own = Missions.stated(cause);
    return context.missionTime(own != null ? own : Missions.stated(cause.eContainer()));
  }

  private static Stream<Value> ofTree(FaultTree tree, Context context) {
    return context.results(tree).stream().flatMap(result -> result.value("probability").stream());
  }

  private static ModelException noProbability(Hazard hazard, String reason) {
    return new ModelException(hazard, "no-probability", Names.of(hazard.getCause()) + reason);
  }
}
