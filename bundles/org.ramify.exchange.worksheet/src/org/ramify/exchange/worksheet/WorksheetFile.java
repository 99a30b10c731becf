package org.ramify.exchange.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.Notice;
import org.ramify.exchange.table.Place;
import org.ramify.exchange.table.Row;
import org.ramify.exchange.table.Sheet;
import org.ramify.exchange.table.Spreadsheet;
import org.ramify.exchange.table.TableException;

/**
 * The FMEA worksheets in a spreadsheet.
 *
 * @param worksheets none if no sheet has the header of one
 * @param readings which column was taken for what, and how the RPN is formed
 * @param warnings what is amiss in the file
 */
public record WorksheetFile(
    List<Worksheet> worksheets, List<Notice> readings, List<Notice> warnings) {

  public static WorksheetFile read(Spreadsheet book, WorksheetOptions options)
      throws TableException {
    List<Notice> readings = new ArrayList<>();
    List<Notice> warnings = new ArrayList<>(book.notices());
    Map<Set<String>, Worksheet> byFactors = new LinkedHashMap<>();
    for (Sheet sheet : chosenSheets(book, options)) {
      boolean hidden = sheet.hidden() && options.sheet().isEmpty();
      List<Block> blocks = hidden ? List.of() : Block.find(sheet, options);
      if (blocks.isEmpty() && !sheet.rows().isEmpty()) {
        String reason = hidden ? "is hidden" : "has no FMEA header";
        warnings.add(new Notice(sheet.place(), "the sheet " + reason + " and is left out"));
      }
      List<String> previousHeaders = List.of();
      for (Block block : blocks) {
        RpnFormula formula = RpnFormula.infer(block, ColumnRecognition.of(block, options), options);
        if (!block.headers().equals(previousHeaders)) {
          describe(block, formula, readings, warnings);
        }
        previousHeaders = block.headers();
        List<String> factors = factorNames(formula);
        Worksheet worksheet =
            byFactors.computeIfAbsent(
                Set.copyOf(factors),
                key -> new Worksheet(sheet.name(), new ArrayList<>(), factors, new ArrayList<>()));
        block.above().forEach(row -> worksheet.titles().add(title(row)));
        worksheet.rows().addAll(new BlockReader(block, formula, warnings).read());
      }
    }
    return new WorksheetFile(List.copyOf(byFactors.values()), readings, warnings);
  }

  static List<Sheet> chosenSheets(Spreadsheet book, WorksheetOptions options)
      throws TableException {
    return options.sheet().isEmpty()
        ? book.sheets()
        : List.of(book.requireSheet(options.sheet().get()));
  }

  /** A severity alone is no RPN, so the usual factors are then asked for and found missing. */
  private static List<String> factorNames(RpnFormula formula) {
    List<SheetColumn> factors = formula.factors();
    if (factors.size() >= 2 || factors.size() == 1 && factors.get(0).field() == Field.FACTOR) {
      return factors.stream()
          .sorted(Comparator.comparing(SheetColumn::field))
          .map(SheetColumn::factor)
          .distinct()
          .toList();
    }
    return List.of(Field.SEVERITY.id(), Field.OCCURRENCE.id(), Field.DETECTION.id());
  }

  private static void describe(
      Block block, RpnFormula formula, List<Notice> readings, List<Notice> warnings)
      throws TableException {
    Place place = block.sheet().place(block.headerRow());
    List<String> taken = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (SheetColumn column : formula.columns()) {
      String name = Place.columnLetters(column.index()) + " '" + column.header() + "'";
      String unit = ColumnUnit.of(column, block).name();
      if (ColumnUnit.isInDoubt(column.header(), column.field())) {
        warnings.add(
            new Notice(
                place,
                "the unit of column "
                    + name
                    + " is not understood, and is taken as '"
                    + unit
                    + "'. If that is wrong, write it as in 'per million h' or 'years'"));
      }
      if (column.field() == Field.OTHER) {
        if (!column.header().isEmpty()) {
          kept.add(name);
        }
      } else if (column.field() != Field.COMPUTED) {
        taken.add(name + " as " + column.meaning() + (unit.isEmpty() ? "" : " (" + unit + ")"));
      }
    }
    readings.add(
        new Notice(
            place,
            "took "
                + String.join(", ", taken)
                + (kept.isEmpty() ? "" : "; kept " + String.join(", ", kept) + " as text")));
    if (formula.percentDetected() || formula.percentFactors() > 0) {
      String detection = formula.percentDetected() ? "(100 - detection)" : "detection";
      warnings.add(
          new Notice(
              place,
              (formula.percentDetected() ? "detection is a percentage on which high is good. " : "")
                  + "The ratings were converted so that RPN = severity x occurrence x "
                  + detection
                  + List.of("", " / 100", " / 10000").get(formula.percentFactors())));
    }
  }

  private static String title(Row row) {
    return row.filled().stream().map(Cell::text).collect(Collectors.joining(" "));
  }
}
