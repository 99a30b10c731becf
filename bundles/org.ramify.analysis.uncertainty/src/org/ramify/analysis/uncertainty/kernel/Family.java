package org.ramify.analysis.uncertainty.kernel;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The families of distributions that can be fitted to a sample. */
public enum Family {
  /** Its parameter is the mean. */
  EXPONENTIAL,
  /** Its parameters are the shape and the scale. */
  WEIBULL,
  /** Its parameters are the mean and the standard deviation of the natural logarithm. */
  LOGNORMAL,
  /** Its parameters are the shape and the scale. */
  GAMMA,
  /** Its parameters are the mean and the standard deviation. */
  NORMAL;

  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  double logDensity(double[] p, double x) {
    return switch (this) {
      case EXPONENTIAL -> -Math.log(p[0]) - x / p[0];
      case WEIBULL ->
          Math.log(p[0] / p[1]) + (p[0] - 1) * Math.log(x / p[1]) - Math.pow(x / p[1], p[0]);
      case LOGNORMAL -> NORMAL.logDensity(p, Math.log(x)) - Math.log(x);
      case GAMMA ->
          (p[0] - 1) * Math.log(x / p[1]) - x / p[1] - Gamma.logGamma(p[0]) - Math.log(p[1]);
      case NORMAL -> -Math.pow((x - p[0]) / p[1], 2) / 2 - Math.log(p[1]) - LOG_ROOT_TWO_PI;
    };
  }

  double logSurvival(double[] p, double x) {
    if (x <= 0 && this != NORMAL) {
      return 0;
    }
    return switch (this) {
      case EXPONENTIAL -> -x / p[0];
      case WEIBULL -> -Math.pow(x / p[1], p[0]);
      case LOGNORMAL -> NORMAL.logSurvival(p, Math.log(x));
      case GAMMA -> Math.log(Gamma.regularizedGammaQ(p[0], x / p[1], 1e-14, 100_000));
      case NORMAL -> Math.log(Erf.erfc((x - p[0]) / p[1] / Math.sqrt(2)) / 2);
    };
  }

  double mean(double[] p) {
    return switch (this) {
      case EXPONENTIAL, NORMAL -> p[0];
      case WEIBULL -> p[1] * Math.exp(Gamma.logGamma(1 + 1 / p[0]));
      case LOGNORMAL -> Math.exp(p[0] + p[1] * p[1] / 2);
      case GAMMA -> p[0] * p[1];
    };
  }
}
