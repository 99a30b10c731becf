package org.ramify.report.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.run.Report;
import org.ramify.model.Element;
import org.ramify.model.source.Locations;
import org.ramify.model.source.Names;
import org.ramify.report.wording.Rounding;
import org.ramify.report.wording.Wording;

/** One result beside itself under each scenario: only what a scenario changes is shown. */
record Comparison(String analysis, String subject, List<TableView> tables, List<ChartView> charts) {
  private static final String BASE = "As written";
  private static final int MAX_COLUMNS_COMPARED = 2;
  private static final int MAX_ROWS_COMPARED = 30;

  /** A comparison for every result, changed or not; none if there are no scenarios. */
  static List<Comparison> of(Report report) {
    Wording wording = new Wording(report.currency());
    List<Comparison> comparisons = new ArrayList<>();
    for (Result base : report.results()) {
      List<Result> runs = new ArrayList<>(List.of(base));
      runs.addAll(counterparts(base, report));
      if (runs.size() > 1) {
        List<TableView> tables =
            values(runs, wording).map(List::of).orElseGet(() -> rows(runs, wording));
        List<ChartView> charts =
            charts(runs, wording).stream().map(chart -> ChartView.of(chart, wording)).toList();
        comparisons.add(new Comparison(base.title(), Names.of(base.subject()), tables, charts));
      }
    }
    return comparisons;
  }

  /** The same analysis of the same element under each scenario. */
  static List<Result> counterparts(Result base, Report report) {
    return report.comparisons().stream()
        .filter(other -> other.analysis().equals(base.analysis()))
        .filter(other -> Locations.original(other.subject()) == Locations.original(base.subject()))
        .toList();
  }

  /**
   * A run's value that means the same: a label may say that it is now taken against another goal.
   */
  static Optional<Value> counterpart(Value value, Result run) {
    return run.value(value.name()).filter(same -> same.label().equals(value.label()));
  }

  boolean isChanged() {
    return !tables.isEmpty() || !charts.isEmpty();
  }

  private static String name(Result run) {
    return run.scenario().orElse(BASE);
  }

  private static Optional<TableView> values(List<Result> runs, Wording wording) {
    Map<String, Value> all = new LinkedHashMap<>();
    runs.forEach(
        run -> run.values().forEach(value -> all.putIfAbsent(value.name() + value.label(), value)));
    List<TableView.Line> lines = new ArrayList<>();
    for (Value value : all.values()) {
      String caption = wording.heading(new Table.Column("", value.label(), value.unit()));
      line(caption, runs.stream().map(run -> counterpart(value, run)).toList())
          .ifPresent(lines::add);
    }
    return table("", "Result", runs, lines);
  }

  /** Where a result's values do not tell the scenarios apart, its tables may. */
  private static List<TableView> rows(List<Result> runs, Wording wording) {
    List<TableView> tables = new ArrayList<>();
    for (Table table : runs.get(0).tables()) {
      List<Map<Object, Table.Row>> keyed =
          runs.stream().map(run -> byKey(run.table(table.name()), table)).toList();
      for (Table.Column column : table.columns()) {
        int index = table.indexOf(column.name());
        List<TableView.Line> lines = new ArrayList<>();
        for (Map.Entry<Object, Table.Row> row : keyed.get(0).entrySet()) {
          List<Optional<Value>> cells =
              keyed.stream()
                  .map(rows -> Optional.ofNullable(rows.get(row.getKey())))
                  .map(found -> found.map(same -> same.cells().get(index)))
                  .map(cell -> cell.filter(Number.class::isInstance))
                  .map(cell -> cell.map(number -> Value.of("", "", number)))
                  .toList();
          line(Names.of((Element) row.getKey()), cells).ifPresent(lines::add);
        }
        String title = table.title() + ": " + wording.heading(column);
        if (lines.size() > MAX_ROWS_COMPARED) {
          title += " (the first " + MAX_ROWS_COMPARED + " of " + lines.size() + " that change)";
        }
        table(title, "Element", runs, lines.stream().limit(MAX_ROWS_COMPARED).toList())
            .ifPresent(tables::add);
      }
    }
    // Results follow their inputs from left to right.
    return tables.subList(Math.max(0, tables.size() - MAX_COLUMNS_COMPARED), tables.size());
  }

  /** Rows by the element they are about; none if that does not tell them apart. */
  private static Map<Object, Table.Row> byKey(Optional<Table> table, Table like) {
    Map<Object, Table.Row> rows = new LinkedHashMap<>();
    for (Table.Row row :
        table
            .filter(same -> same.columns().equals(like.columns()))
            .map(Table::rows)
            .orElse(List.of())) {
      if (row.element().isPresent()
          && rows.put(Locations.original(row.element().get()), row) != null) {
        return Map.of();
      }
    }
    return rows;
  }

  private static Optional<TableView> table(
      String title, String corner, List<Result> runs, List<TableView.Line> lines) {
    List<TableView.Heading> headings = new ArrayList<>();
    headings.add(new TableView.Heading(corner, false));
    runs.forEach(run -> headings.add(new TableView.Heading(name(run), true)));
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(TableView.fixed(title, headings, lines));
  }

  private static Optional<TableView.Line> line(String caption, List<Optional<Value>> values) {
    if (values.stream().map(value -> value.map(Comparison::settled)).distinct().count() == 1) {
      return Optional.empty();
    }
    String methods =
        values.stream()
            .flatMap(Optional::stream)
            .filter(value -> !(value.accuracy() instanceof Accuracy.Exact))
            .map(Wording::method)
            .distinct()
            .collect(Collectors.joining("; "));
    List<TableView.Entry> entries =
        new ArrayList<>(List.of(new TableView.Entry(caption, "", "", methods, "")));
    for (Optional<Value> each : values) {
      if (each.isEmpty()) {
        entries.add(new TableView.Entry("none", "n", "", "", ""));
        continue;
      }
      Value value = each.get();
      boolean number = value.content() instanceof Number;
      boolean first = entries.size() == 1;
      String remark = first ? "" : values.get(0).map(base -> change(base, value)).orElse("");
      if (!(value.accuracy() instanceof Accuracy.Exact)) {
        // Nothing but the interval: the line's caption says of what kind it is.
        remark = (Rounding.grouped(Wording.interval(value)) + "\n" + remark).strip();
      }
      String text = Wording.content(value);
      entries.add(
          number
              ? new TableView.Entry(
                  Rounding.grouped(text), "n", value.content().toString(), remark, "")
              : new TableView.Entry(text, "right", "", "", ""));
    }
    return Optional.of(new TableView.Line("", "", entries));
  }

  /** How a value differs from the one as written. Noise and slack are not called a change. */
  private static String change(Value base, Value value) {
    if (!(base.content() instanceof Number from && value.content() instanceof Number to)) {
      return "";
    } else if (settled(base).equals(settled(value))) {
      return "same";
    } else if (end(base, false) <= end(value, true) && end(value, false) <= end(base, true)) {
      return "intervals overlap";
    }
    double ratio = to.doubleValue() / from.doubleValue();
    if (!Double.isFinite(ratio) || from.doubleValue() < 0 || ratio < 0) {
      return "";
    }
    if (Math.abs(ratio - 1) < 1e-4) {
      return "";
    }
    return ratio >= 2 || ratio <= 0.5
        ? "× " + Rounding.round(ratio, 3)
        : (ratio > 1 ? "+" : "") + Rounding.round(100 * (ratio - 1), 2) + "%";
  }

  /** The content without the last bits, which differ with the order of a sum. */
  private static Object settled(Value value) {
    return value.content() instanceof Double number ? Rounding.round(number, 12) : value.content();
  }

  private static double end(Value value, boolean upper) {
    if (value.accuracy() instanceof Accuracy.Bounded bounds) {
      return upper ? bounds.upper() : bounds.lower();
    } else if (value.accuracy() instanceof Accuracy.Simulated estimate) {
      return upper ? estimate.upper() : estimate.lower();
    }
    return value.number().orElseThrow();
  }

  /**
   * Each curve overlaid, with the leading value by scenario beside them. Histograms of different
   * runs have different bins, so a study overlays its own.
   */
  private static List<Chart> charts(List<Result> runs, Wording wording) {
    List<Chart> charts = new ArrayList<>();
    for (Chart chart : runs.get(0).charts()) {
      if (chart.kind() != Chart.Kind.LINE) {
        continue;
      }
      List<Chart.Series> series = new ArrayList<>();
      for (Result run : runs) {
        run.charts().stream()
            .filter(same -> same.name().equals(chart.name()) && same.series().size() == 1)
            .forEach(
                same -> series.add(new Chart.Series(name(run), same.series().get(0).points())));
      }
      if (series.stream().map(Chart.Series::points).distinct().count() > 1) {
        charts.add(
            new Chart(chart.name(), chart.title(), chart.kind(), chart.x(), chart.y(), series));
      }
    }
    if (!charts.isEmpty() && !runs.get(0).values().isEmpty()) {
      bars(runs.get(0).values().get(0), runs, wording).ifPresent(bars -> charts.add(0, bars));
    }
    return charts;
  }

  private static Optional<Chart> bars(Value lead, List<Result> runs, Wording wording) {
    List<Chart.Point> points = new ArrayList<>();
    for (Result run : runs) {
      Value value = counterpart(lead, run).orElse(null);
      if (value != null && value.content() instanceof Number number) {
        Chart.Point point = Chart.Point.of(name(run), number.doubleValue());
        boolean exact = value.accuracy() instanceof Accuracy.Exact;
        points.add(exact ? point : point.between(end(value, false), end(value, true)));
      }
    }
    DoubleSummaryStatistics range = points.stream().mapToDouble(Chart.Point::y).summaryStatistics();
    // Bars from zero would hide a smaller difference, which the table shows better.
    if (!(range.getMax() - range.getMin() > 0.1 * Math.abs(range.getMax()))) {
      return Optional.empty();
    }
    Chart.Axis amount =
        new Chart.Axis(wording.heading(new Table.Column("", lead.label(), lead.unit())));
    List<Chart.Series> series = List.of(new Chart.Series(lead.label(), points));
    String title = lead.label() + " by scenario";
    return Optional.of(
        new Chart(lead.name(), title, Chart.Kind.BAR, new Chart.Axis(""), amount, series));
  }
}
