package org.ramify.dsl.ide.assist;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.registry.Contribution;
import org.ramify.analysis.registry.Extensions;
import org.ramify.analysis.run.Study;
import org.ramify.dsl.ide.check.Problems;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.Level;
import org.ramify.model.Mode;
import org.ramify.model.Model;
import org.ramify.model.Parameter;
import org.ramify.model.Task;
import org.ramify.model.eval.Dimension;
import org.ramify.model.eval.Dimensions;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;

/** Works out what an element comes to, as far as that can be done while the user waits. */
final class ComputedValues {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int DIGITS = 4;
  private static final Map<Dimension, String> UNITS =
      Map.of(Dimension.TIME, "h", Dimension.RATE, "per h", Dimension.CYCLES, "cycles");

  private final Evaluator evaluator = new Evaluator();
  private final List<String> lines = new ArrayList<>();

  private ComputedValues() {}

  /** The values of an element or an expression. A model with errors has none. */
  static List<String> of(EObject object) {
    Model model = (Model) EcoreUtil.getRootContainer(object);
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    Progress impatient =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return System.nanoTime() - deadline > 0;
          }
        };
    ComputedValues values = new ComputedValues();
    try {
      if (Problems.textFindings(List.of(model)).isEmpty()
          && Study.glance(model, Progress.NONE).stream().noneMatch(Finding::isError)) {
        values.addStated(object);
        if (object instanceof Element element) {
          values.addResults(element, model, impatient);
        }
      }
    } catch (CancellationException e) {
      values.lines.add("Its analysis takes longer than a hover can wait");
    }
    return values.lines;
  }

  private void addStated(EObject object) {
    if (object instanceof Expression expression) {
      addExpression("Value", expression);
    } else if (object instanceof Parameter parameter) {
      addExpression("Value", parameter.getValue());
    } else if (object instanceof Level level) {
      addExpression("Value", level.getValue());
    } else if (object instanceof Mode mode) {
      add("Failure rate", "per h", () -> FailureData.rate(mode, evaluator));
      add("Share", "", () -> FailureData.share(mode, evaluator));
      add("Repair time", "h", () -> FailureData.repairTime(mode, evaluator));
    } else if (object instanceof Item item) {
      boolean hasParts = item instanceof Component whole && !FailureData.parts(whole).isEmpty();
      add(
          hasParts ? "Failure rate without its parts" : "Failure rate",
          "per h",
          () -> FailureData.ownRate(item, evaluator));
      addExpression("Probability", item.getProbability());
      addExpression("Life", item.getLife());
      addExpression("Repair time", item.getRepair());
    }
  }

  private void addExpression(String label, Expression expression) {
    if (expression == null) {
      return;
    }
    try {
      Dimension dimension = new Dimensions().of(expression);
      String unit =
          dimension.equals(Dimension.NONE)
              ? ""
              : UNITS.getOrDefault(dimension, "(" + dimension + ")");
      String value = quantity(evaluator.value(expression), unit);
      Optional<Distribution> law = evaluator.distribution(expression);
      if (law.isPresent()) {
        lines.add(label + ", mean: " + value);
        lines.add(
            "5th to 95th percentile: "
                + number(law.get().quantile(0.05))
                + " to "
                + quantity(law.get().quantile(0.95), unit));
      } else {
        boolean uncertain =
            Expressions.reachable(expression).stream().anyMatch(Expressions::isDistribution);
        lines.add(label + (uncertain ? ", with its inputs at their means: " : ": ") + value);
      }
    } catch (ModelException e) {
      // It depends on something that only an analysis sets, such as the mission time.
      return;
    }
  }

  private void add(String label, String unit, Supplier<OptionalDouble> work) {
    try {
      work.get().ifPresent(value -> lines.add(label + ": " + quantity(value, unit)));
    } catch (ModelException e) {
      // As above: there is no one value to show.
      return;
    }
  }

  /** The first values of the element's own results; for a task, its row of the human analysis. */
  private void addResults(Element element, Model model, Progress progress) {
    BiPredicate<Contribution, Element> chosen =
        element instanceof Task
            ? (analysis, subject) -> "human-error".equals(analysis.id())
            : (analysis, subject) -> Locations.original(subject) == element;
    if (element instanceof Model
        || !(element instanceof Task)
            && Extensions.analyses().stream().noneMatch(a -> a.takes(element))) {
      return;
    }
    Settings defaults = Settings.defaults();
    Settings brief = new Settings(defaults.missionTime(), defaults.seed(), 1, true, Map.of());
    Study study = Study.of(List.of(model), brief, progress);
    for (Result result : study.isValid() ? study.run(null, chosen) : List.<Result>of()) {
      if (element instanceof Task) {
        result.table("tasks").ifPresent(table -> addErrorProbability(table, element));
      } else {
        result.values().stream().limit(4).forEach(this::addValue);
      }
    }
  }

  private void addErrorProbability(Table table, Element task) {
    for (Table.Row row : table.rows()) {
      if (row.element().map(Locations::original).orElse(null) == task) {
        addValue(Value.of("hep", "Human error probability", row.cells().get(table.indexOf("hep"))));
      }
    }
  }

  private void addValue(Value value) {
    String text =
        value.content() instanceof Double number
            ? quantity(number, Value.MONEY.equals(value.unit()) ? "" : value.unit())
            : String.valueOf(value.content());
    if (value.accuracy() instanceof Accuracy.Bounded bounds) {
      text += " (between " + number(bounds.lower()) + " and " + number(bounds.upper()) + ")";
    } else if (value.accuracy() instanceof Accuracy.Simulated interval) {
      text += " (simulated, " + number(interval.lower()) + " to " + number(interval.upper()) + ")";
    }
    lines.add(value.label() + ": " + text);
  }

  private static String quantity(double value, String unit) {
    return (number(value) + " " + unit).strip();
  }

  /** Four digits; but a reliability just below 1 keeps four digits of its distance from 1. */
  static String number(double value) {
    boolean hasWholeDigits = Math.abs(value) >= 1e4 && Math.abs(value) < 1e7;
    return Numbers.brief(value, hasWholeDigits ? 7 : Numbers.digitsBelowOne(value, DIGITS));
  }
}
