package org.ramify.exchange.worksheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.CellText;
import org.ramify.exchange.table.Notice;
import org.ramify.exchange.table.Place;
import org.ramify.exchange.table.Row;
import org.ramify.exchange.table.Sheet;
import org.ramify.exchange.table.TableException;

/** Reads each cell of a row as what its column is. A cell that cannot be read is kept as text. */
final class CellReader {
  private static final double USUAL_TOP_RATING = 10;
  private static final double NEARLY_ALL = 0.9;
  private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|USD|EUR|GBP|CHF");
  private static final Map<String, String> SIGNS =
      Map.of("$", "USD", "\u20AC", "EUR", "\u00A3", "GBP");

  private final Sheet sheet;
  private final RpnFormula formula;
  private final List<Notice> notices;
  private final Map<SheetColumn, ColumnUnit> units = new HashMap<>();
  private final Set<SheetColumn> ratedUpToTen = new HashSet<>();
  private final Set<String> currencies = new TreeSet<>();

  CellReader(Block block, RpnFormula formula, List<Notice> notices) throws TableException {
    this.sheet = block.sheet();
    this.formula = formula;
    this.notices = notices;
    for (SheetColumn column : formula.columns()) {
      units.put(column, ColumnUnit.of(column, block));
      if (column.field().isFactor() && !formula.converts(column) && isRatedUpToTen(block, column)) {
        ratedUpToTen.add(column);
      }
    }
  }

  WorksheetRow read(Row row) throws TableException {
    WorksheetRow read =
        new WorksheetRow(
            sheet.place(row),
            new ArrayList<>(),
            new EnumMap<>(Field.class),
            new EnumMap<>(Field.class),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new LinkedHashMap<>());
    Set<String> actionColumns = new HashSet<>();
    for (Cell cell : row.cells()) {
      int index = cell.column();
      SheetColumn column =
          index < formula.columns().size()
              ? formula.columns().get(index)
              : SheetColumn.of(index, "", Field.OTHER);
      if (column.field().belongsToAction()) {
        // A column that comes a second time starts the next action.
        if (!actionColumns.add(column.meaning()) || read.actions().isEmpty()) {
          actionColumns.retainAll(Set.of(column.meaning()));
          read.actions()
              .add(new WorksheetAction(new EnumMap<>(Field.class), new LinkedHashMap<>()));
        }
      }
      if (!cell.isBlank()) {
        readCell(column, cell, read);
      }
    }
    read.actions().removeIf(action -> action.texts().isEmpty() && action.ratings().isEmpty());
    return read;
  }

  private void readCell(SheetColumn column, Cell cell, WorksheetRow row) throws TableException {
    Field field = column.field();
    switch (field) {
      case ITEM ->
          Stream.of(cell.text().split(WorksheetRow.PATH_SEPARATOR))
              .map(String::strip)
              .forEach(row.item()::add);
      case SEVERITY, OCCURRENCE, DETECTION, FACTOR -> readRating(column, cell, row, row.ratings());
      case RATING_AFTER -> readRating(column, cell, row, lastAction(row).ratings());
      case ACTION, OWNER, DUE, STATUS -> lastAction(row).texts().put(field, cell.text());
      case RATE, MTBF, SHARE, BETA, TIME, REPAIR, COST -> readFigure(column, cell, row);
      case SEVERITY_CLASS -> {
        OptionalInt severityClass = Entries.severityClass(cell.text());
        if (severityClass.isPresent()) {
          row.figures().put(field, (double) severityClass.getAsInt());
        } else {
          reject(column, cell, row, "a class from I to IV");
        }
      }
      case RPN, COMPUTED -> {}
      case OTHER -> keep(column.title(), cell, row);
      default -> row.texts().merge(field, cell.text(), (first, second) -> first + "; " + second);
    }
  }

  private void readRating(
      SheetColumn column, Cell cell, WorksheetRow row, Map<String, Double> ratings)
      throws TableException {
    OptionalDouble rating = formula.rating(sheet, column, cell);
    if (rating.isEmpty() || rating.getAsDouble() < 0) {
      reject(column, cell, row, "a rating");
      return;
    }
    ratings.put(column.factor(), rating.getAsDouble());
    if (formula.converts(column)) {
      keep(column.title() + " as entered", cell, row);
    }
    if (rating.getAsDouble() > USUAL_TOP_RATING && ratedUpToTen.contains(column)) {
      notices.add(
          new Notice(
              sheet.place(cell),
              column.factor()
                  + " is "
                  + cell.text()
                  + " in row "
                  + cell.row()
                  + ", while the column otherwise goes up to 10"));
    }
  }

  private void readFigure(SheetColumn column, Cell cell, WorksheetRow row) throws TableException {
    Field field = column.field();
    boolean fraction = field == Field.SHARE || field == Field.BETA;
    OptionalDouble number = sheet.number(cell);
    double divisor = units.get(column).divisor();
    // A cell with a percent sign already is a fraction, which the header must not scale again.
    if (cell.text().endsWith("%")) {
      divisor = fraction ? 1 : units.get(column).isPercent() ? divisor / 100 : divisor;
    }
    Optional<ColumnUnit.OwnUnit> own =
        number.isEmpty() ? ColumnUnit.inCell(cell, field) : Optional.empty();
    if (own.isPresent()) {
      number = sheet.number(own.get().number());
      divisor = own.get().unit().divisor();
    } else if (field == Field.COST) {
      noteCurrency(cell);
    }
    double value = number.orElse(-1) / divisor;
    if (value < 0
        || !Double.isFinite(value)
        || fraction && value > 1
        || field == Field.MTBF && value == 0) {
      reject(column, cell, row, fraction ? "a share from 0 to 100%" : "a positive number");
    } else {
      // Dividing by a power of ten leaves noise in the last digit, which a model should not show.
      row.figures()
          .put(
              field,
              divisor == 1 ? value : new BigDecimal(value, new MathContext(15)).doubleValue());
    }
  }

  private void noteCurrency(Cell cost) {
    Matcher sign = CURRENCY.matcher(cost.text());
    if (sign.find()
        && currencies.add(SIGNS.getOrDefault(sign.group(), sign.group()))
        && currencies.size() == 2) {
      notices.add(
          new Notice(
              sheet.place(cost),
              "the costs are in "
                  + String.join(" and in ", currencies)
                  + ", and are taken as they stand. Convert them to one currency"));
    }
  }

  private void reject(SheetColumn column, Cell cell, WorksheetRow row, String expected) {
    if (!Entries.isVoid(cell)) {
      keep(column.title() + " as entered", cell, row);
      notices.add(
          new Notice(
              sheet.place(cell),
              "'"
                  + CellText.excerpt(cell.text())
                  + "' in row "
                  + cell.row()
                  + " of column '"
                  + column.title()
                  + "' is not "
                  + expected
                  + ", and is kept as text only"));
    }
  }

  private static void keep(String title, Cell cell, WorksheetRow row) {
    boolean taken = row.others().containsKey(title);
    row.others()
        .put(taken ? title + " (" + Place.columnLetters(cell.column()) + ")" : title, cell.text());
  }

  private static WorksheetAction lastAction(WorksheetRow row) {
    return row.actions().get(row.actions().size() - 1);
  }

  private boolean isRatedUpToTen(Block block, SheetColumn column) throws TableException {
    int rated = 0;
    int upToTen = 0;
    for (Row row : block.rows()) {
      OptionalDouble rating = Entries.rating(sheet, row.cell(column.index()));
      rated += rating.isPresent() ? 1 : 0;
      upToTen += rating.isPresent() && rating.getAsDouble() <= USUAL_TOP_RATING ? 1 : 0;
    }
    return upToTen >= NEARLY_ALL * rated;
  }
}
