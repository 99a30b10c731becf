package org.ramify.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Chart.Axis;
import org.ramify.analysis.Chart.Point;
import org.ramify.analysis.Chart.Series;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Response;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Table.Column;
import org.ramify.analysis.Table.Row;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.uncertainty.kernel.Estimate;
import org.ramify.analysis.uncertainty.kernel.SeededChunks;
import org.ramify.analysis.uncertainty.kernel.SobolIndices;
import org.ramify.analysis.uncertainty.kernel.SobolIndices.Index;
import org.ramify.model.Element;
import org.ramify.model.Sensitivity;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Sobol indices of any numeric result, by input and by group. */
public final class SensitivityAnalysis implements Analysis {
  private static final int DEFAULT_SAMPLES = 1024;
  private static final double CONFIDENCE = Propagation.DEFAULT_CONFIDENCE;
  private static final int BARS = 20;
  private static final double WIDE_INTERVAL = 0.4;
  private static final double FEW_ROWS = 5;

  /** An input or a group, with its indices. */
  private record Ranked(String name, Object detail, Element owner, Index index) {}

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Sensitivity study = (Sensitivity) subject;
    Response response = context.response(study.getResult());
    Factors factors = Factors.of(study, response, context);
    int rows = (int) context.evaluator().optional(study.getSamples()).orElse(DEFAULT_SAMPLES);
    List<int[]> sets = new ArrayList<>();
    IntStream.range(0, factors.inputs().size()).forEach(i -> sets.add(new int[] {i}));
    sets.addAll(factors.groups().values());
    long evaluations = SobolIndices.evaluations(rows, sets.size());
    if (evaluations > SobolIndices.MAX_EVALUATIONS) {
      throw new ModelException(
          study,
          "too-large",
          "this takes %s evaluations, and the limit is 20,000,000; take fewer samples or inputs"
              .formatted(Numbers.count(evaluations)));
    }
    SeededChunks chunks = Draws.chunks(context, "Sobol indices of " + response.name());
    SobolIndices sobol = SobolIndices.estimate(factors.function(), sets, rows, CONFIDENCE, chunks);
    result
        .add(value("mean", "Mean of " + response.name(), sobol.base().mean(CONFIDENCE), response))
        .add(
            value(
                "standardDeviation",
                "Standard deviation",
                sobol.base().standardDeviation(CONFIDENCE),
                response))
        .add(Value.of("inputCount", "Inputs", factors.inputs().size()))
        .add(Value.of("evaluations", "Evaluations", evaluations));
    if (sobol.indices().isEmpty()) {
      result.add(
          Finding.warning(
              study, "no-variance", response.name() + " does not change as these inputs vary"));
    } else {
      addIndices(study, factors, sobol.indices(), result);
    }
    if (sobol.effectiveRows() < FEW_ROWS) {
      result.add(
          Finding.warning(
              study,
              "too-few-samples",
              "a few extreme outcomes carry the variance, so the indices and their intervals may be far off; take more samples"));
    }
    for (Response.Input life : VariedInput.livesLeftOut(study, response)) {
      result.add(
          Finding.warning(
              life.expression(),
              "life-not-varied",
              "%s does not vary %s as a whole; give its scale a parameter, and vary that"
                  .formatted(Names.of(study), life.name())));
    }
    InheritedError.origin(response)
        .ifPresent(origin -> result.note(origin + "The intervals here leave that error out."));
  }

  private static void addIndices(
      Sensitivity study, Factors factors, List<Index> indices, Result.Builder result) {
    Iterator<Index> next = indices.iterator();
    List<Ranked> inputs = new ArrayList<>();
    for (Factors.Input input : factors.inputs()) {
      inputs.add(
          new Ranked(input.name(), input.spread(), Names.owner(input.expression()), next.next()));
    }
    List<Ranked> groups = new ArrayList<>();
    factors
        .groups()
        .forEach((name, set) -> groups.add(new Ranked(name, set.length, null, next.next())));
    addRanking("input", new Column("spread", "Varies"), inputs, result);
    if (!groups.isEmpty()) {
      addRanking("group", new Column("inputCount", "Inputs"), groups, result);
    }
    result.note(
        "The first-order index is the share of the variance that an input explains alone; the"
            + " total index adds its interactions. Saltelli sampling, with 95% intervals.");
    if (indices.stream().anyMatch(i -> i.total().high() - i.total().low() > WIDE_INTERVAL)) {
      result.add(
          Finding.warning(
              study,
              "too-few-samples",
              "some intervals are too wide to rank the inputs; four times the samples halves them"));
    }
  }

  private static void addRanking(
      String kind, Column detail, List<Ranked> factors, Result.Builder result) {
    factors.sort(Comparator.comparingDouble(factor -> -factor.index().total().value()));
    String heading = Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
    result.add(
        new Table(
            kind + "s",
            "Sobol indices by " + kind,
            List.of(
                new Column(kind, heading),
                detail,
                new Column("firstOrder", "First order"),
                new Column("firstOrderLower", "From"),
                new Column("firstOrderUpper", "To"),
                new Column("total", "Total"),
                new Column("totalLower", "From"),
                new Column("totalUpper", "To")),
            factors.stream().map(SensitivityAnalysis::row).toList()));
    result.add(
        new Chart(
            kind + "Indices",
            "Share of the variance by " + kind + (factors.size() > BARS ? ", top " + BARS : ""),
            Chart.Kind.BAR,
            new Axis(heading),
            new Axis("Sobol index"),
            List.of(
                bars("First order", factors, Index::firstOrder),
                bars("Total", factors, Index::total))));
  }

  private static Row row(Ranked factor) {
    Estimate first = factor.index().firstOrder();
    Estimate total = factor.index().total();
    return Row.of(
            factor.name(),
            factor.detail(),
            first.value(),
            first.low(),
            first.high(),
            total.value(),
            total.low(),
            total.high())
        .about(factor.owner())
        .with("firstOrder", new Accuracy.Simulated(first.low(), first.high(), CONFIDENCE))
        .with("total", new Accuracy.Simulated(total.low(), total.high(), CONFIDENCE));
  }

  private static Series bars(String name, List<Ranked> factors, Function<Index, Estimate> which) {
    List<Point> points = new ArrayList<>();
    for (Ranked factor : factors.subList(0, Math.min(BARS, factors.size()))) {
      Estimate index = which.apply(factor.index());
      points.add(Point.of(factor.name(), index.value()).between(index.low(), index.high()));
    }
    return new Series(name, points);
  }

  private static Value value(String name, String label, Estimate estimate, Response response) {
    return Value.of(name, label, estimate.value())
        .in(response.nominal().unit())
        .simulated(estimate.low(), estimate.high(), CONFIDENCE);
  }
}
