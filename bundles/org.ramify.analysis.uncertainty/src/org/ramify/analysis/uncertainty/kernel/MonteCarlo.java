package org.ramify.analysis.uncertainty.kernel;

import java.util.function.ToDoubleFunction;

/**
 * Monte Carlo over uncertain inputs. Each trial draws every input once and evaluates the function.
 * Trials are independent, so the usual intervals hold, and a longer run starts with the trials of a
 * shorter one.
 */
public final class MonteCarlo {
  public static final int MAX_TRIALS = 10_000_000;

  private MonteCarlo() {}

  /** Samples the function. */
  public static Sample sample(UncertainFunction function, int trials, SeededChunks chunks) {
    double[] outcomes = new double[trials];
    chunks.run(
        trials,
        () -> {
          ToDoubleFunction<double[]> evaluator = function.evaluators().get();
          return (trial, random) -> {
            double[] inputs = new double[function.inputCount()];
            for (int i = 0; i < inputs.length; i++) {
              inputs[i] = function.valueInCell(i, UncertainFunction.randomCell(random));
            }
            outcomes[trial] = evaluator.applyAsDouble(inputs);
          };
        });
    return new Sample(outcomes);
  }

  /**
   * The least n with n > (sigma z / accuracy)^2 (Costantino et al. 2024, section 3.2): the trials
   * that put the mean within {@code accuracy} of its true value at this confidence.
   */
  public static double trialsNeeded(double deviation, double accuracy, double confidence) {
    double root = deviation * Estimate.criticalValue(confidence) / accuracy;
    return Math.floor(root * root) + 1;
  }
}
