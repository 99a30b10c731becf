package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Grid;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.common.Phrases;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingViews;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.exchange.table.OutputCell;
import org.ramify.model.Component;
import org.ramify.model.Event;
import org.ramify.model.Item;
import org.ramify.model.Level;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Variable;
import org.ramify.model.eval.Members;
import org.ramify.model.source.Names;

/** Item criticality and the criticality matrix of MIL-STD-1629A, Task 102. */
final class Criticality {
  static final double MILLION = 1e6;

  private static final int UNCLASSED = Integer.MAX_VALUE;
  private static final int MAX_DECADES = 12;

  private final RankedWorksheet sheet;
  private final List<RatedLine> counted;
  private final Map<Event, Double> shares;

  /** A component's criticality in the severity class at a position. */
  private record ItemClass(Component component, int position) {}

  /** A mode counts once in each class, at its highest, however many causes give it a row. */
  Criticality(RankedWorksheet sheet) {
    this.sheet = sheet;
    List<RatedLine> quantified =
        sheet.lines().stream().filter(line -> line.criticality().isPresent()).toList();
    shares = Uncovered.shares(quantified.stream().map(RatedLine::line).toList());
    Map<List<Object>, RatedLine> highest = new LinkedHashMap<>();
    for (RatedLine line : quantified) {
      if (shares.get(line.line().subject()) > 0) {
        highest.merge(
            List.of(line.line().subject(), position(line)),
            line,
            (a, b) -> perMillion(b) > perMillion(a) ? b : a);
      }
    }
    counted = List.copyOf(highest.values());
  }

  void addTo(Result.Builder result) {
    if (counted.isEmpty()) {
      return;
    }
    List<RatedLine> leftOut =
        sheet.lines().stream().filter(Criticality::hasNoConstantRate).toList();
    result.add(items(leftOut));
    if (!leftOut.isEmpty()) {
      result.add(
          Finding.warning(
              leftOut.get(0).line().place(),
              "partial-criticality",
              "criticality needs a constant failure rate, so the sums leave out "
                  + Phrases.firstFew(leftOut, line -> line.line().shortName())));
    }
    sheet.scheme().variable(WellKnown.SEVERITY_CLASS).flatMap(this::matrix).ifPresent(result::add);
    result.note(
        "Mode criticality is effect probability x mode share x failure rate x "
            + Rated.number(sheet.hours().orElseThrow())
            + " h, shown per million. An item's criticality is the sum over its modes and parts in each severity class.");
  }

  static boolean hasNoConstantRate(RatedLine line) {
    Event subject = line.line().subject();
    boolean hardware =
        subject instanceof Item
            || subject instanceof Mode mode && mode.getKind() == ModeKind.HARDWARE;
    return hardware && line.criticality().isEmpty();
  }

  private Table items(List<RatedLine> leftOut) {
    Set<Component> incomplete =
        leftOut.stream()
            .flatMap(line -> line.line().components().stream())
            .collect(Collectors.toSet());
    Map<ItemClass, Double> sums = new LinkedHashMap<>();
    for (RatedLine line : counted) {
      for (Component component : line.line().components()) {
        double part = Rating.rounded(shares.get(line.line().subject()) * perMillion(line));
        sums.merge(new ItemClass(component, position(line)), part, Double::sum);
      }
    }
    List<ItemClass> items = new ArrayList<>(sums.keySet());
    items.sort(Comparator.comparingInt(ItemClass::position).thenComparing(item -> -sums.get(item)));
    List<Level> classes =
        sheet.scheme().variable(WellKnown.SEVERITY_CLASS).map(Members::levels).orElse(List.of());
    return new Columns<ItemClass>()
        .always("item", "Item", item -> Names.of(item.component()))
        .add(
            "severityClass",
            "Severity class",
            item -> item.position() == UNCLASSED ? null : classes.get(item.position()).getName())
        .always("itemCriticality", "Criticality per million", sums::get)
        .table(
            "items",
            "Item criticality",
            items,
            (item, row) ->
                row.about(item.component())
                    .with(
                        "itemCriticality",
                        incomplete.contains(item.component())
                            ? new Accuracy.Bounded(sums.get(item), Double.POSITIVE_INFINITY)
                            : Accuracy.EXACT));
  }

  /** Decades of criticality against severity class; the worst corner is at the top left. */
  private Optional<Grid> matrix(Variable severityClass) {
    List<RatedLine> placed =
        counted.stream()
            .filter(line -> position(line) != UNCLASSED && perMillion(line) > 0)
            .toList();
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    IntSummaryStatistics decades =
        placed.stream().mapToInt(Criticality::decade).summaryStatistics();
    int bottom = Math.max(decades.getMin(), decades.getMax() - MAX_DECADES);
    int classes = Members.levels(severityClass).size();
    int height = decades.getMax() - bottom + 1;
    List<String> headings = new ArrayList<>();
    List<List<Grid.Cell>> cells = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      int decade = decades.getMax() - row;
      headings.add(
          (decade == bottom && bottom > decades.getMin() ? "0" : power(decade))
              + " to "
              + power(decade + 1));
      List<Grid.Cell> line = new ArrayList<>();
      for (int column = 0; column < classes; column++) {
        int wanted = column;
        List<String> names =
            placed.stream()
                .filter(l -> position(l) == wanted && Math.max(bottom, decade(l)) == decade)
                .map(l -> l.line().shortName())
                .toList();
        line.add(
            new Grid.Cell(
                RatingViews.listed(names), RatingViews.tone(row + column, height + classes - 1)));
      }
      cells.add(line);
    }
    return Optional.of(
        new Grid(
            "criticalityMatrix",
            "Criticality matrix",
            "Criticality per million",
            headings,
            "Severity class",
            RatingViews.headings(severityClass),
            cells));
  }

  private static String power(int exponent) {
    return OutputCell.plain(Double.parseDouble("1e" + exponent));
  }

  private static int decade(RatedLine line) {
    return (int) Math.floor(Rating.rounded(Math.log10(perMillion(line))));
  }

  static double perMillion(RatedLine line) {
    return Rating.rounded(MILLION * line.criticality().orElseThrow());
  }

  private static int position(RatedLine line) {
    return line.rating()
        .of(WellKnown.SEVERITY_CLASS)
        .map(Rated::position)
        .filter(found -> found >= 0)
        .orElse(UNCLASSED);
  }
}
