package org.ramify.analysis.dynamic;

import java.util.List;
import org.ramify.analysis.dynamic.kernel.Lifetime;
import org.ramify.model.Builtin;
import org.ramify.model.eval.Distribution;

/** A life with any distribution of the language, of whose hazard the event takes a share. */
public record StatedLife(Distribution distribution, double share) implements Lifetime {
  /** Past this hazard, the cumulative chance is too close to 1 to find the age from. */
  private static final double PRECISE_UP_TO = 20;

  @Override
  public double probability(double age) {
    return share == 0
        ? 0
        : Double.isInfinite(age) ? 1 : -Math.expm1(-share * distribution.hazard(age));
  }

  @Override
  public double quantile(double p) {
    if (share == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double hazard = -Math.log1p(-p) / share;
    return hazard > PRECISE_UP_TO ? ageAt(hazard) : distribution.quantile(-Math.expm1(-hazard));
  }

  /** By bisection on the bits of the age, which rise with it. */
  private double ageAt(double hazard) {
    long low = 0;
    long high = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (distribution.hazard(Double.longBitsToDouble(middle)) < hazard) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }

  /** The kernel's own law where it has one, since those are fast and exact far into the tail. */
  static Lifetime of(Distribution life, double share) {
    List<Double> arguments = life.arguments();
    boolean shifted = arguments.size() > 2 && arguments.get(2) != 0;
    if (life.family() == Builtin.WEIBULL && !shifted && share > 0) {
      double shape = arguments.get(0);
      double scale = arguments.get(1) * life.scale() / Math.pow(share, 1 / shape);
      return shape == 1 ? new Lifetime.Exponential(1 / scale) : new Lifetime.Weibull(shape, scale);
    } else if (life.family() == Builtin.LOGNORMAL && share == 1 && arguments.get(1) > 0) {
      return new Lifetime.Lognormal(arguments.get(0) + Math.log(life.scale()), arguments.get(1));
    } else if (life.family() == Builtin.LOGNORMAL_EF && share == 1) {
      // The mean is the median times exp(sigma^2 / 2).
      double median = life.quantile(0.5);
      return new Lifetime.Lognormal(
          Math.log(median), Math.sqrt(2 * Math.log(life.mean() / median)));
    }
    return new StatedLife(life, share);
  }
}
