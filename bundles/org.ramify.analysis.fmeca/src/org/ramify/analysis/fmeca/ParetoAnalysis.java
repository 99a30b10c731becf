package org.ramify.analysis.fmeca;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Incomplete;
import org.ramify.analysis.fmeca.kernel.ParetoRanking;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.exchange.worksheet.MaintenanceRecords;
import org.ramify.model.Element;
import org.ramify.model.Records;
import org.ramify.model.source.ModelException;

/** The Pareto analysis of maintenance records, by count or by cost (Costantino et al. 2024). */
public final class ParetoAnalysis implements Analysis {
  private static final double USUAL_CUT = 0.8;
  private static final int BARS = 25;

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Records records = (Records) subject;
    RecordsFile file = RecordsFile.of(records, context);
    file.warnings().forEach(result::add);
    boolean byCost = file.columns().cost().isPresent();
    Map<String, Integer> counts = new HashMap<>();
    Map<String, Double> weights = new HashMap<>();
    for (MaintenanceRecords.WorkOrder order : file.orders()) {
      counts.merge(order.group(), 1, Integer::sum);
      weights.merge(order.group(), byCost ? order.cost().orElse(0) : 1, Double::sum);
    }
    weights.forEach(
        (group, weight) -> {
          if (weight < 0) {
            throw new ModelException(
                records,
                "out-of-range",
                "the costs of '"
                    + group
                    + "' add up to less than 0; correct them, or rank by count");
          }
        });
    double cut = context.evaluator().optional(records.getCut()).orElse(USUAL_CUT);
    ParetoRanking ranking = ParetoRanking.of(weights, cut);
    List<ParetoRanking.Entry> selected = ranking.selected();

    result.add(
        Value.of(
            "selected",
            "Groups within the cut",
            selected.stream().map(ParetoRanking.Entry::group).collect(Collectors.joining(", "))));
    result.add(
        Value.of(
            "selectedShare",
            "Their share",
            selected.isEmpty() ? 0 : selected.get(selected.size() - 1).cumulative()));
    result.add(Value.of("recordCount", "Records", file.orders().size()));
    if (byCost) {
      long unpriced = file.orders().stream().filter(order -> order.cost().isEmpty()).count();
      result.add(
          Incomplete.atLeast(
              Value.of("totalCost", "Total cost", ranking.total()).in(Value.MONEY), unpriced > 0));
      result.add(Value.of("unpricedCount", "Records without a cost", unpriced));
    }
    result.add(table(ranking, counts, file.columns().group(), byCost));
    result.add(chart(ranking, file.columns().group(), byCost ? "Cost" : "Records", cut));
    result.note(
        "Grouped by the column '"
            + file.columns().group()
            + "' and ranked by "
            + (byCost ? "cost" : "count")
            + ". The cut takes the fewest groups that reach "
            + percent(cut)
            + " of the total.");
  }

  private static Table table(
      ParetoRanking ranking, Map<String, Integer> counts, String heading, boolean byCost) {
    return new Columns<ParetoRanking.Entry>()
        .always("group", heading, ParetoRanking.Entry::group)
        .always("count", "Records", entry -> counts.get(entry.group()))
        .add("cost", "Cost", Value.MONEY, entry -> byCost ? entry.weight() : null)
        .always("share", "Share", ParetoRanking.Entry::share)
        .always("cumulative", "Cumulative share", ParetoRanking.Entry::cumulative)
        .always("selected", "Within the cut", ParetoRanking.Entry::selected)
        .table(
            "groups",
            "Pareto ranking",
            ranking.entries(),
            (entry, row) -> row.toned(entry.selected() ? Tone.SERIOUS : Tone.NEUTRAL));
  }

  private static Chart chart(ParetoRanking ranking, String heading, String measure, double cut) {
    List<ParetoRanking.Entry> shown = ranking.entries().stream().limit(BARS).toList();
    return new Chart(
        "pareto",
        shown.size() < ranking.entries().size()
            ? "Pareto chart of the first " + BARS + " groups"
            : "Pareto chart",
        Chart.Kind.PARETO,
        new Chart.Axis(heading),
        new Chart.Axis(measure),
        List.of(
            new Chart.Series(
                measure, shown.stream().map(e -> Chart.Point.of(e.group(), e.weight())).toList()),
            new Chart.Series(
                "Cumulative share",
                shown.stream().map(e -> Chart.Point.of(e.group(), e.cumulative())).toList())),
        List.of(new Chart.Mark("Cut at " + percent(cut), Double.NaN, cut)));
  }

  private static String percent(double share) {
    return Rated.number(Rating.rounded(100 * share)) + "%";
  }
}
