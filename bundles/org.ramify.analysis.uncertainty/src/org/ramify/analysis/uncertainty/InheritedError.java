package org.ramify.analysis.uncertainty;

import java.util.Optional;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Context;
import org.ramify.analysis.Response;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.InnerSimulation;
import org.ramify.analysis.uncertainty.kernel.Estimate;

/**
 * The error that a study takes over from a result that is not itself exact.
 *
 * @param below how much less than a trial's outcome the truth may be
 * @param above how much more
 * @param share a further error either way, as a share of the outcome
 */
public record InheritedError(double below, double above, double share) {
  /** The error of a response, as it shows with every input at its mean. */
  public static InheritedError of(Response response, Context context) {
    Value nominal = response.nominal();
    double value = nominal.number().orElseThrow();
    if (nominal.accuracy() instanceof Accuracy.Bounded bounds) {
      return new InheritedError(value - bounds.lower(), bounds.upper() - value, 0);
    } else if (nominal.accuracy() instanceof Accuracy.Simulated interval) {
      // All trials share a seed, so the error of their shorter simulations does not average out.
      double inTrial = response.evaluate(context.evaluator());
      double seen = Math.max(inTrial - interval.lower(), interval.upper() - inTrial);
      return inTrial == value || inTrial == 0
          ? new InheritedError(
              Math.max(0, inTrial - interval.lower()), Math.max(0, interval.upper() - inTrial), 0)
          : new InheritedError(0, 0, Math.max(InnerSimulation.PRECISION, seen / Math.abs(inTrial)));
    }
    return new InheritedError(0, 0, 0);
  }

  /** An estimate of a mean or a percentile, with this error added to its interval. */
  public Estimate widen(Estimate estimate) {
    double relative = share * Math.abs(estimate.value());
    return new Estimate(
        estimate.value(), estimate.low() - below - relative, estimate.high() + above + relative);
  }

  /** How a response that is not exact was obtained, as the start of a sentence. */
  static Optional<String> origin(Response response) {
    Accuracy accuracy = response.nominal().accuracy();
    String method = accuracy instanceof Accuracy.Bounded ? "bounded" : "simulated";
    return accuracy instanceof Accuracy.Exact
        ? Optional.empty()
        : Optional.of(response.name() + " is itself " + method + ". ");
  }
}
