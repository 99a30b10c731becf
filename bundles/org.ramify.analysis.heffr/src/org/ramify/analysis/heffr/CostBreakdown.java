package org.ramify.analysis.heffr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Charts;
import org.ramify.analysis.heffr.kernel.Breakdown;
import org.ramify.analysis.heffr.kernel.Cause;
import org.ramify.analysis.heffr.kernel.Fault;
import org.ramify.analysis.heffr.kernel.ModeKind;
import org.ramify.analysis.heffr.kernel.PriorityGroups;
import org.ramify.analysis.heffr.kernel.WeightedGraph;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.model.Heffr;
import org.ramify.model.eval.Evaluator;

/** Shows where a study's expected cost comes from: by cause, by priority group and by mode. */
final class CostBreakdown {
  /** The paper cuts a total of about a million at 1,000 and 10,000; the third goes on alike. */
  private static final double[] DEFAULT_CUT_OFFS = {0.1, 0.01, 0.001};

  private static final String COST_LABEL = "Expected cost";
  private static final Table.Column SCENARIOS = new Table.Column("scenarios", "Scenarios");
  private static final Table.Column COST =
      new Table.Column("expectedCost", COST_LABEL, Value.MONEY);
  private static final Table.Column SHARE = new Table.Column("share", "Share of total");

  private final CompiledSystem system;
  private final WeightedGraph weighted;
  private final double total;
  private final Result.Builder result;

  CostBreakdown(
      CompiledSystem system, WeightedGraph weighted, double total, Result.Builder result) {
    this.system = system;
    this.weighted = weighted;
    this.total = total;
    this.result = result;
  }

  static String valueName(Cause cause) {
    return switch (cause) {
      case NO_FAULT -> "noFaultCost";
      case HUMAN -> "humanOnlyCost";
      case HARDWARE -> "hardwareOnlyCost";
      case MIXED -> "mixedCost";
    };
  }

  static Double share(double part, double total) {
    return total > 0 ? part / total : null;
  }

  /** Counts are summed in doubles; show one as a whole number while that is exact. */
  private static Number count(double scenarios) {
    if (scenarios < 0x1p53) {
      return (long) scenarios;
    }
    return scenarios;
  }

  void addCauses() {
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Point> bars = new ArrayList<>();
    new Breakdown(weighted)
        .byCause()
        .forEach(
            (cause, part) -> {
              if (cause != Cause.NO_FAULT || part.scenarios() > 0) {
                double cost = part.expectedCost();
                result.add(
                    Value.of(valueName(cause), COST_LABEL + ", " + cause.label(), cost)
                        .in(Value.MONEY));
                rows.add(
                    Table.Row.of(cause.label(), count(part.scenarios()), cost, share(cost, total)));
                bars.add(Chart.Point.of(cause.label(), cost));
              }
            });
    List<Table.Column> columns =
        List.of(new Table.Column("cause", "Faults"), SCENARIOS, COST, SHARE);
    result.add(new Table("causes", "Human and hardware faults", columns, rows));
    result.add(bars("costByCause", "Expected cost by kind of fault", "Faults", bars));
  }

  void addPriorities(Heffr study, Evaluator values) {
    double[] cutOffs =
        study.getPriorities().isEmpty()
            ? Arrays.stream(DEFAULT_CUT_OFFS).map(fraction -> fraction * total).toArray()
            : study.getPriorities().stream().mapToDouble(values::value).distinct().toArray();
    PriorityGroups priorities = PriorityGroups.of(weighted, cutOffs);
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Point> bars = new ArrayList<>();
    for (PriorityGroups.Group group : priorities.groups()) {
      int rank = rows.size() + 1;
      Double within = Double.isInfinite(group.within()) ? null : group.within();
      double cost = group.expectedCost();
      rows.add(
          Table.Row.of(rank, group.scenarios(), cost, share(cost, total), within)
              .toned(tone(rank, cutOffs.length + 1)));
      bars.add(
          Chart.Point.of(
              String.format(Locale.ROOT, "%d: %,d scenarios", rank, group.scenarios()), cost));
    }
    List<Table.Column> columns =
        List.of(
            new Table.Column("priority", "Priority"),
            SCENARIOS,
            COST,
            SHARE,
            new Table.Column("cutOff", "With all below, at most", Value.MONEY));
    result.add(new Table("priorities", "Priority groups", columns, rows));
    result.add(bars("costByPriority", "Expected cost by priority group", "Group", bars));
    if (!priorities.complete()) {
      result.add(
          Finding.info(
              study,
              "priorities-merged",
              String.format(
                  Locale.ROOT,
                  "placing every cut-off would take ranking more than %,d scenarios, so the last %d"
                      + " priority groups are shown as one; raise the cut-offs with 'priorities'",
                  PriorityGroups.MAX_RANKED,
                  cutOffs.length + 2 - rows.size())));
    }
  }

  private static Tone tone(int rank, int groups) {
    if (rank == 1) {
      return Tone.CRITICAL;
    } else if (rank == groups) {
      return Tone.GOOD;
    }
    return rank == groups - 1 ? Tone.CAUTION : Tone.SERIOUS;
  }

  void addModes() {
    Breakdown breakdown = new Breakdown(weighted);
    Map<Fault, Breakdown.Part> parts = new HashMap<>();
    List<Fault> faults = new ArrayList<>(system.faults());
    faults.forEach(fault -> parts.put(fault, breakdown.withMode(fault.component(), fault.mode())));
    faults.sort(Comparator.comparingDouble(fault -> -parts.get(fault).expectedCost()));
    List<Table.Row> rows = new ArrayList<>();
    List<Chart.Point> bars = new ArrayList<>();
    for (Fault fault : faults) {
      String name = fault.name(system.behaviour());
      String kind = system.kind(fault) == ModeKind.HUMAN ? "human" : "hardware";
      double cost = parts.get(fault).expectedCost();
      rows.add(
          Table.Row.of(name, kind, count(parts.get(fault).scenarios()), cost, share(cost, total))
              .about(system.mode(fault)));
      bars.add(Chart.Point.of(name, cost));
    }
    List<Table.Column> columns =
        List.of(
            new Table.Column("mode", "Mode"),
            new Table.Column("kind", "Kind"),
            SCENARIOS,
            COST,
            SHARE);
    result.add(new Table("modes", "Scenarios that hold each faulty mode", columns, rows));
    result.add(
        bars("costByMode", "Expected cost of the scenarios that hold each mode", "Mode", bars));
  }

  private static Chart bars(String name, String title, String category, List<Chart.Point> points) {
    return Charts.bars(name, title, category, COST_LABEL, points);
  }
}
