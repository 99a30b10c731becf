package org.ramify.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.common.Units;
import org.ramify.analysis.uncertainty.kernel.Family;
import org.ramify.analysis.uncertainty.kernel.FittedDistribution;
import org.ramify.analysis.uncertainty.kernel.Observations;
import org.ramify.model.Element;
import org.ramify.model.Fit;
import org.ramify.model.eval.Dimension;
import org.ramify.model.eval.Unit;

/** Shows how a fit was chosen: each family's AIC, and its curve beside the sample. */
public final class FitAnalysis implements Analysis {
  private static final int CURVE_POINTS = 100;
  private static final int MAX_SAMPLE_POINTS = 400;
  private static final int FEW_VALUES = 5;

  /** By the usual rule of thumb, AIC does not tell apart fits that are this close. */
  private static final double CLOSE_AIC = 2;

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Fit fit = (Fit) subject;
    Fitting fitting = Fitting.of(fit, context.progress(), reportedOnDerivation -> {});
    FittedDistribution chosen = fitting.chosen();
    Unit unit = fit.getUnit() == null ? new Unit(1, 1, Dimension.NONE) : Unit.parse(fit.getUnit());
    String baseUnit = Units.of(unit.dimension());
    String suffix = fit.getUnit() == null ? "" : " " + fit.getUnit();
    result
        .add(Value.of("distribution", "Distribution", written(chosen) + suffix))
        .add(Value.of("mean", "Mean of that distribution", unit.toBase(chosen.mean())).in(baseUnit))
        .add(Value.of("aic", "AIC", chosen.aic()))
        .add(Value.of("observations", "Observations", fitting.sample().size()))
        .add(Value.of("censored", "Of which censored", fitting.sample().censored().length))
        .add(candidates(fitting))
        .add(plot(fitting, fit))
        .note(
            "Fitted by maximum likelihood; "
                + (fit.getFamily() == null ? "the lowest AIC" : "the model")
                + " chooses the family. The parameters are estimates, in the unit of the file.");
    if (fitting.ranked().stream()
        .anyMatch(c -> c != chosen && c.aic() < chosen.aic() + CLOSE_AIC)) {
      result.note("Another family's AIC is lower or within 2: the sample supports that one too.");
    }
    if (fitting.sample().exact().length < FEW_VALUES) {
      result.add(
          Finding.warning(
              fit,
              "small-sample",
              "fewer than 5 values that are not censored say little; a triangular estimate may"
                  + " serve better"));
    }
  }

  private static String written(FittedDistribution candidate) {
    return Arrays.stream(candidate.parameters())
        .mapToObj(parameter -> Numbers.brief(parameter, 6))
        .collect(Collectors.joining(", ", Fitting.name(candidate.family()) + "(", ")"));
  }

  private static Table candidates(Fitting fitting) {
    double best = fitting.ranked().get(0).aic();
    return new Table(
        "candidates",
        "Candidates",
        List.of(
            new Column("family", "Family"),
            new Column("distribution", "Fit"),
            new Column("logLikelihood", "Log-likelihood"),
            new Column("aic", "AIC"),
            new Column("aicAboveBest", "Above the best")),
        fitting.ranked().stream()
            .map(
                c ->
                    Row.of(
                            Fitting.name(c.family()),
                            written(c),
                            c.logLikelihood(),
                            c.aic(),
                            c.aic() - best)
                        .toned(c == fitting.chosen() ? Tone.GOOD : Tone.NEUTRAL))
            .toList());
  }

  private static Chart plot(Fitting fitting, Fit fit) {
    DoubleSummaryStatistics range = fitting.sample().all().summaryStatistics();
    boolean fromZero = fitting.chosen().family() != Family.NORMAL;
    double from = fromZero ? 0 : range.getMin();
    List<Series> series = new ArrayList<>();
    series.add(new Series("Sample (Kaplan-Meier)", staircase(fitting.sample(), from)));
    Stream.concat(Stream.of(fitting.chosen()), fitting.ranked().stream())
        .distinct()
        .limit(3)
        .forEach(c -> series.add(curve(c, from, range.getMax())));
    String quantity = Objects.requireNonNullElse(fit.getColumn(), "Value");
    return new Chart(
        "fit",
        "The sample and the best fits",
        Chart.Kind.LINE,
        new Axis(fit.getUnit() == null ? quantity : quantity + " (" + fit.getUnit() + ")"),
        new Axis("Cumulative probability"),
        series);
  }

  private static Series curve(FittedDistribution candidate, double from, double to) {
    return new Series(
        Fitting.name(candidate.family()),
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
            .mapToObj(x -> Point.at(x, candidate.cumulativeProbability(x)))
            .toList());
  }

  private static List<Point> staircase(Observations sample, double from) {
    List<Observations.Step> steps = sample.kaplanMeier();
    int stride = 1 + steps.size() / MAX_SAMPLE_POINTS;
    List<Point> points = new ArrayList<>(List.of(Point.at(from, 0)));
    for (int i = (steps.size() - 1) % stride; i < steps.size(); i += stride) {
      points.add(Point.at(steps.get(i).value(), points.get(points.size() - 1).y()));
      points.add(Point.at(steps.get(i).value(), steps.get(i).probability()));
    }
    points.add(Point.at(sample.all().max().orElseThrow(), points.get(points.size() - 1).y()));
    return points;
  }
}
