package org.ramify.analysis.review.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Interval;
import org.ramify.model.Element;
import org.ramify.model.source.Names;

/** Finds the numbers that moved by more than rounding and noise. */
final class ResultChanges {
  /**
   * The columns that are an analysis's main answer. The others, such as importance, follow from
   * them.
   */
  private static final Set<String> MAIN_COLUMNS =
      Set.of(
          "rpn",
          "criticality",
          "risk",
          "riskIndex",
          "score",
          "hep",
          "availability",
          "predicted",
          "inherentAvailability",
          "achievedAvailability",
          "operationalAvailability");

  private ResultChanges() {}

  static List<Difference.ResultChange> of(
      List<Result> before, List<Result> after, String scenario) {
    Map<String, Figure> old = figures(before);
    List<Difference.ResultChange> changes = new ArrayList<>();
    figures(after)
        .forEach(
            (key, now) -> {
              Figure was = old.remove(key);
              if (was == null ? scenario.isEmpty() : differ(was.value, now.value)) {
                changes.add(
                    now.change(scenario, was == null ? null : was.content(), now.content()));
              }
            });
    if (scenario.isEmpty()) {
      old.values().forEach(gone -> changes.add(gone.change(scenario, gone.content(), null)));
    }
    return changes;
  }

  private static Map<String, Figure> figures(List<Result> results) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    for (Result result : results) {
      BiConsumer<Element, Value> add =
          (about, value) -> {
            if (value.content() instanceof Number number
                ? !Double.isNaN(number.doubleValue())
                : "risk".equals(value.name()) && value.content() != null) {
              Figure figure = new Figure(result.analysis(), Names.of(about), value);
              Comparison.putUnique(
                  figures, figure.analysis + " " + figure.subject + "." + value.name(), figure);
            }
          };
      // Beside an estimate, a number without an interval may be noise too.
      boolean random = result.values().stream().anyMatch(ResultChanges::isSimulated);
      result.values().stream()
          .filter(value -> !random || isSimulated(value))
          .forEach(value -> add.accept(result.subject(), value));
      if (!random) {
        result.tables().stream()
            .filter(table -> !"importance".equals(table.name()))
            .forEach(table -> cells(table, add));
      }
    }
    return figures;
  }

  private static void cells(Table table, BiConsumer<Element, Value> add) {
    for (int i = 0; i < table.columns().size(); i++) {
      Table.Column column = table.columns().get(i);
      for (Table.Row row :
          MAIN_COLUMNS.contains(column.name()) ? table.rows() : List.<Table.Row>of()) {
        Value value = Value.of(column.name(), column.label(), row.cells().get(i)).in(column.unit());
        row.element().ifPresent(element -> add.accept(element, value));
      }
    }
  }

  private static boolean differ(Value was, Value now) {
    return was.number().isPresent() && now.number().isPresent()
        ? Interval.differ(comparable(was), comparable(now))
        : !was.content().equals(now.content());
  }

  /** Bounds hold no noise, so a bounded value has changed whenever it moves. */
  private static Value comparable(Value value) {
    return isSimulated(value) ? value : Value.of(value.name(), value.label(), value.content());
  }

  private static boolean isSimulated(Value value) {
    return value.accuracy() instanceof Accuracy.Simulated;
  }

  private record Figure(String analysis, String subject, Value value) {
    Object content() {
      return value.content() instanceof Number number
          ? Double.valueOf(number.doubleValue())
          : value.content();
    }

    Difference.ResultChange change(String scenario, Object before, Object after) {
      return new Difference.ResultChange(
          analysis, subject, scenario, value.name(), value.unit(), before, after);
    }
  }
}
