package org.ramify.analysis.common;

import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Value;

/** Where a value is known to lie: a point for an exact one. */
public record Interval(double lower, double upper) {
  /** The bounds or the confidence interval of a numeric value. */
  public static Interval of(Value value) {
    if (value.accuracy() instanceof Accuracy.Bounded bounds) {
      return new Interval(bounds.lower(), bounds.upper());
    } else if (value.accuracy() instanceof Accuracy.Simulated estimate) {
      return new Interval(estimate.lower(), estimate.upper());
    }
    double exact = value.number().orElseThrow();
    return new Interval(exact, exact);
  }

  /**
   * Whether two values differ by more than rounding and noise. Confidence intervals are doubled
   * first, to about four standard errors each: chance alone parts them less than once in 10,000.
   */
  public static boolean differ(Value a, Value b) {
    Interval first = widened(a);
    Interval second = widened(b);
    double gap = Math.max(first.lower - second.upper, second.lower - first.upper);
    double size = Math.min(Math.abs(a.number().orElseThrow()), Math.abs(b.number().orElseThrow()));
    return gap > 1e-10 * size;
  }

  private static Interval widened(Value value) {
    Interval interval = of(value);
    double centre = value.number().orElseThrow();
    return value.accuracy() instanceof Accuracy.Simulated && Double.isFinite(centre)
        ? new Interval(2 * interval.lower - centre, 2 * interval.upper - centre)
        : interval;
  }
}
