package org.ramify.analysis.common;

import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.util.Optional;
import org.ramify.analysis.Value;
import org.ramify.model.eval.Dimension;

/** The units of a result's values, and their dimensions. */
public final class Units {
  private static final BiMap<Dimension, String> UNITS =
      ImmutableBiMap.of(
          Dimension.NONE,
          "",
          Dimension.TIME,
          "h",
          Dimension.RATE,
          "per h",
          Dimension.MONEY,
          Value.MONEY);

  private Units() {}

  /** The unit of a value of this dimension; empty where results have none for it. */
  public static String of(Dimension dimension) {
    return UNITS.getOrDefault(dimension, "");
  }

  /** The dimension of a value in this unit, if it is one of the usual units. */
  public static Optional<Dimension> dimensionOf(String unit) {
    return Optional.ofNullable(UNITS.inverse().get(unit));
  }
}
