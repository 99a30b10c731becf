package org.ramify.model.eval;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ramify.model.Builtin;

/** A distribution given by its functions. */
record Shape(
    Builtin family,
    List<Double> arguments,
    double scale,
    double unscaledMean,
    DoubleUnaryOperator unscaledCumulative,
    DoubleUnaryOperator unscaledHazard,
    DoubleUnaryOperator unscaledQuantile)
    implements Distribution {

  /** This distribution, with a hazard that does not go through the cumulative chance. */
  Shape withHazard(DoubleUnaryOperator hazard) {
    return new Shape(
        family, arguments, scale, unscaledMean, unscaledCumulative, hazard, unscaledQuantile);
  }

  Shape scaledBy(double factor) {
    return new Shape(
        family,
        arguments,
        scale * factor,
        unscaledMean,
        unscaledCumulative,
        unscaledHazard,
        unscaledQuantile);
  }

  @Override
  public double mean() {
    return scale * unscaledMean;
  }

  @Override
  public double cumulative(double x) {
    return unscaledCumulative.applyAsDouble(x / scale);
  }

  @Override
  public double hazard(double x) {
    return unscaledHazard.applyAsDouble(x / scale);
  }

  @Override
  public double quantile(double p) {
    return scale * unscaledQuantile.applyAsDouble(p);
  }

  /** This distribution, with each thread's last quantile kept. */
  Shape rememberingQuantile() {
    ThreadLocal<double[]> memory = ThreadLocal.withInitial(() -> new double[] {Double.NaN, 0});
    DoubleUnaryOperator remembered =
        p -> {
          double[] last = memory.get();
          if (last[0] != p) {
            last[1] = unscaledQuantile.applyAsDouble(p);
            last[0] = p;
          }
          return last[1];
        };
    return new Shape(
        family, arguments, scale, unscaledMean, unscaledCumulative, unscaledHazard, remembered);
  }
}
