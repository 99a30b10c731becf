package org.ramify.exchange.worksheet;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ramify.exchange.table.CellText;

/**
 * The field that the text of a header suggests.
 *
 * @param score 1 for a known header, less for one that is only like it
 * @param after whether the header says that this is the value after an action
 */
record HeaderMatch(Field field, double score, boolean after) {
  static final double EXACT = 1;

  /** From here up the whole header was recognised, not just some words in it. */
  static final double WHOLE = 0.7;

  static final HeaderMatch NONE = new HeaderMatch(Field.OTHER, 0, false);

  private static final double WITHOUT_BRACKETS = 0.9;
  private static final double ABBREVIATED = 0.8;
  private static final double CONTAINED = 0.4;
  private static final int MAX_LENGTH = 100;
  private static final Pattern BRACKETS = Pattern.compile("\\([^)]*\\)|\\[[^]]*]");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Map<List<String>, Field> PHRASES = new LinkedHashMap<>();
  private static final Map<String, Field> KEYS = new HashMap<>();

  static {
    Vocabulary.HEADERS.forEach(
        (field, headers) -> {
          for (String header : headers) {
            PHRASES.putIfAbsent(words(header), field);
            KEYS.putIfAbsent(String.join("", words(header)), field);
          }
          KEYS.putIfAbsent(String.join("", words(field.header())), field);
        });
  }

  static HeaderMatch of(String header) {
    if (header.isEmpty()
        || header.length() > MAX_LENGTH
        || header.endsWith(SheetColumn.NOTE_MARK)) {
      return NONE;
    }
    if (header.endsWith(SheetColumn.COMPUTED_MARK)) {
      return new HeaderMatch(Field.COMPUTED, EXACT, false);
    }
    List<String> all = words(header);
    List<String> rest = all.stream().filter(word -> !Vocabulary.AFTER.contains(word)).toList();
    if (rest.size() < all.size()) {
      HeaderMatch rating = best(rest, rest);
      if (rating.field.isFactor() || rating.field == Field.RPN) {
        return new HeaderMatch(rating.field, rating.score, true);
      }
    }
    // East Asian keyboards type brackets of full width.
    String narrow = Normalizer.normalize(header, Normalizer.Form.NFKC);
    return best(all, words(BRACKETS.matcher(narrow).replaceAll(" ")));
  }

  /** A quick test for a header spelled exactly like a known one. */
  static boolean isKnown(String text) {
    return text.length() <= MAX_LENGTH / 2 && KEYS.containsKey(String.join("", words(text)));
  }

  private static HeaderMatch best(List<String> all, List<String> unbracketed) {
    if (KEYS.containsKey(String.join("", all))) {
      return new HeaderMatch(KEYS.get(String.join("", all)), EXACT, false);
    }
    List<String> words = unbracketed.stream().filter(word -> !word.matches("\\d+")).toList();
    String key = String.join("", words);
    if (KEYS.containsKey(key)) {
      return new HeaderMatch(KEYS.get(key), WITHOUT_BRACKETS, false);
    }
    if (words.size() > 1 && words.get(words.size() - 1).equals("rating")) {
      HeaderMatch named = best(words.subList(0, words.size() - 1), List.of());
      return named.field.isFactor() ? named : new HeaderMatch(Field.FACTOR, WHOLE, false);
    }
    HeaderMatch best = NONE;
    for (Map.Entry<List<String>, Field> known : PHRASES.entrySet()) {
      double score = likeness(words, all, known.getKey());
      if (score > best.score) {
        best = new HeaderMatch(known.getValue(), score, false);
      }
    }
    return best;
  }

  private static double likeness(List<String> words, List<String> all, List<String> known) {
    String knownKey = String.join("", known);
    if (Spelling.isAbbreviation(words, known)) {
      // Of the words that an abbreviation begins, the shortest is the likeliest.
      return ABBREVIATED - 0.001 * knownKey.length();
    }
    if (Spelling.isMisspelling(String.join("", words), knownKey)) {
      return WHOLE;
    }
    // Of several known phrases in a header, the one with the most words and letters is meant.
    return knownKey.length() >= 3 && Collections.indexOfSubList(all, known) >= 0
        ? CONTAINED + 0.05 * known.size() + 0.001 * knownKey.length()
        : 0;
  }

  /** The telling words of a header, each without a plural s. */
  private static List<String> words(String header) {
    String spaced = CellText.words(CAMEL_HUMP.matcher(header).replaceAll(" "));
    if (spaced.isEmpty()) {
      return List.of(header.strip());
    }
    List<String> all = List.of(spaced.split(" "));
    List<String> telling = all.stream().filter(word -> !Vocabulary.FILLERS.contains(word)).toList();
    boolean onlyLetter =
        telling.stream().allMatch(w -> w.matches("\\d+") || Vocabulary.AFTER.contains(w));
    return (onlyLetter ? all : telling)
        .stream()
            .map(w -> w.length() > 3 && w.endsWith("s") ? w.substring(0, w.length() - 1) : w)
            .toList();
  }
}
