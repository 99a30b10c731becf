package org.ramify.model.eval;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A unit of measure: a value in it is multiplied and divided by these to give base units. The two
 * are kept apart so that 60% is exactly the number that 0.6 is.
 */
public record Unit(double multiplier, double divisor, Dimension dimension) {
  private static final double HOURS_PER_YEAR = 8760;

  /** A study reads the same few units millions of times. */
  private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

  /**
   * Reads a unit as the language writes it, such as "min" or "per million h".
   *
   * @throws IllegalArgumentException if it is none
   */
  public static Unit parse(String text) {
    Unit known = KNOWN.get(text);
    return known != null ? known : KNOWN.computeIfAbsent(text, Unit::read);
  }

  private static Unit read(String text) {
    if (text.startsWith("per ")) {
      String[] words = text.split(" ");
      Unit base = read(words[words.length - 1]);
      double count = words.length == 2 ? 1 : count(words[1]);
      return new Unit(base.divisor, base.multiplier * count, base.dimension.power(-1));
    }
    return switch (text) {
      case "%" -> new Unit(1, 100, Dimension.NONE);
      case "FIT" -> new Unit(1, 1e9, Dimension.RATE);
      case "USD", "EUR", "GBP" -> new Unit(1, 1, Dimension.MONEY);
      case "s" -> new Unit(1, 3600, Dimension.TIME);
      case "min" -> new Unit(1, 60, Dimension.TIME);
      case "h", "hour", "hours" -> new Unit(1, 1, Dimension.TIME);
      case "day", "days" -> new Unit(24, 1, Dimension.TIME);
      case "year", "years" -> new Unit(HOURS_PER_YEAR, 1, Dimension.TIME);
      case "cycle", "cycles" -> new Unit(1, 1, Dimension.CYCLES);
      default -> throw new IllegalArgumentException("\"" + text + "\" is not a unit");
    };
  }

  /** Converts a value in this unit to base units. */
  public double toBase(double value) {
    return value * multiplier / divisor;
  }

  private static double count(String word) {
    return switch (word) {
      case "thousand" -> 1e3;
      case "million" -> 1e6;
      case "billion" -> 1e9;
      default -> throw new IllegalArgumentException("\"" + word + "\" is not a multiple");
    };
  }
}
