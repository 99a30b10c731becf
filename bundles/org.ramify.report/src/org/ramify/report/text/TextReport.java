package org.ramify.report.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ramify.analysis.Attachment;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Grid;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.run.Report;
import org.ramify.model.source.Names;
import org.ramify.report.wording.ShownColumn;
import org.ramify.report.wording.Wording;

/** Results for a terminal. Findings are not in it: the command line prints them as messages. */
public final class TextReport {
  private static final int DEFAULT_ROWS = 20;

  private final Wording wording;
  private final int maxRows;
  private final Appendable out;

  private TextReport(Report report, Appendable out) throws IOException {
    this.wording = new Wording(report.currency());
    this.maxRows = maxRows(report.settings().options().get("rows"));
    this.out = out;
  }

  /** Writes every result. */
  public static void write(Report report, Appendable out) throws IOException {
    TextReport text = new TextReport(report, out);
    String gap = "";
    for (Result result : report.results()) {
      out.append(gap);
      text.write(result);
      gap = "\n";
    }
  }

  private static int maxRows(String option) throws IOException {
    if (option == null) {
      return DEFAULT_ROWS;
    } else if (option.equals("all")) {
      return Integer.MAX_VALUE;
    } else if (option.matches("\\d{1,9}")) {
      return Integer.parseInt(option);
    }
    throw new IOException("the option rows takes a whole number or all, not " + option);
  }

  private void write(Result result) throws IOException {
    String label = Wording.label(result);
    line(
        result.title()
            + ": "
            + Names.of(result.subject())
            + (label.isEmpty() ? "" : " \"" + label + "\"")
            + result.scenario().map(name -> ", under " + name).orElse(""));
    Columns values = new Columns(column -> false);
    for (Value value : result.values()) {
      String amount = Wording.content(value) + " " + wording.unitBeside(value);
      values.add(List.of(value.label(), amount.strip(), Wording.accuracy(value)));
    }
    values.writeTo(out, "  ");
    if (result.findings().stream().anyMatch(Finding::isError) && result.values().isEmpty()) {
      line("  Failed: see the errors.");
    }
    for (Table table : result.tables()) {
      write(table);
    }
    for (Grid grid : result.grids()) {
      write(grid);
    }
    if (!result.notes().isEmpty() || !result.attachments().isEmpty()) {
      line("");
    }
    for (String note : result.notes()) {
      line("  " + note);
    }
    Map<String, List<Attachment>> offered = new LinkedHashMap<>();
    result
        .attachments()
        .forEach(file -> offered.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(file));
    for (List<Attachment> files : offered.values()) {
      Attachment first = files.get(0);
      String others = files.size() == 1 ? "" : ", and " + (files.size() - 1) + " more";
      line(
          "  "
              + first.title()
              + others
              + ": --save "
              + first.name()
              + "="
              + (files.size() == 1 ? first.fileName() : "FOLDER"));
    }
  }

  private void write(Table table) throws IOException {
    line("");
    line("  " + table.title() + (table.rows().isEmpty() ? ": none" : ""));
    if (table.rows().isEmpty()) {
      return;
    }
    List<ShownColumn> shown = ShownColumn.of(table, wording);
    Columns columns = new Columns(column -> shown.get(column).numeric());
    columns.add(shown.stream().map(ShownColumn::heading).toList());
    table.rows().stream()
        .limit(maxRows)
        .forEach(row -> columns.add(shown.stream().map(column -> column.text(row)).toList()));
    columns.writeTo(out, "    ");
    if (table.rows().size() > maxRows) {
      String rest = Wording.count(table.rows().size() - maxRows, "more row");
      line("    ... " + rest + "; --option rows=all shows them");
    }
  }

  private void write(Grid grid) throws IOException {
    line("");
    line("  " + grid.title());
    Columns columns = new Columns(column -> false);
    String corner = grid.rowTitle() + " \\ " + grid.columnTitle();
    columns.add(Stream.concat(Stream.of(corner), grid.columns().stream()).toList());
    for (int row = 0; row < grid.rows().size(); row++) {
      Stream<String> cells =
          grid.cells().get(row).stream().map(cell -> cell.text().replace("\n", "; "));
      columns.add(Stream.concat(Stream.of(grid.rows().get(row)), cells).toList());
    }
    columns.writeTo(out, "    ");
  }

  private void line(String text) throws IOException {
    out.append(Columns.printable(text)).append('\n');
  }
}
