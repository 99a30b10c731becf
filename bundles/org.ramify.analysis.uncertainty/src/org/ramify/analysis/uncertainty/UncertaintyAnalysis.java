package org.ramify.analysis.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Chart.Axis;
import org.ramify.analysis.Chart.Point;
import org.ramify.analysis.Chart.Series;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Table.Column;
import org.ramify.analysis.Table.Row;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.run.Responses;
import org.ramify.analysis.uncertainty.kernel.Bins;
import org.ramify.analysis.uncertainty.kernel.Estimate;
import org.ramify.model.Element;
import org.ramify.model.Scenario;
import org.ramify.model.Uncertainty;
import org.ramify.model.source.Names;

/** The distribution of any numeric result over the model's uncertain inputs, by Monte Carlo. */
public final class UncertaintyAnalysis implements Analysis {
  private static final double[] PERCENTILES = {1, 5, 10, 25, 50, 75, 90, 95, 99};
  private static final String AS_WRITTEN = "as written";

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Uncertainty study = (Uncertainty) subject;
    Propagation run = Propagation.of(study, context);
    addValues(run, result);
    result.add(percentiles(run));
    result.add(histogram("histogram", "Distribution", Map.of(run.response().name(), run)));
    if (context.scenario().isEmpty()
        && !Responses.isTrial(context)
        && !context.all(Scenario.class).isEmpty()) {
      Map<String, Propagation> runs = new LinkedHashMap<>(Map.of(AS_WRITTEN, run));
      for (Scenario scenario : context.all(Scenario.class)) {
        Context changed = context.under(scenario);
        runs.put(Names.of(scenario), Propagation.of(changed.counterpart(study), changed));
      }
      result.add(scenarios(runs, run.response().nominal().unit()));
      result.add(histogram("scenarioHistograms", "Distribution by scenario", runs));
    }
    int drawn = run.response().distributions().size();
    result.note(
        "Each trial draws each distribution once (%s here), and solves %s for those values."
            .formatted(drawn, run.response().name()));
    InheritedError.origin(run.response())
        .ifPresent(
            origin ->
                result.note(
                    origin
                        + "The intervals of the mean and the percentiles are widened by that error."));
    if (drawn == 0) {
      result.add(
          Finding.warning(
              study,
              "nothing-uncertain",
              run.response().name() + " reads no distribution; write one in place of a number"));
    } else if (!run.isAccurate()) {
      result.add(
          Finding.warning(
              study.getTrials(),
              "too-few-trials",
              "the accuracy needs %s trials; ask for those, or leave 'trials' out"
                  .formatted(Numbers.count(run.trialsNeeded().orElseThrow()))));
    }
  }

  private static void addValues(Propagation run, Result.Builder result) {
    Value nominal = run.response().nominal();
    Estimate deviation = run.sample().standardDeviation(run.confidence());
    result
        .add(value(run, "mean", "Mean of " + run.response().name(), run.mean()))
        .add(value(run, "standardDeviation", "Standard deviation", deviation))
        .add(value(run, "p5", "5th percentile", run.percentile(5)))
        .add(value(run, "median", "Median", run.percentile(50)))
        .add(value(run, "p95", "95th percentile", run.percentile(95)))
        .add(
            new Value(
                "nominal",
                "With every input at its mean",
                nominal.content(),
                nominal.unit(),
                nominal.accuracy()))
        .add(Value.of("trials", "Trials", run.sample().size()));
    run.trialsNeeded()
        .ifPresent(
            n -> result.add(Value.of("trialsNeeded", "Trials that the accuracy needs", (long) n)));
  }

  private static Value value(Propagation run, String name, String label, Estimate estimate) {
    return Value.of(name, label, estimate.value())
        .in(run.response().nominal().unit())
        .simulated(estimate.low(), estimate.high(), run.confidence());
  }

  private static Table percentiles(Propagation run) {
    String unit = run.response().nominal().unit();
    List<Row> rows = new ArrayList<>();
    for (double percent : PERCENTILES) {
      Estimate estimate = run.percentile(percent);
      rows.add(Row.of((int) percent, estimate.value(), estimate.low(), estimate.high()));
    }
    return new Table(
        "percentiles",
        "Percentiles, with %s intervals".formatted(Numbers.percent(run.confidence())),
        List.of(
            new Column("percentile", "Percentile"),
            new Column("value", "Value", unit),
            new Column("lower", "From", unit),
            new Column("upper", "To", unit)),
        rows);
  }

  private static Table scenarios(Map<String, Propagation> runs, String unit) {
    List<Row> rows = new ArrayList<>();
    runs.forEach(
        (name, run) ->
            rows.add(
                Row.of(
                    name,
                    run.mean().value(),
                    run.mean().high() - run.mean().value(),
                    run.percentile(5).value(),
                    run.percentile(50).value(),
                    run.percentile(95).value())));
    return new Table(
        "scenarios",
        "By scenario",
        List.of(
            new Column("scenario", "Scenario"),
            new Column("mean", "Mean", unit),
            new Column("meanMargin", "Margin of the mean", unit),
            new Column("p5", "5th percentile", unit),
            new Column("median", "Median", unit),
            new Column("p95", "95th percentile", unit)),
        rows);
  }

  private static Chart histogram(String name, String title, Map<String, Propagation> runs) {
    Bins bins = Bins.covering(runs.values().stream().map(Propagation::sample).toList());
    List<Series> series = new ArrayList<>();
    runs.forEach(
        (label, run) -> {
          double[] shares = bins.shares(run.sample());
          series.add(
              new Series(
                  label,
                  IntStream.range(0, bins.count())
                      .mapToObj(bin -> Point.at(bins.centre(bin), shares[bin]))
                      .toList()));
        });
    Propagation first = runs.values().iterator().next();
    String unit = first.response().nominal().unit();
    List<Chart.Mark> marks =
        runs.size() > 1
            ? List.of()
            : List.of(
                new Chart.Mark("5%", first.percentile(5).value(), Double.NaN),
                new Chart.Mark("mean", first.mean().value(), Double.NaN),
                new Chart.Mark("95%", first.percentile(95).value(), Double.NaN));
    return new Chart(
        name,
        title,
        Chart.Kind.HISTOGRAM,
        new Axis(
            first.response().name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
            bins.logarithmic()),
        new Axis("Share of trials"),
        series,
        marks);
  }
}
