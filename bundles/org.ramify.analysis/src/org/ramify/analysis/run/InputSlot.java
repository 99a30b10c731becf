package org.ramify.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ramify.model.CommonCause;
import org.ramify.model.CommonCauseKind;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.HouseEvent;
import org.ramify.model.Level;
import org.ramify.model.Parameter;
import org.ramify.model.RamifyPackage;
import org.ramify.model.Slot;
import org.ramify.model.Task;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * A place in the model that holds a value which a scenario can change or a study can vary.
 *
 * @param owner the element that it belongs to
 * @param reader gives what it holds; null if nothing
 * @param writer replaces what it holds
 */
public record InputSlot(Element owner, Supplier<Expression> reader, Consumer<Expression> writer) {
  private static final String CODE = "unknown-property";
  private static final String BETA = "beta";
  private static final List<EReference> FAILURE_LAWS =
      List.of(
          RamifyPackage.Literals.ITEM__RATE,
          RamifyPackage.Literals.ITEM__MTBF,
          RamifyPackage.Literals.ITEM__LIFE);

  /** What the place holds; empty if the model states nothing there. */
  public Optional<Expression> get() {
    return Optional.ofNullable(reader.get());
  }

  void set(Expression value) {
    writer.accept(value);
  }

  /**
   * The places that a slot names: one, or a factor in each SPAR-H rating of a task.
   *
   * @throws ModelException if it names none
   */
  public static List<InputSlot> resolve(Slot slot) {
    Element element = slot.getElement();
    String property = slot.getProperty();
    if (property == null) {
      return List.of(valueOf(element).orElseThrow(() -> unknown(slot)));
    }
    for (EReference feature : features(element)) {
      if (feature.getName().equals(property)) {
        return List.of(feature(element, feature));
      }
    }
    if (isBetaGroup(element) && BETA.equals(property)) {
      List<Expression> factors = ((CommonCause) element).getFactors();
      return List.of(new InputSlot(element, () -> factors.get(0), value -> factors.set(0, value)));
    }
    for (EObject child : element.eContents()) {
      if (child instanceof Element named && property.equals(named.getName())) {
        return List.of(valueOf(named).orElseThrow(() -> noValue(slot, named)));
      }
    }
    List<InputSlot> ratings =
        element instanceof Task task ? TaskSlots.of(task).get(property) : null;
    if (ratings == null) {
      throw unknown(slot);
    }
    return ratings;
  }

  private static Optional<InputSlot> valueOf(Element element) {
    return element instanceof Parameter || element instanceof HouseEvent || element instanceof Level
        ? Optional.of(
            feature(element, (EReference) element.eClass().getEStructuralFeature("value")))
        : Optional.empty();
  }

  private static InputSlot feature(Element element, EReference feature) {
    return new InputSlot(
        element,
        () -> (Expression) element.eGet(feature),
        value -> {
          // These say the same thing, so a new one takes the place of whichever was there.
          if (FAILURE_LAWS.contains(feature)) {
            FAILURE_LAWS.forEach(element::eUnset);
          }
          element.eSet(feature, value);
        });
  }

  private static List<EReference> features(Element element) {
    return element.eClass().getEAllContainments().stream()
        .filter(f -> !f.isMany() && f.getEType() == RamifyPackage.Literals.EXPRESSION)
        .toList();
  }

  private static ModelException unknown(Slot slot) {
    Element element = slot.getElement();
    if (slot.getProperty() == null) {
      return noValue(slot, element);
    }
    String hint =
        Names.closest(slot.getProperty(), properties(element))
            .map(name -> "did you mean " + name + "?")
            .orElse(choices(element));
    return new ModelException(
        slot, CODE, Names.of(element) + " has no input named " + slot.getProperty() + "; " + hint);
  }

  private static ModelException noValue(Slot slot, Element element) {
    return new ModelException(
        slot, CODE, Names.of(element) + " is not a value; " + choices(element));
  }

  private static String choices(Element element) {
    return properties(element).isEmpty()
        ? "write its numbers as parameters, and change those"
        : "its inputs are " + String.join(", ", properties(element));
  }

  /** The names that may follow the element's own in a slot. */
  public static List<String> properties(Element element) {
    List<String> names = new ArrayList<>();
    features(element).forEach(feature -> names.add(feature.getName()));
    for (EObject child : element.eContents()) {
      if (child instanceof Element named && valueOf(named).isPresent()) {
        names.add(named.getName());
      }
    }
    if (element instanceof Task task) {
      names.addAll(TaskSlots.of(task).keySet());
    } else if (isBetaGroup(element)) {
      names.add(BETA);
    }
    return names;
  }

  private static boolean isBetaGroup(Element element) {
    return element instanceof CommonCause group && group.getKind() == CommonCauseKind.BETA;
  }
}
