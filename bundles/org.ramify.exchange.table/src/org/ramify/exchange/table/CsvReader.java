package org.ramify.exchange.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads separated text into one sheet. */
final class CsvReader {
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\"?sep=([,;|\t:])\"?[,;]*\\R", Pattern.CASE_INSENSITIVE);

  /** How exports keep Excel from reading a code as a number: ="007". */
  private static final Pattern QUOTED_CONSTANT = Pattern.compile("=\"([^\"]*)\"");

  private CsvReader() {}

  static Spreadsheet read(String file, byte[] content, ReadOptions options) throws TableException {
    List<Notice> notices = new ArrayList<>();
    String text = TextDecoding.decode(file, content, options, notices);
    Matcher declared = DECLARED_SEPARATOR.matcher(text);
    boolean isDeclared = declared.lookingAt();
    char separator = isDeclared ? declared.group(1).charAt(0) : Separator.detect(text);
    // Counted before parsing, since the parser would hold a whole overlong record in memory.
    Limits.checkCells(text.chars().filter(c -> c == separator).count(), Place.of(file));
    List<Row> rows = rows(file, isDeclared ? text.substring(declared.end()) : text, separator);
    rows.forEach(row -> warnOfSwallowedRows(file, row, separator, notices));
    Sheet sheet = new Sheet(Place.of(file), false, rows, options, separator != ';');
    return new Spreadsheet(file, List.of(sheet), List.copyOf(notices));
  }

  private static List<Row> rows(String file, String text, char separator) throws TableException {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    long cellCount = 0;
    try (CSVParser parser = CSVParser.parse(text, Separator.format(separator).build())) {
      for (CSVRecord record : parser) {
        number++;
        cellCount += record.size();
        Place place = new Place(file, "", number, 0);
        Limits.checkCells(cellCount, place);
        if (record.size() > Limits.COLUMNS) {
          throw new TableException(place, "the row has more than " + Limits.COLUMNS + " cells");
        }
        Row row = row(number, record);
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new TableException(
          new Place(file, "", number + 1, 0),
          "a quotation mark opens a cell in this row and is never closed");
    }
    return rows;
  }

  private static Row row(int number, CSVRecord record) {
    List<Cell> cells = new ArrayList<>(record.size());
    for (String field : record) {
      boolean constant = field.startsWith("=\"") && QUOTED_CONSTANT.matcher(field).matches();
      String text = constant ? field.substring(2, field.length() - 1) : FormulaGuard.restore(field);
      cells.add(Cell.of(number, cells.size(), text));
    }
    return new Row(number, cells);
  }

  /** After a quotation mark that is not closed, the rows up to the next one read as one cell. */
  private static void warnOfSwallowedRows(
      String file, Row row, char separator, List<Notice> notices) {
    int separators = row.cells().size() - 1;
    for (Cell cell : row.cells()) {
      if (separators >= 3
          && cell.text().indexOf('\n') >= 0
          && cell.text()
              .lines()
              .skip(1)
              .anyMatch(line -> looksLikeARow(line, separator, separators))) {
        notices.add(
            new Notice(
                new Place(file, "", row.number(), cell.column() + 1),
                "this quoted cell runs over lines that look like rows. If its closing quotation mark is missing, those rows are not counted"));
      }
    }
  }

  /** In prose, a space follows a comma. */
  private static boolean looksLikeARow(String line, char separator, int separators) {
    return line.replace(separator + " ", " ").chars().filter(c -> c == separator).count()
        >= separators - 1;
  }
}
