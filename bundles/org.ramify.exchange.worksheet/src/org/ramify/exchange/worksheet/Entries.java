package org.ramify.exchange.worksheet;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.CellText;
import org.ramify.exchange.table.Sheet;
import org.ramify.exchange.table.TableException;

/** The habits with which people fill in cells. */
final class Entries {
  /** A rating picked from a list, such as "7 - High". */
  private static final Pattern LABELLED = Pattern.compile("(\\d{1,3}) ?[-\u2013:=(] ?\\p{L}\\D*");

  private static final int MAX_MARK_LENGTH = 14;
  private static final List<String> CLASSES = List.of("i", "ii", "iii", "iv");
  private static final List<String> CLASS_NAMES =
      List.of("catastrophic", "critical", "marginal", "minor");

  private Entries() {}

  /** Whether a cell is blank or says that it has no value. */
  static boolean isVoid(Cell cell) {
    return cell.isBlank() || isMark(cell, Vocabulary.NOT_APPLICABLE);
  }

  static boolean isDitto(Cell cell) {
    return isMark(cell, Vocabulary.AS_ABOVE);
  }

  static boolean isSummary(Cell cell) {
    return isMark(cell, Vocabulary.SUMMARIES);
  }

  static boolean isRating(Sheet sheet, Cell cell) {
    return sheet.isNumber(cell) || LABELLED.matcher(cell.text()).matches();
  }

  static OptionalDouble rating(Sheet sheet, Cell cell) throws TableException {
    Matcher labelled = LABELLED.matcher(cell.text());
    return labelled.matches()
        ? OptionalDouble.of(Integer.parseInt(labelled.group(1)))
        : sheet.number(cell);
  }

  private static boolean isMark(Cell cell, Set<String> marks) {
    String text = cell.text();
    return !text.isEmpty()
        && text.length() <= MAX_MARK_LENGTH
        && !Character.isDigit(text.charAt(0))
        && marks.contains(CellText.key(text));
  }

  /** The MIL-STD-1629A class, 1 to 4, of a text such as "II", "Class II" or "Critical". */
  static OptionalInt severityClass(String text) {
    String words = CellText.words(text).replaceFirst("^(class|category|cat) ", "");
    String first = words.replaceFirst(" .*", "").replace("negligible", "minor");
    int index = Math.max(CLASSES.indexOf(first), CLASS_NAMES.indexOf(first));
    return index >= 0
        ? OptionalInt.of(index + 1)
        : first.matches("[1-4]") ? OptionalInt.of(Integer.parseInt(first)) : OptionalInt.empty();
  }
}
