package org.ramify.analysis.faulttree.kernel;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The probability that an event holds at a time. Times are in hours, and rates per hour. */
public sealed interface FailureLaw {
  double at(double hours);

  /** How often per hour the event comes about at a time: its unconditional failure intensity. */
  double intensity(double hours);

  /** The law if nothing were ever tested or repaired. */
  default FailureLaw withoutRepair() {
    return this;
  }

  /** The elementary laws that this one is made of. */
  default Stream<FailureLaw> elements() {
    return Stream.of(this);
  }

  /** The same at any time. */
  record Fixed(double probability) implements FailureLaw {
    @Override
    public double at(double hours) {
      return probability;
    }

    @Override
    public double intensity(double hours) {
      return 0;
    }
  }

  /** A constant rate and no repair; {@code initial} is the chance of being failed at the start. */
  record Exponential(double initial, double rate) implements FailureLaw {
    @Override
    public double at(double hours) {
      return rate == 0 || hours == 0 ? initial : either(initial, -Math.expm1(-rate * hours));
    }

    @Override
    public double intensity(double hours) {
      return rate * (1 - at(hours));
    }
  }

  /** Any distribution of the time to failure, and no repair. */
  record Life(double initial, DoubleUnaryOperator cumulative) implements FailureLaw {
    /** Half the span of the difference that stands for the density, as a share of the time. */
    static final double STEP = 1e-7;

    @Override
    public double at(double hours) {
      return either(initial, cumulative.applyAsDouble(hours));
    }

    @Override
    public double intensity(double hours) {
      double step = STEP * hours;
      return step == 0
          ? 0
          : (1 - initial)
              * (cumulative.applyAsDouble(hours + step) - cumulative.applyAsDouble(hours - step))
              / (2 * step);
    }
  }

  /** A failure is seen at once, and repaired in an exponential time of the given mean. */
  record Repaired(double initial, double rate, double repairTime) implements FailureLaw {
    @Override
    public double at(double hours) {
      if (hours == 0 || repairTime == 0) {
        return hours == 0 ? initial : 0;
      }
      double exponent = -(rate + 1 / repairTime) * hours;
      double steady = rate * repairTime / (1 + rate * repairTime);
      return initial * Math.exp(exponent) - steady * Math.expm1(exponent);
    }

    @Override
    public double intensity(double hours) {
      return rate * (1 - at(hours));
    }

    @Override
    public FailureLaw withoutRepair() {
      return new Exponential(initial, rate);
    }
  }

  /**
   * A failure stays hidden until a test, which is perfect and takes no time. At the very time of a
   * test, the value is that just before it.
   */
  record Tested(double initial, double rate, double first, double interval, double repairTime)
      implements FailureLaw {
    /** A time that misses a test by no more than rounding counts as the time of that test. */
    public static final double ROUNDING = 1e-12;

    @Override
    public double at(double hours) {
      double tests = Math.ceil((hours * (1 - ROUNDING) - first) / interval);
      if (tests <= 0) {
        return withoutRepair().at(hours);
      }
      // From one test to the next, down' = fresh + carry * down: a geometric series.
      double fresh = -Math.expm1(-rate * interval);
      double carry = downAfterRepair(interval) - fresh;
      double kept = Math.pow(carry, tests - 1);
      double series = carry == 1 ? tests - 1 : (1 - kept) / (1 - carry);
      double down = withoutRepair().at(first) * kept + fresh * series;
      double since = hours - first - (tests - 1) * interval;
      return down * downAfterRepair(since) - (1 - down) * Math.expm1(-rate * since);
    }

    @Override
    public double intensity(double hours) {
      return rate * (1 - at(hours));
    }

    /** The chance of being down some time after a repair began: still in repair, or failed anew. */
    private double downAfterRepair(double hours) {
      if (repairTime == 0) {
        return -Math.expm1(-rate * hours);
      }
      double repairRate = 1 / repairTime;
      double slower = Math.min(rate, repairRate);
      double gap = Math.abs(repairRate - rate);
      double window = gap == 0 ? hours : -Math.expm1(-gap * hours) / gap;
      return Math.max(0, 1 - repairRate * Math.exp(-slower * hours) * window);
    }

    @Override
    public FailureLaw withoutRepair() {
      return new Exponential(initial, rate);
    }
  }

  /** Holds when any of some independent laws does. */
  record Any(List<FailureLaw> laws) implements FailureLaw {
    @Override
    public double at(double hours) {
      double any = 0;
      for (FailureLaw law : laws) {
        any = either(any, law.at(hours));
      }
      return any;
    }

    @Override
    public double intensity(double hours) {
      double sound = 1;
      double intensity = 0;
      for (FailureLaw law : laws) {
        double up = 1 - law.at(hours);
        intensity = intensity * up + sound * law.intensity(hours);
        sound *= up;
      }
      return intensity;
    }

    @Override
    public FailureLaw withoutRepair() {
      return new Any(laws.stream().map(FailureLaw::withoutRepair).toList());
    }

    @Override
    public Stream<FailureLaw> elements() {
      return laws.stream().flatMap(FailureLaw::elements);
    }
  }

  /** A fraction of the mean of some laws: the form of every common-cause event. */
  record Fraction(double fraction, List<FailureLaw> laws) implements FailureLaw {
    @Override
    public double at(double hours) {
      double sum = 0;
      for (FailureLaw law : laws) {
        sum += law.at(hours);
      }
      return fraction * sum / laws.size();
    }

    @Override
    public double intensity(double hours) {
      return fraction * laws.stream().mapToDouble(law -> law.intensity(hours)).sum() / laws.size();
    }

    @Override
    public FailureLaw withoutRepair() {
      return new Fraction(fraction, laws.stream().map(FailureLaw::withoutRepair).toList());
    }

    @Override
    public Stream<FailureLaw> elements() {
      return laws.stream().flatMap(FailureLaw::elements);
    }
  }

  /**
   * A probability's part for a share of its hazard: parts whose shares add up to 1 OR back to it.
   */
  static double hazardShare(double probability, double share) {
    return share == 1
        ? probability
        : share == 0 ? 0 : -Math.expm1(share * Math.log1p(-probability));
  }

  private static double either(double a, double b) {
    return Math.min(1, a + (1 - a) * b);
  }
}
