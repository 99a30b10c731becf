package org.ramify.model.eval;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.ramify.model.BuiltinCall;
import org.ramify.model.source.ModelException;

/** Builds each family of distributions from its arguments. */
final class Families {
  /** Quantiles are solved for variables of unit scale, so this is close to a relative accuracy. */
  private static final double ACCURACY = 1e-14;

  private static final double FAR_TAIL = 35;

  private final BuiltinCall call;
  private final double[] a;

  private Families(BuiltinCall call, double[] arguments) {
    this.call = call;
    this.a = arguments;
  }

  static Shape of(BuiltinCall call, double[] arguments) {
    return new Families(call, arguments).build();
  }

  private Shape build() {
    require(Arrays.stream(a).allMatch(Double::isFinite), "finite arguments");
    return switch (call.getFunction()) {
      case TRIANGULAR -> triangular();
      case UNIFORM -> uniform();
      case DISCRETE -> weighted(a, DoubleStream.generate(() -> 1).limit(a.length).toArray());
      case WEIGHTED -> weighted(everyOther(0), everyOther(1));
      case HISTOGRAM -> histogram(everyOther(0), everyOther(1));
      case NORMAL -> normal();
      case LOGNORMAL -> lognormal(a[0], a[1]);
      case LOGNORMAL_EF -> errorFactor();
      case GAMMA -> gamma();
      case BETA -> beta();
      case WEIBULL -> weibull(a[0], a[1], a.length > 2 ? a[2] : 0);
      case EXPONENTIAL -> weibull(1, a[0], 0);
      default -> throw new IllegalArgumentException(call.getFunction() + " is no distribution");
    };
  }

  private Shape triangular() {
    require(a[0] <= a[1] && a[1] <= a[2], "its arguments in the order lowest, likeliest, highest");
    if (a[0] == a[2]) {
      return certain(a[0]);
    }
    return stretched(new TriangularDistribution(null, a[0], a[1], a[2]), 1);
  }

  private Shape uniform() {
    require(a[0] <= a[1], "its lowest value first");
    return a[0] == a[1] ? certain(a[0]) : histogram(a, new double[] {1});
  }

  private Shape normal() {
    require(a[1] > 0, "a standard deviation above 0");
    return shape(
            a[0], x -> standardNormal((x - a[0]) / a[1]), p -> a[0] + a[1] * standardQuantile(p))
        .withHazard(x -> standardHazard((x - a[0]) / a[1]));
  }

  private Shape lognormal(double mu, double sigma) {
    require(sigma > 0, "a sigma above 0");
    return shape(
            Math.exp(mu + sigma * sigma / 2),
            x -> x <= 0 ? 0 : standardNormal((Math.log(x) - mu) / sigma),
            p -> Math.exp(mu + sigma * standardQuantile(p)))
        .withHazard(x -> x <= 0 ? 0 : standardHazard((Math.log(x) - mu) / sigma));
  }

  private Shape errorFactor() {
    double level = a.length > 2 ? a[2] : 0.95;
    require(a[0] > 0 && a[1] > 1, "a mean above 0 and an error factor above 1");
    require(level > 0.5 && level < 1, "a level between 0.5 and 1");
    double sigma = Math.log(a[1]) / standardQuantile(level);
    Shape shape = lognormal(Math.log(a[0]) - sigma * sigma / 2, sigma);
    return shape(a[0], shape::cumulative, shape::quantile).withHazard(shape::hazard);
  }

  private Shape gamma() {
    require(a[0] > 0 && a[1] > 0, "a shape and a scale above 0");
    return stretched(new GammaDistribution(null, a[0], 1, ACCURACY), a[1])
        .withHazard(x -> gammaHazard(a[0], x / a[1]));
  }

  private Shape beta() {
    require(a[0] > 0 && a[1] > 0, "two shapes above 0");
    return stretched(new BetaDistribution(null, a[0], a[1], ACCURACY), 1);
  }

  private Shape weibull(double shape, double scale, double shift) {
    require(shape > 0 && scale > 0, "arguments above 0");
    return shape(
            shift + scale * (shape == 1 ? 1 : Math.exp(Gamma.logGamma(1 + 1 / shape))),
            x -> x <= shift ? 0 : -Math.expm1(-Math.pow((x - shift) / scale, shape)),
            p -> shift + scale * Math.pow(-Math.log1p(-p), 1 / shape))
        .withHazard(x -> x <= shift ? 0 : Math.pow((x - shift) / scale, shape));
  }

  private Shape certain(double value) {
    return shape(value, x -> x < value ? 0 : 1, p -> value);
  }

  private Shape weighted(double[] values, double[] weights) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] sorted = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    return pieces(sorted, sorted, Arrays.stream(order).mapToDouble(i -> weights[i]).toArray());
  }

  private Shape histogram(double[] bounds, double[] weights) {
    require(
        IntStream.range(1, bounds.length).allMatch(i -> bounds[i - 1] < bounds[i]),
        "bounds that rise");
    return pieces(
        Arrays.copyOf(bounds, weights.length),
        Arrays.copyOfRange(bounds, 1, bounds.length),
        weights);
  }

  /** Uniform on each piece, in rising order. A piece of no width is a single value. */
  private Shape pieces(double[] from, double[] to, double[] weights) {
    double total = Arrays.stream(weights).sum();
    require(total > 0 && Arrays.stream(weights).allMatch(w -> w >= 0), "weights of 0 or more");
    int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    return shape(
        Arrays.stream(used).mapToDouble(i -> weights[i] * (from[i] + to[i]) / 2).sum() / total,
        x ->
            Arrays.stream(used)
                    .filter(i -> x >= from[i])
                    .mapToDouble(
                        i -> weights[i] * (x >= to[i] ? 1 : (x - from[i]) / (to[i] - from[i])))
                    .sum()
                / total,
        p -> {
          double rest = p * total;
          for (int i : used) {
            if (rest <= weights[i]) {
              return from[i] + (to[i] - from[i]) * rest / weights[i];
            }
            rest -= weights[i];
          }
          return to[used[used.length - 1]];
        });
  }

  private Shape stretched(RealDistribution unit, double scale) {
    return shape(
        scale * unit.getNumericalMean(),
        x -> unit.cumulativeProbability(x / scale),
        p -> scale * unit.inverseCumulativeProbability(p));
  }

  private Shape shape(double mean, DoubleUnaryOperator cumulative, DoubleUnaryOperator quantile) {
    return new Shape(
        call.getFunction(),
        Arrays.stream(a).boxed().toList(),
        1,
        mean,
        cumulative,
        x -> -Math.log1p(-cumulative.applyAsDouble(x)),
        quantile);
  }

  private double[] everyOther(int first) {
    return IntStream.iterate(first, i -> i < a.length, i -> i + 2).mapToDouble(i -> a[i]).toArray();
  }

  private static double standardNormal(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  private static double standardHazard(double z) {
    if (z > FAR_TAIL) {
      // The first terms of Mills' ratio, where the chance of exceeding z would underflow.
      double inverse = 1 / (z * z);
      return z * z / 2
          + Math.log(z * Math.sqrt(2 * Math.PI))
          - Math.log1p(-inverse * (1 - 3 * inverse * (1 - 5 * inverse)));
    }
    return z < 0 ? -Math.log1p(-standardNormal(z)) : -Math.log(standardNormal(-z));
  }

  private static double gammaHazard(double shape, double x) {
    if (x <= shape || Double.isInfinite(x)) {
      return x <= 0 ? 0 : x > shape ? x : -Math.log1p(-Gamma.regularizedGammaP(shape, x));
    }
    double beyond = x < FAR_TAIL * FAR_TAIL * (shape + 1) ? Gamma.regularizedGammaQ(shape, x) : 0;
    // Past the least double, the first term of the tail's continued fraction.
    return beyond > Double.MIN_NORMAL
        ? -Math.log(beyond)
        : x - shape * Math.log(x) + Math.log(x + 1 - shape) + Gamma.logGamma(shape);
  }

  private static double standardQuantile(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw new ModelException(
          call, "bad-arguments", Signature.nameOf(call.getFunction()) + " needs " + what);
    }
  }
}
