package org.ramify.analysis.uncertainty;

import java.util.List;
import java.util.OptionalDouble;
import org.ramify.analysis.Context;
import org.ramify.analysis.Response;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.uncertainty.kernel.Estimate;
import org.ramify.analysis.uncertainty.kernel.MonteCarlo;
import org.ramify.analysis.uncertainty.kernel.Sample;
import org.ramify.model.Quantity;
import org.ramify.model.Uncertainty;
import org.ramify.model.source.ModelException;

/**
 * The Monte Carlo sample of an uncertainty study in one context.
 *
 * @param trialsNeeded for the accuracy that the study asks, if it asks for one
 */
record Propagation(
    Response response,
    Sample sample,
    InheritedError inherited,
    double confidence,
    OptionalDouble trialsNeeded) {
  static final double DEFAULT_CONFIDENCE = 0.95;
  private static final int PILOT_TRIALS = 1000;

  /** Aiming a little past the estimate saves another round when the deviation creeps up. */
  private static final double OVERSHOOT = 1.1;

  static Propagation of(Uncertainty study, Context context) {
    return context.cached(
        List.of(Propagation.class, study), Propagation.class, () -> run(study, context));
  }

  private static Propagation run(Uncertainty study, Context context) {
    OptionalDouble stated = context.evaluator().optional(study.getTrials());
    int usual = study.getAccuracy() == null ? Draws.DEFAULT_TRIALS : PILOT_TRIALS;
    Response response = context.response(study.getResult());
    Propagation run = run(study, context, response, (int) stated.orElse(usual));
    while (stated.isEmpty() && !run.isAccurate()) {
      double needed = run.trialsNeeded().orElseThrow();
      if (needed > MonteCarlo.MAX_TRIALS) {
        throw new ModelException(
            study.getAccuracy(),
            "too-large",
            "this accuracy needs about %s trials, and the limit is 10,000,000; ask for less"
                .formatted(Numbers.brief(needed, 2)));
      }
      int trials = (int) Math.min(MonteCarlo.MAX_TRIALS, OVERSHOOT * needed);
      run = run(study, context, response, trials);
    }
    return run;
  }

  private static Propagation run(
      Uncertainty study, Context context, Response response, int trials) {
    Sample sample = Draws.sample(response, context, trials);
    double confidence =
        context.evaluator().optional(study.getConfidence()).orElse(DEFAULT_CONFIDENCE);
    boolean relative = study.getAccuracy() instanceof Quantity q && q.getUnit().equals("%");
    double scale = relative ? Math.abs(sample.mean(confidence).value()) : 1;
    double deviation = sample.standardDeviation();
    OptionalDouble needed =
        context.evaluator().optional(study.getAccuracy()).stream()
            .map(
                a -> deviation == 0 ? 1 : MonteCarlo.trialsNeeded(deviation, a * scale, confidence))
            .findAny();
    return new Propagation(
        response, sample, InheritedError.of(response, context), confidence, needed);
  }

  boolean isAccurate() {
    return sample.size() >= trialsNeeded.orElse(0);
  }

  Estimate mean() {
    return inherited.widen(sample.mean(confidence));
  }

  Estimate percentile(double percent) {
    return inherited.widen(sample.quantile(percent / 100, confidence));
  }
}
