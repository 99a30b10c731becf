package org.ramify.analysis.dynamic.kernel;

/** A number and the interval that holds the true value. An exact number is its own interval. */
public record Estimate(double value, double lower, double upper) {
  /** The confidence level of every simulated interval that the solver reports. */
  public static final double CONFIDENCE = 0.99;

  static Estimate exact(double value) {
    return new Estimate(value, value, value);
  }

  /** Half the width of the interval, as a share of the value. */
  public double relativeError() {
    return lower == upper ? 0 : (upper - lower) / (2 * value);
  }

  /** How far the value is from the farther end of its interval. */
  double margin() {
    return Math.max(upper - value, value - lower);
  }

  Estimate times(double factor) {
    return new Estimate(factor * value, factor * lower, factor * upper);
  }
}
