package org.ramify.exchange.worksheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.ramify.exchange.table.CellText;
import org.ramify.exchange.table.Place;
import org.ramify.exchange.table.TableException;

/** Decides what each column of a table is, from its header, its content and its neighbours. */
final class ColumnRecognition {
  private static final double MOSTLY_NUMBERS = 0.5;
  private static final Set<Field> REPEATABLE = EnumSet.of(Field.ITEM, Field.FACTOR, Field.COMPUTED);

  private final Block block;
  private final WorksheetOptions options;
  private final List<HeaderMatch> matches;
  private final SheetColumn[] columns;
  private final int resultsStart;

  private ColumnRecognition(Block block, WorksheetOptions options) {
    this.block = block;
    this.options = options;
    matches = block.headers().stream().map(HeaderMatch::of).toList();
    columns = new SheetColumn[matches.size()];
    resultsStart = findResultsStart();
  }

  static List<SheetColumn> of(Block block, WorksheetOptions options) throws TableException {
    ColumnRecognition recognition = new ColumnRecognition(block, options);
    recognition.applyChoices();
    recognition.assignBestMatches();
    recognition.assignActions();
    return recognition.finish();
  }

  private void applyChoices() throws TableException {
    for (Map.Entry<Field, List<String>> choice : options.columns().entrySet()) {
      for (String name : choice.getValue()) {
        assign(indexOf(name), choice.getKey());
      }
    }
  }

  /** A header wins over a column letter, since S, O and D are both. */
  private int indexOf(String name) throws TableException {
    List<String> headers = block.headers();
    return IntStream.concat(
            IntStream.range(0, headers.size())
                .filter(i -> CellText.key(headers.get(i)).equals(CellText.key(name))),
            IntStream.range(0, headers.size())
                .filter(i -> Place.columnLetters(i).equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new TableException(
                    block.sheet().place(block.headerRow()),
                    "there is no column '"
                        + name
                        + "'; the columns are "
                        + String.join(", ", headers)));
  }

  private void assignBestMatches() {
    List<Integer> byScore =
        IntStream.range(0, columns.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -matches.get(i).score()))
            .toList();
    for (int index : byScore) {
      HeaderMatch match = matches.get(index);
      Field field = byContent(index, match);
      boolean free =
          !has(field) || REPEATABLE.contains(field) && match.score() >= HeaderMatch.WHOLE;

      if (columns[index] == null
          && free
          && !match.after()
          && !isAfterAction(index)
          && !options.columns().containsKey(field)) {
        assign(index, field);
      }
    }
  }

  private Field byContent(int index, HeaderMatch match) {
    Field field = match.field();
    OptionalDouble share = block.numberShare(index);
    // Loose matches are too uncertain for figures whose unit or meaning the other words may change.
    boolean loose = match.score() < HeaderMatch.WHOLE;
    if (loose
        && field != Field.RPN
        && !field.isFactor()
        && field.content() != Field.Content.TEXT
        && field != Field.MODE) {
      return Field.OTHER;
    }
    if (!ColumnUnit.isConvertible(block.headers().get(index), field)) {
      return Field.OTHER;
    }
    if (field == Field.SEVERITY_CLASS) {
      return holdsClasses(index) ? field : Field.OTHER;
    }
    if (share.isEmpty()) {
      return field;
    }
    boolean numeric =
        share.getAsDouble() >= MOSTLY_NUMBERS
            || block.rows().stream()
                .anyMatch(row -> ColumnUnit.inCell(row.cell(index), field).isPresent());
    if (field.content() == Field.Content.NUMBER && !numeric) {
      if (field == Field.SEVERITY && holdsClasses(index)) {
        return Field.SEVERITY_CLASS;
      }
      return field == Field.DETECTION && !isOnlyCandidateForRpn(index)
          ? Field.DETECTED_BY
          : isOnlyCandidateForRpn(index) ? field : Field.OTHER;
    }
    if (numeric && (field.content() == Field.Content.TEXT || field == Field.MODE && loose)) {
      return field == Field.DETECTED_BY ? Field.DETECTION : Field.OTHER;
    }
    return field;
  }

  /** Beside an RPN, the one column named like a factor is that factor, however it is filled in. */
  private boolean isOnlyCandidateForRpn(int index) {
    Field field = matches.get(index).field();
    return field.isFactor()
        && matches.get(index).score() >= HeaderMatch.WHOLE
        && matches.stream().anyMatch(match -> match.field() == Field.RPN)
        && matches.stream().filter(match -> match.field() == field).count() == 1;
  }

  private boolean holdsClasses(int index) {
    return block.rows().stream()
        .map(row -> row.cell(index))
        .filter(cell -> !Entries.isVoid(cell))
        .allMatch(cell -> Entries.severityClass(cell.text()).isPresent());
  }

  private boolean isAfterAction(int index) {
    return index > resultsStart && isRating(matches.get(index).field());
  }

  /**
   * The action column, if ratings from its left come again to its right. All ratings there are then
   * the action's results, also one whose first column was not recognised.
   */
  private int findResultsStart() {
    List<Field> fields = matches.stream().map(HeaderMatch::field).toList();
    int action = fields.indexOf(Field.ACTION);
    Set<Field> before = new HashSet<>(fields.subList(0, Math.max(0, action)));
    boolean again =
        matches.subList(action + 1, matches.size()).stream()
            .filter(match -> match.score() >= HeaderMatch.WHOLE && isRating(match.field()))
            .anyMatch(match -> before.contains(match.field()));
    return again ? action : fields.size();
  }

  private static boolean isRating(Field field) {
    return field.isFactor() || field == Field.RPN;
  }

  /** Ratings that come again to the right of an action are the ratings after it. */
  private void assignActions() {
    for (int index = 0; index < columns.length; index++) {
      HeaderMatch match = matches.get(index);
      String header = block.headers().get(index);
      if (columns[index] != null && columns[index].field() != Field.OTHER) {
        continue;
      }
      boolean again = match.after() || match.score() >= HeaderMatch.WHOLE && isAfterAction(index);
      if (again
          && match.field().isFactor()
          && block.numberShare(index).orElse(1) >= MOSTLY_NUMBERS) {
        String factor = SheetColumn.factorName(header, match.field());
        columns[index] = new SheetColumn(index, header, Field.RATING_AFTER, factor);
      } else if (match.field().belongsToAction() && header.matches(".* \\d+")) {
        assign(index, match.field());
      }
    }
  }

  private List<SheetColumn> finish() {
    for (int index = 0; index < columns.length; index++) {
      if (columns[index] == null) {
        assign(index, Field.OTHER);
      }
    }
    return List.of(columns);
  }

  private boolean has(Field field) {
    return Arrays.stream(columns).anyMatch(column -> column != null && column.field() == field);
  }

  private void assign(int index, Field field) {
    columns[index] = SheetColumn.of(index, block.headers().get(index), field);
  }
}
