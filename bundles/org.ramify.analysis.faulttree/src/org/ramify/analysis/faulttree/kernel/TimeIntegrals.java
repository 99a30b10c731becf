package org.ramify.analysis.faulttree.kernel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrals over time, by Gaussian rules on intervals that are halved until they agree. */
public final class TimeIntegrals {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10);
  private static final double TOLERANCE = 1e-10;
  private static final Rule OPEN = new Rule(GAUSS, 16);

  /** It takes in both ends, so that no step of a falling function can hide beside one. */
  private static final Rule CLOSED = new Rule(lobatto(), 40);

  private static final double FOREVER = 1e300;

  /** A survival that was found as 1 - failure is only rounding error below this. */
  private static final double NEGLIGIBLE = 1e-13;

  private TimeIntegrals() {}

  /** The mean of a life, from its survival function; infinite if that does not fall to zero. */
  public static double meanLife(DoubleUnaryOperator survival) {
    double initial = survival.applyAsDouble(0);
    if (initial == 0 || survival.applyAsDouble(FOREVER) > NEGLIGIBLE * initial) {
      return initial == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double median = 1;
    while (survival.applyAsDouble(median) > initial / 2) {
      median *= 2;
    }
    while (survival.applyAsDouble(median) < initial / 2 && median > 1 / FOREVER) {
      median /= 2;
    }
    double start = median / (1 << 16);
    double sum = CLOSED.integrate(survival, 0, start, TOLERANCE * median * initial);
    for (; survival.applyAsDouble(start) > NEGLIGIBLE * initial; start *= 2) {
      double allowed = TOLERANCE * (median * initial + sum);
      sum += CLOSED.integrate(survival, start, 2 * start, allowed);
    }
    return sum;
  }

  /**
   * The mean of a function that is smooth between the given ascending times, but may change fast
   * just after each.
   */
  public static double mean(DoubleUnaryOperator function, double[] times) {
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      // Pieces that shrink towards the start see a repair that a coarse rule would step over.
      double end = times[i];
      for (int piece = 3; piece >= 0; piece--) {
        double start = piece == 0 ? times[i - 1] : times[i - 1] + (end - times[i - 1]) / 32;
        double whole = OPEN.once(function, start, end);
        sum += OPEN.refine(function, start, end, whole, TOLERANCE * (sum + whole), 0);
        end = start;
      }
    }
    return sum / (times[times.length - 1] - times[0]);
  }

  /** The Gauss-Lobatto rule of seven points. */
  private static GaussIntegrator lobatto() {
    double inner = Math.sqrt((5 - 2 * Math.sqrt(5.0 / 3)) / 11);
    double outer = Math.sqrt((5 + 2 * Math.sqrt(5.0 / 3)) / 11);
    double heavy = (124 + 7 * Math.sqrt(15)) / 350;
    double light = (124 - 7 * Math.sqrt(15)) / 350;
    return new GaussIntegrator(
        new double[] {-1, -outer, -inner, 0, inner, outer, 1},
        new double[] {1.0 / 21, light, heavy, 256.0 / 525, heavy, light, 1.0 / 21});
  }

  private record Rule(GaussIntegrator points, int mostHalvings) {
    double integrate(DoubleUnaryOperator f, double from, double to, double allowed) {
      return refine(f, from, to, once(f, from, to), allowed, 0);
    }

    double refine(
        DoubleUnaryOperator f, double from, double to, double whole, double allowed, int halvings) {
      // Off the centre, or the errors of two like steps near the ends would cancel.
      double middle = from + (to - from) * (Math.sqrt(2) / 3);
      double left = once(f, from, middle);
      double right = once(f, middle, to);
      if (halvings == mostHalvings || Math.abs(left + right - whole) <= allowed) {
        return left + right;
      }
      return refine(f, from, middle, left, allowed, halvings + 1)
          + refine(f, middle, to, right, allowed, halvings + 1);
    }

    double once(DoubleUnaryOperator f, double from, double to) {
      double half = (to - from) / 2;
      return half * points.integrate(x -> f.applyAsDouble(from + half * (x + 1)));
    }
  }
}
