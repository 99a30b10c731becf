package org.ramify.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.model.Model;
import org.ramify.model.source.Names;
import org.ramify.report.drawing.Captions;
import org.ramify.report.drawing.Plate;
import org.ramify.report.wording.Rounding;
import org.ramify.report.wording.Wording;

/**
 * One result as its template reads it.
 *
 * @param detail tells it from others in the list of contents, beside its subject
 */
record SectionView(
    String id,
    String analysis,
    String subject,
    String label,
    String detail,
    List<FindingView> findings,
    List<Card> cards,
    List<PlateView> plates,
    List<ChartView> charts,
    List<GridView> grids,
    List<TableView> tables,
    List<String> notes) {
  private static final int MAX_FINDINGS = 8;
  private static final int OPEN_GRIDS = 4;

  /** One value. */
  record Card(String caption, String text, String unit, String accuracy, String exact) {
    static Card of(Value value, Wording wording) {
      boolean number = value.content() instanceof Number;
      String text = Wording.content(value);
      return new Card(
          value.label(),
          number ? Rounding.grouped(text) : text,
          wording.unitBeside(value),
          // A line must not break inside an exponent.
          Rounding.grouped(Wording.accuracy(value)).replace("e-", "e\u2011"),
          number ? value.content().toString() : "");
    }

    /** Whether the value is too long for large type. */
    public boolean wordy() {
      return text.length() > 16;
    }
  }

  /** The heat maps and timelines that are shown at once. */
  public List<GridView> firstGrids() {
    return grids.subList(0, grids.size() - foldedGrids());
  }

  /** Those that are folded away on a screen. */
  public List<GridView> laterGrids() {
    return grids.subList(grids.size() - foldedGrids(), grids.size());
  }

  /** How many are folded away. */
  public int foldedGrids() {
    return Math.max(0, grids.size() - OPEN_GRIDS);
  }

  static SectionView of(String id, Result result, Wording wording, Progress progress) {
    progress.report("Drawing " + Names.of(result.subject()), Double.NaN);
    List<PlateView> plates =
        result.drawings().stream()
            .map(
                drawing ->
                    Plate.of(drawing, new Captions(drawing, Map.of(), result.tables()), progress))
            .filter(plate -> !plate.sheets().isEmpty())
            .map(PlateView::of)
            .toList();
    List<FindingView> findings =
        result.findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .limit(MAX_FINDINGS)
            .map(each -> new FindingView(each.severity(), each.message(), "", each.code(), "", ""))
            .collect(Collectors.toCollection(ArrayList::new));
    if (result.findings().size() > MAX_FINDINGS) {
      String rest = "and " + Wording.count(result.findings().size() - MAX_FINDINGS, "more finding");
      findings.add(new FindingView(Finding.Severity.INFO, rest, "", "", "", ""));
    }
    String analysis = result.title() + result.scenario().map(name -> ", under " + name).orElse("");
    String label = Wording.label(result);
    String detail = analysis;
    if (result.subject() instanceof Model && !label.isEmpty()) {
      detail = analysis + ", " + label;
    } else if (Names.of(result.subject()).equals(analysis) && !label.isEmpty()) {
      detail = label;
    }
    return new SectionView(
        id,
        analysis,
        Names.of(result.subject()),
        label,
        detail,
        findings,
        result.values().stream().map(value -> Card.of(value, wording)).toList(),
        plates,
        result.charts().stream().map(chart -> ChartView.of(chart, wording)).toList(),
        result.grids().stream().map(GridView::of).toList(),
        result.tables().stream().map(table -> TableView.of(table, wording)).toList(),
        result.notes());
  }
}
