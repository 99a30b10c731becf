package org.ramify.analysis.availability.apportionment;

import com.google.common.collect.FluentIterable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.ramify.analysis.availability.kernel.Agreement;
import org.ramify.analysis.availability.kernel.PairwiseMatrix;
import org.ramify.analysis.availability.kernel.Priorities;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Apportionment;
import org.ramify.model.ComponentValue;
import org.ramify.model.Element;
import org.ramify.model.Facility;

/** Shows the experts' weights, their consistency, and how far they agree. */
final class PanelReport {
  private static final String AGGREGATE = "aggregate";

  private final Apportionment study;
  private final Panel panel;
  private final AvailabilityBudget budget;
  private final Context context;

  /** Someone's availability for each subsystem that shares the goal; NaN where there is none. */
  private record View(String name, double[] availabilities) {}

  PanelReport(Apportionment study, Panel panel, AvailabilityBudget budget, Context context) {
    this.study = study;
    this.panel = panel;
    this.budget = budget;
    this.context = context;
  }

  void addTo(Result.Builder result) {
    List<View> views = new ArrayList<>();
    for (Opinion opinion : panel.opinions()) {
      views.add(new View(opinion.expert().getName(), budget.accordingTo(opinion.priorities())));
    }
    if (views.isEmpty() || panel.questions().isEmpty()) {
      return;
    }
    double worst =
        panel.opinions().stream().mapToDouble(Opinion::worstConsistencyRatio).max().orElseThrow();
    result.add(Value.of("consistencyRatio", "Worst consistency ratio", denoised(worst)));
    result.add(weightChart()).add(criteria());
    views.add(new View(AGGREGATE, budget.accordingTo(budget.priorities())));
    if (panel.opinions().size() > 1) {
      principalComponents(views).ifPresent(result::add);
    }
    FluentIterable.from(study.getMembers()).filter(Facility.class).forEach(f -> views.add(view(f)));
    if (views.size() > 2) {
      result.add(correlations(views));
    }
    result.add(matrices());
  }

  private Chart weightChart() {
    return new Chart(
        "weights",
        "Aggregate weights",
        Chart.Kind.BAR,
        new Axis("Subsystem"),
        new Axis("Weight"),
        List.of(
            bars("Failure rate", budget.priorities().failure()),
            bars("Repair time", budget.priorities().repair())));
  }

  private Series bars(String name, double[] weights) {
    return new Series(
        name,
        IntStream.range(0, weights.length)
            .mapToObj(
                i -> Point.of(BudgetReport.name(panel.subsystems().get(i), study), weights[i]))
            .toList());
  }

  private Table criteria() {
    List<Row> rows = new ArrayList<>();
    for (Question question : panel.questions()) {
      if (question.criterion().isEmpty()) {
        double[] mean =
            Priorities.weightedMean(
                panel.opinions().stream().map(o -> o.matrices().get(question).weights()).toList(),
                panel.weights());
        for (int i = 0; i < mean.length; i++) {
          Element criterion = question.items().get(i);
          rows.add(
              Row.of(question.quantity(), criterion.getName(), criterion.getLabel(), mean[i])
                  .about(criterion));
        }
      }
    }
    return new Table(
        "criteria",
        "Weights of the criteria",
        List.of(
            new Column("hierarchy", "Hierarchy"),
            new Column("criterion", "Criterion"),
            new Column("label", "Meaning"),
            new Column("weight", "Mean weight")),
        rows);
  }

  private Table matrices() {
    List<Row> rows = new ArrayList<>();
    for (Opinion opinion : panel.opinions()) {
      opinion.matrices().forEach((question, matrix) -> rows.add(row(opinion, question, matrix)));
    }
    return new Table(
        "matrices",
        "Each expert's comparisons",
        List.of(
            new Column("expert", "Expert"),
            new Column("question", "Of"),
            new Column("lambdaMax", "Eigenvalue"),
            new Column("consistencyRatio", "CR"),
            new Column("completedPairs", "Pairs completed"),
            new Column("weights", "Weights")),
        rows);
  }

  private static Row row(Opinion opinion, Question question, PairwiseMatrix matrix) {
    double[] weights = matrix.weights();
    double ratio = matrix.consistencyRatio();
    return Row.of(
            opinion.expert().getName(),
            question.title(),
            matrix.lambdaMax(),
            denoised(ratio),
            matrix.missingPairs(),
            IntStream.range(0, weights.length)
                .mapToObj(i -> question.name(i) + " " + Numbers.brief(weights[i], 3))
                .collect(Collectors.joining(", ")))
        .toned(ratio > PairwiseMatrix.CONSISTENCY_LIMIT ? Tone.CAUTION : Tone.NEUTRAL);
  }

  /** A consistent matrix should show 0, and not the rounding error of its eigenvalue. */
  private static double denoised(double consistencyRatio) {
    return consistencyRatio < 1e-12 ? 0 : consistencyRatio;
  }

  private View view(Facility facility) {
    double[] availabilities = new double[panel.subsystems().size()];
    Arrays.fill(availabilities, Double.NaN);
    for (ComponentValue entry : facility.getAvailabilities()) {
      int index = panel.subsystems().indexOf(entry.getComponent());
      if (index >= 0) {
        availabilities[index] = context.evaluator().value(entry.getValue());
      }
    }
    return new View(facility.getName(), availabilities);
  }

  private static double[][] matrix(List<View> views) {
    return views.stream()
        .map(
            a ->
                views.stream()
                    .mapToDouble(b -> Agreement.correlation(a.availabilities(), b.availabilities()))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Table correlations(List<View> views) {
    double[][] matrix = matrix(views);
    List<Column> columns = new ArrayList<>(List.of(new Column("budgetOf", "Budget of")));
    List<Row> rows = new ArrayList<>();
    for (View view : views) {
      columns.add(new Column(view.name(), view.name()));
      List<Object> cells = new ArrayList<>(List.of(view.name()));
      Arrays.stream(matrix[rows.size()]).forEach(r -> cells.add(Double.isNaN(r) ? null : r));
      rows.add(Row.of(cells.toArray()));
    }
    return new Table(
        "correlations", "Correlation of availabilities: experts and references", columns, rows);
  }

  /** None where a correlation is undefined, as with fewer than three subsystems. */
  private static Optional<Chart> principalComponents(List<View> views) {
    double[][] matrix = matrix(views);
    if (Arrays.stream(matrix).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    Agreement.Axis first = Agreement.principalAxis(matrix, 0);
    Agreement.Axis second = Agreement.principalAxis(matrix, 1);
    // The second eigenvector is arbitrary when the experts all agree.
    double height = second.explained() < 1e-12 ? 0 : 1;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < views.size(); i++) {
      points.add(
          Point.at(first.coordinates()[i], height * second.coordinates()[i])
              .labelled(views.get(i).name()));
    }
    int experts = points.size() - 1;
    return Optional.of(
        new Chart(
            "experts",
            "Experts by the principal components of their budgets",
            Chart.Kind.SCATTER,
            new Axis("Factor 1 (%s of the variance)".formatted(share(first))),
            new Axis("Factor 2 (%s)".formatted(share(second))),
            List.of(
                new Series("Experts", points.subList(0, experts)),
                new Series("Aggregate", points.subList(experts, points.size())))));
  }

  private static String share(Agreement.Axis axis) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * axis.explained());
  }
}
