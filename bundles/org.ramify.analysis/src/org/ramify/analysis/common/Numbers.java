package org.ramify.analysis.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as messages show them. */
public final class Numbers {
  private Numbers() {}

  /** At most ten digits, so that the noise of rounding does not show. */
  public static String brief(double value) {
    return brief(value, 10);
  }

  /** At most the given digits, in a form that the language reads. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < 9
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** A whole number with its thousands marked. */
  public static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** A fraction as a percentage, with digits enough to tell it from 100%. */
  public static String percent(double fraction) {
    return brief(100 * fraction, digitsBelowOne(fraction, 4)) + "%";
  }

  /** The given digits, and one more for each leading nine of a number just below 1. */
  public static int digitsBelowOne(double value, int digits) {
    return value > 0.9 && value < 1 ? digits + (int) -Math.log10(1 - value) : digits;
  }
}
