package org.ramify.analysis.uncertainty.kernel;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Shares of a function's variance by factor, where a factor is one input or a group of them.
 *
 * <p>First-order indices use the estimator of Saltelli et al. (2010) and total indices Jansen's, on
 * centred outcomes. Intervals come from the delta method for a ratio of means. They treat the rows
 * as independent, which is cautious: a Sobol sequence usually does better.
 *
 * @param base the outcomes of the two base matrices
 * @param indices one for each factor; none if the function is constant
 * @param effectiveRows how many rows the variance rests on, by the formula of Kish
 */
public record SobolIndices(Sample base, List<Index> indices, double effectiveRows) {
  /** All outcomes are kept, at eight bytes each. */
  public static final long MAX_EVALUATIONS = 20_000_000;

  /** Differences this small beside the mean are rounding error, not variance. */
  private static final double ROUNDING = 1e-14;

  /** The share that a factor explains alone, and with all its interactions. */
  public record Index(Estimate firstOrder, Estimate total) {}

  public static long evaluations(int rows, int factors) {
    return (long) rows * (factors + 2);
  }

  /**
   * Estimates the indices.
   *
   * @param factors for each factor, the numbers of its inputs
   * @param rows of each base matrix; best a power of two
   */
  public static SobolIndices estimate(
      UncertainFunction function,
      List<int[]> factors,
      int rows,
      double confidence,
      SeededChunks chunks) {
    double[][] outcomes = evaluate(function, factors, rows, chunks);
    double[] a = outcomes[factors.size()];
    double[] b = outcomes[factors.size() + 1];
    Sample base = new Sample(Doubles.concat(a, b));
    double mean = base.mean(confidence).value();
    double[] squares = new double[rows];
    Arrays.setAll(squares, r -> (square(a[r] - mean) + square(b[r] - mean)) / 2);
    if (base.standardDeviation() <= ROUNDING * Math.abs(mean)) {
      return new SobolIndices(base, List.of(), rows);
    }
    List<Index> indices = new ArrayList<>();
    double[] first = new double[rows];
    double[] total = new double[rows];
    for (int factor = 0; factor < factors.size(); factor++) {
      double[] mixed = outcomes[factor];
      Arrays.setAll(first, r -> (b[r] - mean) * (mixed[r] - a[r]));
      Arrays.setAll(total, r -> square(mixed[r] - a[r]) / 2);
      indices.add(new Index(ratio(first, squares, confidence), ratio(total, squares, confidence)));
    }
    double variance = StatUtils.mean(squares);
    double spread = Arrays.stream(squares).map(x -> square(x / variance)).sum();
    return new SobolIndices(base, List.copyOf(indices), square(rows) / spread);
  }

  /** For each factor the outcomes of A with that factor taken from B; then those of A, then B. */
  private static double[][] evaluate(
      UncertainFunction function, List<int[]> factors, int rows, SeededChunks chunks) {
    double[][] outcomes = new double[factors.size() + 2][rows];
    chunks.run(
        rows,
        () -> {
          ToDoubleFunction<double[]> evaluator = function.evaluators().get();
          SaltelliDesign design = new SaltelliDesign(function, chunks.sharedStream());
          return (row, random) -> {
            double[] a = new double[function.inputCount()];
            double[] b = new double[a.length];
            design.row(row, random, a, b);
            for (int factor = 0; factor < factors.size(); factor++) {
              chunks.cancellation().run();
              double[] mixed = a.clone();
              for (int input : factors.get(factor)) {
                mixed[input] = b[input];
              }
              outcomes[factor][row] = evaluator.applyAsDouble(mixed);
            }
            outcomes[factors.size()][row] = evaluator.applyAsDouble(a);
            outcomes[factors.size() + 1][row] = evaluator.applyAsDouble(b);
          };
        });
    return outcomes;
  }

  private static Estimate ratio(double[] numerators, double[] denominators, double confidence) {
    double denominator = StatUtils.mean(denominators);
    double ratio = StatUtils.mean(numerators) / denominator;
    double[] influence = new double[numerators.length];
    Arrays.setAll(influence, r -> (numerators[r] - ratio * denominators[r]) / denominator);
    double standardError = Math.sqrt(StatUtils.variance(influence) / influence.length);
    return Estimate.normal(ratio, standardError, confidence);
  }

  private static double square(double x) {
    return x * x;
  }
}
