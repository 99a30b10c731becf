package org.ramify.analysis.common;

import org.ramify.analysis.Value;

/** Marks a value that covers only the rows with data, so that no requirement passes on a gap. */
public final class Incomplete {
  private Incomplete() {}

  /** A count to which each of some undecided rows may add one. */
  public static Value count(String name, String label, long known, long undecided) {
    Value value = Value.of(name, label, known);
    return undecided == 0 ? value : value.bounded(known, known + undecided);
  }

  /** A highest value or a sum, which a row without data may raise by any amount. */
  public static Value atLeast(Value value, boolean hasGaps) {
    return hasGaps ? value.bounded(value.number().orElseThrow(), Double.POSITIVE_INFINITY) : value;
  }
}
