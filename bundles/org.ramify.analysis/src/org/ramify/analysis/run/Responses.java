package org.ramify.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Response;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.registry.Contribution;
import org.ramify.model.Element;
import org.ramify.model.Parameter;
import org.ramify.model.Slot;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Finds the number that a slot names: a value of the element's result, or a cell of its row. */
public final class Responses {
  private Responses() {}

  /**
   * The response that a slot names.
   *
   * @param study the subject of the analysis that gives it; null to search
   * @throws ModelException if there is none, or more than one
   */
  public static Response find(Slot slot, Element study, Context context) {
    WorkingModel model = (WorkingModel) context;
    Element element = slot.getElement();
    String property = slot.getProperty();
    if (element instanceof Parameter parameter && property == null) {
      return new ParameterResponse(parameter, model);
    }
    Element target = element;
    Set<String> known = new TreeSet<>();
    List<ResultResponse> found = new ArrayList<>();
    if (property != null) {
      search(List.of(study == null ? target : study), target, property, model, known, found);
    }
    if (found.isEmpty() && study == null && property != null) {
      search(studies(model), target, property, model, known, found);
    }
    if (found.size() > 1) {
      throw new ModelException(
          slot,
          "ambiguous-result",
          found.stream()
              .map(response -> Names.of(response.subject()))
              .collect(
                  Collectors.joining(
                      ", ",
                      Names.of(target) + "." + property + " comes from more than one place: ",
                      "; in a require line, choose a study with 'in'")));
    }
    return found.stream().findFirst().orElseThrow(() -> unknown(slot, known));
  }

  /** The warnings of the result that a response is taken from. */
  public static List<Finding> warnings(Response response) {
    return response instanceof ResultResponse taken
        ? taken.findings().stream().filter(f -> f.severity() == Finding.Severity.WARNING).toList()
        : List.of();
  }

  static void raise(Finding error) {
    throw error
        .source()
        .map(source -> new ModelException(source, error.code(), error.message()))
        .orElseGet(
            () -> new ModelException(error.location().orElse(null), error.code(), error.message()));
  }

  /** The number of a name that a result gives for an element, as a value or in a row. */
  static Optional<Value> pick(Result result, Element element, String name) {
    List<Value> found =
        valuesAbout(result, element).stream().filter(v -> v.name().equals(name)).toList();
    if (found.stream().map(Value::content).distinct().count() > 1) {
      throw new ModelException(
          element,
          "ambiguous-result",
          Names.of(result.subject())
              + " gives several values of "
              + Names.of(element)
              + "."
              + name);
    }
    if (!found.isEmpty()
        && result.subject() != element
        && result.tables().stream().anyMatch(table -> isPartlyBlank(table, element, name))) {
      throw new ModelException(
          element,
          "ambiguous-result",
          Names.of(result.subject())
              + " has several rows for "
              + Names.of(element)
              + ", and not all of them give "
              + name);
    }
    return found.stream().findFirst();
  }

  private static boolean isPartlyBlank(Table table, Element element, String name) {
    int column = table.indexOf(name);
    return column >= 0
        && table.rows().stream()
                .filter(row -> row.element().orElse(null) == element)
                .map(row -> row.cells().get(column) == null)
                .distinct()
                .count()
            > 1;
  }

  private static List<Value> valuesAbout(Result result, Element element) {
    List<Value> values = new ArrayList<>();
    if (result.subject() == element) {
      values.addAll(result.values());
    }
    for (Table table : result.subject() == element ? List.<Table>of() : result.tables()) {
      for (Table.Row row : table.rows()) {
        if (row.element().orElse(null) == element) {
          for (int i = 0; i < row.cells().size(); i++) {
            Table.Column column = table.columns().get(i);
            Accuracy accuracy = row.accuracies().getOrDefault(column.name(), Accuracy.EXACT);
            values.add(
                new Value(
                    column.name(), column.label(), row.cells().get(i), column.unit(), accuracy));
          }
        }
      }
    }
    values.removeIf(value -> value.number().isEmpty());
    return values;
  }

  private static void search(
      List<Element> subjects,
      Element element,
      String name,
      WorkingModel model,
      Set<String> known,
      List<ResultResponse> found) {
    Finding firstError = null;
    for (Element subject : subjects) {
      for (Contribution analysis : Analyses.applicable(subject, model)) {
        Result result = model.result(analysis, subject);
        valuesAbout(result, element).forEach(value -> known.add(value.name()));
        pick(result, element, name)
            .ifPresent(v -> found.add(new ResultResponse(analysis, subject, element, v, model)));
        if (firstError == null && subjects.size() == 1) {
          firstError = result.findings().stream().filter(Finding::isError).findFirst().orElse(null);
        }
      }
    }
    if (found.isEmpty() && firstError != null) {
      raise(firstError);
    }
  }

  /** Whatever can have rows, but not the studies that themselves ask for results. */
  private static List<Element> studies(WorkingModel model) {
    return model.all(Element.class).stream()
        .filter(e -> e.eContents().stream().noneMatch(Slot.class::isInstance))
        .toList();
  }

  private static ModelException unknown(Slot slot, Set<String> known) {
    String name = Names.of(slot.getElement());
    if (slot.getProperty() == null) {
      return new ModelException(
          slot,
          "unknown-result",
          "name one of the results of " + name + ", as in " + name + ".probability");
    }
    String hint =
        Names.closest(slot.getProperty(), known)
            .map(meant -> "; did you mean " + meant + "?")
            .orElse(known.isEmpty() ? "" : "; it has " + String.join(", ", known));
    return new ModelException(
        slot, "unknown-result", name + " has no result named " + slot.getProperty() + hint);
  }

  /** Whether a context is that of one trial of a study. */
  public static boolean isTrial(Context context) {
    return ((WorkingModel) context).isTrial();
  }
}
