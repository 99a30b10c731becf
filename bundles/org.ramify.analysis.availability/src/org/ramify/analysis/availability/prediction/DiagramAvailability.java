package org.ramify.analysis.availability.prediction;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.availability.kernel.SteadyState;
import org.ramify.analysis.availability.kernel.Upkeep.Level;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;

/** The long-run availability of a block diagram whose blocks are repaired. */
public final class DiagramAvailability implements Analysis {
  @Override
  public boolean appliesTo(Element subject, Context context) {
    BlockDiagram diagram = (BlockDiagram) subject;
    return Reach.isStatic(diagram, context)
        && Reach.below(diagram).stream()
            .filter(Leaves::isLeaf)
            .flatMap(block -> withParts((Element) block))
            .anyMatch(Upkeeps::mentionsDowntime);
  }

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    try {
      predict(DiagramOutages.of((BlockDiagram) subject, context), context, result);
    } catch (NoPrediction gap) {
      result.add(gap.about(subject));
    }
  }

  @Override
  public Optional<ToDoubleFunction<Evaluator>> compile(
      Element subject, String value, Context context) {
    BlockDiagram diagram = (BlockDiagram) subject;
    DiagramOutages system = DiagramOutages.of(diagram, context);
    return Arrays.stream(Level.values())
        .filter(level -> name(level).equals(value))
        .filter(level -> FailureLogic.of(diagram, context).hasFixedStructure())
        .findAny()
        .map(level -> values -> system.availability(system.read(values), level));
  }

  static String name(Level level) {
    return level.name().toLowerCase(Locale.ROOT) + "Availability";
  }

  static String label(Level level) {
    return level.name().charAt(0) + level.name().substring(1).toLowerCase(Locale.ROOT);
  }

  private static void predict(DiagramOutages system, Context context, Result.Builder result) {
    List<Outage> outages = system.read(context.evaluator());
    for (Level level : List.of(Level.OPERATIONAL, Level.ACHIEVED, Level.INHERENT)) {
      double availability = system.availability(outages, level);
      result.add(Value.of(name(level), label(level) + " availability", availability));
    }
    SteadyState inherent = system.solve(outages, Level.INHERENT, context.progress());
    SteadyState operational = system.solve(outages, Level.OPERATIONAL, context.progress());
    double downtime = operational.unavailability() * DowntimeReport.HOURS_PER_YEAR;
    result
        .add(Value.of("downtimePerYear", "Downtime a year", downtime).in("h"))
        .add(Value.of("mtbf", "Mean time between failures", inherent.meanUptime()).in("h"))
        .add(Value.of("mttr", "Mean time to repair", inherent.meanDowntime()).in("h"))
        .add(Value.of("mtbm", "Mean uptime between outages", operational.meanUptime()).in("h"))
        .add(Value.of("mdt", "Mean downtime", operational.meanDowntime()).in("h"));
    DowntimeReport report =
        new DowntimeReport(
            IntStream.range(0, outages.size())
                .mapToObj(
                    i ->
                        new DowntimeReport.Source(
                            outages.get(i), downtime * operational.shares()[i]))
                .toList());
    result.add(report.table());
    report.chart().ifPresent(result::add);
    result.note(
        "Long-run values. Every block runs and is repaired on its own, whatever the others do."
            + " Downtime is shared out by criticality importance.");
  }

  private static Stream<Element> withParts(Element element) {
    List<Component> parts =
        element instanceof Component whole ? FailureData.parts(whole) : List.of();
    return Stream.concat(
        Stream.of(element), parts.stream().flatMap(DiagramAvailability::withParts));
  }
}
