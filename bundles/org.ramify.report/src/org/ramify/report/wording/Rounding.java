package org.ramify.report.wording;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Rounds numbers for readers. Files for programs get them at full precision instead. */
public final class Rounding {
  private static final int MAX_WHOLE_DIGITS = 15;
  private static final Pattern LONG_WHOLE_PART = Pattern.compile("(?<![.\\d])\\d{5,}");

  private Rounding() {}

  /**
   * A number to some significant digits. Counts are never rounded, and a number just below 1 keeps
   * the digits that tell it from 1: an availability of 0.9999999 is not shown as perfect.
   */
  public static String round(Number number, int digits) {
    return round(number, digits, RoundingMode.HALF_EVEN, false);
  }

  /** As {@link #round}, but whole digits are rounded too, since they are not known. */
  public static String estimate(double value, int digits) {
    return round(value, digits, RoundingMode.HALF_EVEN, true);
  }

  /** An interval, rounded outwards so that it still holds what it held. */
  public static String interval(double lower, double upper, int digits) {
    return round(lower, digits, RoundingMode.FLOOR, true)
        + " to "
        + round(upper, digits, RoundingMode.CEILING, true);
  }

  /** Puts commas into each number of a text that has more than four whole digits. */
  public static String grouped(String rounded) {
    return LONG_WHOLE_PART
        .matcher(rounded)
        .replaceAll(digits -> String.format(Locale.ROOT, "%,d", new BigInteger(digits.group())));
  }

  private static String round(Number number, int digits, RoundingMode mode, boolean estimate) {
    if (number instanceof Integer || number instanceof Long || number instanceof BigInteger) {
      return number.toString();
    }
    double value = number.doubleValue();
    if (Double.isNaN(value)) {
      return "undefined";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "infinite" : "-infinite";
    } else if (value == 0) {
      return "0";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    // Trailing zeros would pass for digits, unless the number is known to be an estimate.
    int kept = estimate || wholeDigits > MAX_WHOLE_DIGITS ? digits : Math.max(digits, wholeDigits);
    if (value > 0.9 && value < 1) {
      int nines = (int) -Math.log10(1 - value);
      // Beyond 15 digits lies only the rounding of sums that should be 1.
      kept = Math.min(15, Math.max(digits, nines + 3));
    }
    BigDecimal rounded = exact.round(new MathContext(kept, mode)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent < MAX_WHOLE_DIGITS) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
