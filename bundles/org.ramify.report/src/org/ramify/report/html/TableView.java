package org.ramify.report.html;

import java.util.ArrayList;
import java.util.List;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.model.source.Names;
import org.ramify.report.wording.Rounding;
import org.ramify.report.wording.ShownColumn;
import org.ramify.report.wording.Wording;

/** A table as its template reads it. */
record TableView(
    String title,
    String count,
    boolean sortable,
    boolean filterable,
    boolean landscape,
    List<Heading> headings,
    List<Line> lines) {
  /** More rows make a page slow to open, and nobody reads them there. */
  private static final int MAX_ROWS = 2000;

  private static final int LONG_TEXT = 40;

  record Heading(String text, boolean numeric) {}

  record Line(String style, String element, List<Entry> entries) {}

  /**
   * A cell.
   *
   * @param exact the unrounded number, to sort by; empty where the text is exact
   * @param remark a smaller second line
   * @param link the id of the section that the text leads to
   */
  record Entry(String text, String style, String exact, String remark, String link) {
    static Entry of(String text) {
      String style =
          text.length() > LONG_TEXT ? "long" : text.length() > LONG_TEXT / 2 ? "phrase" : "";
      return new Entry(text, style, "", "", "");
    }
  }

  /** A table that is read in the order given. */
  static TableView fixed(String title, List<Heading> headings, List<Line> lines) {
    return new TableView(title, "", false, false, headings.size() > 7, headings, lines);
  }

  static TableView of(Table table, Wording wording) {
    List<ShownColumn> columns = ShownColumn.of(table, wording);
    List<Heading> headings =
        columns.stream().map(column -> new Heading(column.heading(), column.numeric())).toList();
    List<Line> lines =
        table.rows().stream().limit(MAX_ROWS).map(row -> line(row, columns)).toList();
    int size = table.rows().size();
    String count = size == 0 ? "none" : size > 10 ? Wording.count(size, "row") : "";
    if (size > MAX_ROWS) {
      count = "the first " + MAX_ROWS + " of " + count + "; the xlsx and CSV formats have all";
    }
    return new TableView(
        table.title(), count, size > 1, size > 10, headings.size() > 9, headings, lines);
  }

  private static Line line(Table.Row row, List<ShownColumn> columns) {
    List<Entry> entries = new ArrayList<>();
    for (ShownColumn column : columns) {
      Object cell = column.cell(row);
      String text = column.text(row);
      if (cell instanceof Number && column.numeric()) {
        String shown = Rounding.grouped(text);
        String exact = cell.toString().equals(shown) ? "" : cell.toString();
        entries.add(new Entry(shown, "n", exact, "", ""));
      } else {
        entries.add(Entry.of(text));
      }
    }
    String style = row.tone() == Tone.NEUTRAL ? "" : Assets.style(row.tone());
    return new Line(style, row.element().map(Names::of).orElse(""), entries);
  }

  /** Whether the table scrolls in a frame on a screen. */
  public boolean tall() {
    return sortable && lines.size() > 25;
  }

  /** Whether there is anything under the headings. */
  public boolean filled() {
    return !lines.isEmpty();
  }
}
