package org.ramify.analysis.heffr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.common.Charts;
import org.ramify.analysis.heffr.kernel.CombinationRanking;
import org.ramify.analysis.heffr.kernel.Fault;
import org.ramify.analysis.heffr.kernel.Figures;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.analysis.human.SequenceOutcomes;
import org.ramify.analysis.human.kernel.OutcomeCombination;
import org.ramify.model.Mode;
import org.ramify.model.Outcome;
import org.ramify.model.Task;
import org.ramify.model.source.Names;

/**
 * Shows the combinations of outcomes behind each human-induced mode, and the errors in the top
 * ones.
 */
final class ActionCombinations {
  /** The part of a mode's probability that the paper sets out to remove. */
  private static final double TARGET = 0.8;

  private static final int LISTED_PER_MODE = 25;
  private static final int CHARTED_PER_MODE = 200;
  private static final Table.Column MODE = new Table.Column("mode", "Mode");

  private final List<Table.Row> summaries = new ArrayList<>();
  private final List<Table.Row> combinations = new ArrayList<>();
  private final List<Chart.Series> curves = new ArrayList<>();
  private final Map<Outcome, Integer> errors = new LinkedHashMap<>();

  ActionCombinations(CompiledSystem system, Figures figures) {
    for (Fault fault : system.faults()) {
      SequenceOutcomes sequence =
          system.sequences().get(system.scope().components().get(fault.component()));
      Mode mode = system.mode(fault);
      if (sequence != null && !sequence.entering(mode).isEmpty()) {
        double[] heps = figures.components().get(fault.component()).actionErrors();
        add(
            mode,
            fault.name(system.behaviour()),
            sequence.tasks(),
            CombinationRanking.of(sequence.entering(mode), heps));
      }
    }
  }

  private void add(Mode mode, String name, List<Task> tasks, CombinationRanking ranking) {
    List<CombinationRanking.Entry> all = ranking.entries();
    List<CombinationRanking.Entry> top = ranking.removing(TARGET);
    summaries.add(Table.Row.of(name, ranking.probability(), all.size(), top.size()).about(mode));
    for (CombinationRanking.Entry entry : top.subList(0, Math.min(LISTED_PER_MODE, top.size()))) {
      combinations.add(
          Table.Row.of(
              name, describe(entry.combination(), tasks), entry.probability(), entry.removed()));
    }
    List<Chart.Point> curve = new ArrayList<>(List.of(Chart.Point.at(0, 0)));
    for (int i = 0; i < Math.min(CHARTED_PER_MODE, all.size()); i++) {
      curve.add(Chart.Point.at(i + 1, 100 * all.get(i).removed()));
    }
    curves.add(new Chart.Series(name, curve));
    ranking
        .slipsAmong(TARGET)
        .forEach(
            (slip, count) ->
                errors.merge(
                    tasks.get(slip.action()).getOutcomes().get(slip.outcome()),
                    count,
                    Integer::sum));
  }

  private static String describe(OutcomeCombination combination, List<Task> tasks) {
    StringJoiner text = new StringJoiner(", ");
    for (int t = 0; t < tasks.size(); t++) {
      Outcome outcome = tasks.get(t).getOutcomes().get(combination.outcomes().get(t));
      text.add(
          tasks.get(t).getName() + " " + outcome.getName() + (combination.isFaulty(t) ? "*" : ""));
    }
    return text.toString();
  }

  void addTo(Result.Builder result) {
    if (summaries.isEmpty()) {
      return;
    }
    result.add(
        new Table(
            "humanModes",
            "Human-induced modes",
            List.of(
                MODE,
                new Table.Column("humanProbability", "Probability"),
                new Table.Column("combinations", "Combinations"),
                new Table.Column("topCombinations", "To eliminate for 80% less")),
            summaries));
    result.add(
        new Table(
            "combinations",
            "Top combinations of outcomes (* marks an error)",
            List.of(
                MODE,
                new Table.Column("outcomes", "Outcomes"),
                new Table.Column("probability", "Probability"),
                new Table.Column("removed", "Share removed so far")),
            combinations));
    result.add(
        new Chart(
            "probabilityRemoved",
            "Probability removed by eliminating the top combinations",
            Chart.Kind.LINE,
            new Chart.Axis("Combinations eliminated"),
            new Chart.Axis("Probability removed (%)"),
            curves,
            List.of(new Chart.Mark("80%", Double.NaN, 100 * TARGET))));
    addErrors(result);
  }

  private void addErrors(Result.Builder result) {
    List<Outcome> ranked = new ArrayList<>(errors.keySet());
    ranked.sort(Comparator.comparing(errors::get, Comparator.reverseOrder()));
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Point> bars = new ArrayList<>();
    for (Outcome outcome : ranked) {
      List<String> path = Names.path(outcome);
      int end = path.size();
      String name = path.get(end - 4) + ": " + path.get(end - 2) + " " + path.get(end - 1);
      rows.add(Table.Row.of(name, errors.get(outcome)).about(outcome));
      bars.add(Chart.Point.of(name, errors.get(outcome)));
    }
    String title = "Faulty outcomes among the top combinations";
    result.add(
        new Table(
            "faultyOutcomes",
            title,
            List.of(
                new Table.Column("outcome", "Outcome"),
                new Table.Column("appearances", "Appearances")),
            rows));
    result.add(Charts.bars("faultyOutcomeCounts", title, "Outcome", "Appearances", bars));
  }
}
