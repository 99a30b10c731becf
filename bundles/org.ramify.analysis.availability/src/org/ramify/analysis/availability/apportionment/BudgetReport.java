package org.ramify.analysis.availability.apportionment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Chart.Axis;
import org.ramify.analysis.Chart.Point;
import org.ramify.analysis.Chart.Series;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Table.Column;
import org.ramify.analysis.Table.Row;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.availability.apportionment.AvailabilityBudget.Line;
import org.ramify.analysis.availability.kernel.SeriesRule;
import org.ramify.analysis.availability.kernel.SteadyState;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.common.Incomplete;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Apportionment;
import org.ramify.model.Component;
import org.ramify.model.source.Names;

/** Shows a budget in both conventions, and beside the prediction. */
final class BudgetReport {
  private final Apportionment study;
  private final AvailabilityBudget budget;
  private final Context context;
  private final List<Standing> standings;

  BudgetReport(Apportionment study, AvailabilityBudget budget, Context context) {
    this.study = study;
    this.budget = budget;
    this.context = context;
    this.standings = Standing.all(budget, context);
  }

  void addTo(Result.Builder result) {
    result.add(Value.of("goal", "Availability goal", budget.goal().availability()));
    result.add(allocations("allocations", budget));
    budget
        .inOtherConvention(study, context)
        .ifPresent(other -> result.add(allocations("otherConvention", other)));
    result.add(budgetChart());
    if (!standings.isEmpty()) {
      addPredictions(result);
    }
    result.note(
        "Downtime is per %s h of uptime. The equations are derived from the ORNL report on the"
                .formatted(Numbers.brief(budget.goal().period()))
            + " Spallation Neutron Source.");
    if (budget.goal().mtbf().isEmpty()) {
      result.note("State the system's 'mtbf' to get each subsystem's MTBF and MTTR.");
    }
  }

  private Table allocations(String name, AvailabilityBudget shown) {
    List<Row> rows = new ArrayList<>();
    for (Line line : shown.lines()) {
      int index = rows.size();
      boolean shares = index < shown.priorities().failure().length;
      Row row =
          Row.of(
              name(line),
              line.availability(),
              downtime(line.downtimeRatio()),
              cell(line.mtbf()),
              cell(line.mttr()),
              shares ? shown.priorities().failure()[index] : null,
              shares ? shown.priorities().repair()[index] : null);
      // Only the budget in force answers to a subsystem's name in a require line.
      rows.add(shown == budget ? row.about(line.subsystem()) : row);
    }
    String convention =
        shown.rule() == SeriesRule.STOPPING
            ? "the plant stops on any failure"
            : "availabilities multiply";
    return new Table(
        name,
        (shown == budget ? "Budget, where " : "The same goal, if ") + convention,
        List.of(
            new Column("subsystem", "Subsystem"),
            new Column("availability", "Availability"),
            new Column("downtime", "Downtime", "h"),
            new Column("mtbf", "MTBF", "h"),
            new Column("mttr", "MTTR", "h"),
            new Column("failureWeight", "Failure weight"),
            new Column("repairWeight", "Repair weight")),
        rows);
  }

  private void addPredictions(Result.Builder result) {
    List<Standing> weak = standings.stream().filter(Standing::isWeakLink).toList();
    if (standings.size() == budget.lines().size()) {
      double[] predicted =
          standings.stream().mapToDouble(s -> s.prediction().state().availability()).toArray();
      double system = budget.rule().combine(predicted);
      Value value = Value.of("predicted", "Predicted inherent availability", system);
      // What has no budget has no prediction either, and can only lower the system's.
      result.add(Unbudgeted.all(study, context).isEmpty() ? value : value.bounded(0, system));
    } else {
      result.note("A subsystem without failure rates and repair times has no prediction.");
    }
    result.add(
        Incomplete.count(
            "weakLinkCount",
            "Subsystems below budget",
            weak.size(),
            budget.lines().size() - standings.size()));
    if (!weak.isEmpty()) {
      String names = weak.stream().map(s -> name(s.budget())).collect(Collectors.joining(", "));
      result.add(Value.of("weakLinks", "Weak links", names));
    }
    weak.forEach(standing -> result.add(standing.warning(study)));
    result.add(
        new Table(
            "predictions",
            "Budget beside prediction",
            List.of(
                new Column("subsystem", "Subsystem"),
                new Column("budget", "Budget"),
                new Column("predicted", "Predicted"),
                new Column("budgetUsed", "Downtime over budgeted"),
                new Column("predictedMtbf", "MTBF", "h"),
                new Column("predictedMttr", "MTTR", "h"),
                new Column("basis", "Basis")),
            standings.stream().map(this::row).toList()));
  }

  private Row row(Standing standing) {
    SteadyState state = standing.prediction().state();
    Component subsystem = standing.budget().subsystem();
    String plain = Composition.countedParts(subsystem).isEmpty() ? "own data" : "parts in series";
    return Row.of(
            name(standing.budget()),
            standing.budget().availability(),
            state.availability(),
            standing.usage(),
            state.meanUptime(),
            state.meanDowntime(),
            standing.prediction().diagram().map(d -> "diagram " + Names.of(d)).orElse(plain))
        .about(subsystem)
        .toned(standing.isWeakLink() ? Tone.SERIOUS : Tone.GOOD);
  }

  private Chart budgetChart() {
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            "Budget",
            budget.lines().stream()
                .map(line -> Point.of(name(line), downtime(line.downtimeRatio())))
                .toList()));
    if (!standings.isEmpty()) {
      series.add(
          new Series(
              "Predicted",
              standings.stream()
                  .map(s -> Point.of(name(s.budget()), downtime(s.downtimeRatio())))
                  .toList()));
    }
    return new Chart(
        "budget",
        "Downtime budget",
        Chart.Kind.BAR,
        new Axis("Subsystem"),
        new Axis("Hours down per %s h up".formatted(Numbers.brief(budget.goal().period()))),
        series);
  }

  private double downtime(double ratio) {
    return ratio * budget.goal().period();
  }

  private String name(Line line) {
    return name(line.subsystem(), study);
  }

  static String name(Component subsystem, Apportionment study) {
    return study.getSystem() == null
        ? Names.of(subsystem)
        : Names.within(subsystem, study.getSystem());
  }

  private static Double cell(OptionalDouble number) {
    return number.isPresent() ? number.getAsDouble() : null;
  }
}
