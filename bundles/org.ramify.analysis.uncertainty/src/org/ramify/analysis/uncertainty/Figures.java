package org.ramify.analysis.uncertainty;

import java.util.Locale;
import org.ramify.analysis.common.Numbers;

/** Counts and percentages as they stand in a sentence. */
public final class Figures {
  private Figures() {}

  /** A whole number with its thousands marked. */
  public static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** A fraction as a percentage, with digits enough to tell it from 100%. */
  public static String percent(double fraction) {
    boolean nearOne = fraction > 0.9 && fraction < 1;
    int nines = nearOne ? (int) -Math.log10(1 - fraction) : 0;
    return Numbers.brief(100 * fraction, 4 + nines) + "%";
  }
}
