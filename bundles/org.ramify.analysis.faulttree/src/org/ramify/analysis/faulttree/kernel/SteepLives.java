package org.ramify.analysis.faulttree.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a mission where lives rise so steeply that an integral would step over them. */
public final class SteepLives {
  /** The shares of a life's rise at which it is cut. */
  private static final double[] CUTS =
      DoubleStream.concat(
              DoubleStream.of(1e-12, 1e-9, 1e-6, 1e-3, 1 - 1e-3, 1 - 1e-6, 1 - 1e-9),
              IntStream.range(1, 20).mapToDouble(twentieth -> twentieth / 20.0))
          .toArray();

  private static final double TOLERANCE = 1e-5;

  private SteepLives() {}

  /** Ascending times from 0 to the end of a mission, with more wherever a life needs them. */
  public static double[] cut(List<FailureLaw> laws, double[] times) {
    double hours = times[times.length - 1];
    DoubleStream more =
        lives(laws)
            .filter(life -> !isResolved(life, times))
            .flatMapToDouble(life -> cuts(life, hours));
    return DoubleStream.concat(Arrays.stream(times), more).sorted().distinct().toArray();
  }

  /** Whether each life's intensity adds up to its rise over these times. That of a step cannot. */
  public static boolean areResolved(List<FailureLaw> laws, double[] times) {
    return lives(laws).allMatch(life -> isResolved(life, times));
  }

  private static DoubleStream cuts(FailureLaw life, double hours) {
    double[] cuts = Arrays.stream(CUTS).map(share -> timeOf(share, life, hours)).sorted().toArray();
    double first = cuts[0];
    double last = cuts[cuts.length - 1];
    // The difference smears a density a little past its ends.
    return first == last
        ? DoubleStream.of(first)
        : DoubleStream.concat(
            Arrays.stream(cuts),
            DoubleStream.of(
                first * (1 - FailureLaw.Life.STEP),
                Math.min(hours, last * (1 + FailureLaw.Life.STEP))));
  }

  private static Stream<FailureLaw> lives(List<FailureLaw> laws) {
    return laws.stream().flatMap(FailureLaw::elements).filter(FailureLaw.Life.class::isInstance);
  }

  private static boolean isResolved(FailureLaw life, double[] times) {
    double hours = times[times.length - 1];
    double rise = life.at(hours) - life.at(0);
    return rise == 0
        || Math.abs(hours * TimeIntegrals.mean(life::intensity, times) - rise) <= TOLERANCE * rise;
  }

  /** By bisection on the bits of the time, which rise with it. */
  private static double timeOf(double share, FailureLaw life, double hours) {
    double target = life.at(0) + share * (life.at(hours) - life.at(0));
    long low = 0;
    long high = Double.doubleToLongBits(hours);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (life.at(Double.longBitsToDouble(middle)) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
