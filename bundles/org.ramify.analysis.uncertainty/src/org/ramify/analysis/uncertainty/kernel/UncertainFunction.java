package org.ramify.analysis.uncertainty.kernel;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * A number that depends on independent uncertain inputs.
 *
 * @param quantiles for each input, its value at a probability strictly between 0 and 1
 * @param evaluators makes the function from input values to a finite number, once for each thread
 */
public record UncertainFunction(
    List<DoubleUnaryOperator> quantiles, Supplier<ToDoubleFunction<double[]>> evaluators) {
  static final int PROBABILITY_BITS = 52;

  public int inputCount() {
    return quantiles.size();
  }

  /** The input's value at the middle of one of 2^52 equal cells, so never at probability 0 or 1. */
  double valueInCell(int input, long cell) {
    return quantiles.get(input).applyAsDouble((cell + 0.5) * 0x1p-52);
  }

  static long randomCell(SplittableRandom random) {
    return random.nextLong() >>> (Long.SIZE - PROBABILITY_BITS);
  }
}
