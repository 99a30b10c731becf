package org.ramify.analysis.faulttree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.common.Charts;
import org.ramify.analysis.faulttree.kernel.Bounds;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.Importance;
import org.ramify.analysis.faulttree.kernel.MinimalCutSets;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.source.Names;

/** The importance table and chart of a result. */
final class ImportanceReport {
  private static final long FUSSELL_VESELY_STEPS = 20_000_000;
  private static final int BARS = 15;

  private static final List<Table.Column> COLUMNS =
      List.of(
          new Table.Column("event", "Event"),
          new Table.Column("label", "Description"),
          new Table.Column("eventProbability", "Probability"),
          new Table.Column("birnbaum", "Birnbaum"),
          new Table.Column("criticality", "Criticality"),
          new Table.Column("fussellVesely", "Fussell-Vesely"),
          new Table.Column("fussellVeselyLower", "FV at least"),
          new Table.Column("fussellVeselyUpper", "FV at most"),
          new Table.Column("raw", "RAW"),
          new Table.Column("rrw", "RRW"));

  private final FailureLogic logic;
  private final Context context;
  private final Result.Builder result;

  ImportanceReport(FailureLogic logic, Context context, Result.Builder result) {
    this.logic = logic;
    this.context = context;
    this.result = result;
  }

  void add(CompiledTree tree, Optional<MinimalCutSets> sets, double[] probabilities) {
    if (probabilities.length == 0) {
      return;
    }
    context.progress().report("Importance in " + Names.of(logic.top()), Double.NaN);
    List<Importance> measures = tree.importance(probabilities);
    Optional<List<Bounds>> shares = sets.flatMap(found -> fussellVesely(found, probabilities));
    // Rounded, so that events that are alike keep the order of the model.
    List<Integer> ranked =
        IntStream.range(0, measures.size())
            .boxed()
            .sorted(Comparator.comparingDouble(e -> (float) -measures.get(e).criticality()))
            .toList();
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Point> bars = new ArrayList<>();
    for (int event : ranked) {
      Cause cause = logic.causes().get(event);
      Importance measure = measures.get(event);
      rows.add(row(cause, measure, shares.map(all -> all.get(event))));
      if (bars.size() < BARS && measure.criticality() > 0) {
        bars.add(Chart.Point.of(cause.name(logic.top()), measure.criticality()));
      }
    }
    result.add(CutSetReport.withoutEmptyColumns("importance", "Importance", COLUMNS, rows));
    if (bars.size() > 1) {
      result.add(Charts.bars("criticality", "Most critical events", "Event", "Criticality", bars));
    }
  }

  private Table.Row row(Cause cause, Importance measure, Optional<Bounds> share) {
    Optional<Bounds> inexact = share.filter(bounds -> !bounds.isExact());
    return Table.Row.of(
            cause.name(logic.top()),
            cause.element().getLabel(),
            measure.probability(),
            measure.birnbaum(),
            defined(measure.criticality()),
            share.filter(Bounds::isExact).map(bounds -> defined(bounds.lower())).orElse(null),
            inexact.map(Bounds::lower).orElse(null),
            inexact.map(Bounds::upper).orElse(null),
            defined(measure.riskAchievementWorth()),
            defined(measure.riskReductionWorth()))
        .about(cause.element());
  }

  private Optional<List<Bounds>> fussellVesely(MinimalCutSets sets, double[] probabilities) {
    try {
      List<Bounds> shares =
          sets.fussellVesely(probabilities, logic.budget().withSteps(FUSSELL_VESELY_STEPS));
      if (!shares.stream().allMatch(Bounds::isExact)) {
        result.note(
            "Where exact Fussell-Vesely importance is too costly, proven bounds are given.");
      }
      return Optional.of(shares);
    } catch (TooComplexException tooLarge) {
      result.note("Fussell-Vesely importance is left out: " + tooLarge.getMessage() + ".");
      return Optional.empty();
    }
  }

  private static Double defined(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
