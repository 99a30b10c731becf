package org.ramify.exchange.worksheet;

import java.util.List;
import java.util.stream.IntStream;
import org.ramify.model.text.EditDistance;

/** How near a header is to a known one. */
final class Spelling {
  private Spelling() {}

  /** Whether two words differ by one slip of the keyboard, or by two if they are long. */
  static boolean isMisspelling(String typed, String known) {
    int allowed = known.length() >= 10 ? 2 : known.length() >= 6 ? 1 : 0;
    return allowed > 0 && EditDistance.of(typed, known, allowed + 1) <= allowed;
  }

  /** Whether each typed word begins the known word in its place, as in "fail. mode". */
  static boolean isAbbreviation(List<String> typed, List<String> known) {
    return typed.size() == known.size()
        && String.join("", typed).length() >= 3
        && IntStream.range(0, typed.size()).allMatch(i -> known.get(i).startsWith(typed.get(i)));
  }
}
