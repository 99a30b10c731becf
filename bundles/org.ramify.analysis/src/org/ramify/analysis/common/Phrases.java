package org.ramify.analysis.common;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Parts of messages. */
public final class Phrases {
  private static final int NAMES_SHOWN = 5;

  private Phrases() {}

  /** The names of the first few items, and how many more there are. */
  public static <T> String firstFew(List<T> items, Function<T, String> name) {
    String more =
        items.size() > NAMES_SHOWN ? " and " + (items.size() - NAMES_SHOWN) + " more" : "";
    return items.stream().limit(NAMES_SHOWN).map(name).collect(Collectors.joining(", ", "", more));
  }
}
