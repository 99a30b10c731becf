package org.ramify.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.model.Change;
import org.ramify.model.Container;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Fit;
import org.ramify.model.Model;
import org.ramify.model.Parameter;
import org.ramify.model.RamifyFactory;
import org.ramify.model.Reference;
import org.ramify.model.Scenario;
import org.ramify.model.Slot;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Applies the changes of scenarios and mitigations to a working copy. */
final class Changes {
  private Changes() {}

  /** Applies the changes of the scenarios that this one is like, then its own. */
  static void apply(Scenario scenario) {
    if (scenario.getLike() != null) {
      apply(scenario.getLike());
    }
    apply(scenario.getChanges());
  }

  static void apply(List<Change> changes) {
    for (Change change : List.copyOf(changes)) {
      Slot slot = change.getSlot();
      for (InputSlot input : InputSlot.resolve(slot)) {
        input.set(newValue(change, input));
      }
    }
  }

  /** In {@code x = 2 * x}, the x on the right is the value before the change. */
  private static Expression newValue(Change change, InputSlot input) {
    if (input.owner() instanceof Fit fit
        && fit.getValue() == null
        && Expressions.reachable(change.getValue()).stream()
            .anyMatch(part -> part instanceof Reference use && use.getTarget() == fit)) {
      throw new ModelException(
          change,
          "cycle",
          Names.of(fit)
              + " is fitted after the changes are made; give it a whole new value, or scale it where it is used");
    }
    Parameter holder = RamifyFactory.eINSTANCE.createParameter();
    holder.setValue(copy(change.getValue()));
    if (input.owner() instanceof Parameter changed && changed.getValue() != null) {
      List<Reference> uses = new ArrayList<>();
      holder
          .eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof Reference use && use.getTarget() == changed) {
                  uses.add(use);
                }
              });
      if (uses.size() > 1) {
        Parameter before = keepOldValue(changed);
        uses.forEach(use -> use.setTarget(before));
      } else {
        uses.forEach(use -> EcoreUtil.replace(use, copy(changed.getValue())));
      }
    }
    return holder.getValue();
  }

  /** A parameter of its own, so that a distribution in the old value is still drawn once. */
  private static Parameter keepOldValue(Parameter changed) {
    List<Element> members = ((Container) changed.eContainer()).getMembers();
    Set<String> taken =
        ModelSet.elements(List.of((Model) EcoreUtil.getRootContainer(changed))).stream()
            .map(Element::getName)
            .collect(Collectors.toSet());
    Parameter before = RamifyFactory.eINSTANCE.createParameter();
    before.setName(
        Stream.iterate(changed.getName() + "Before", name -> name + "_")
            .filter(name -> !taken.contains(name))
            .findFirst()
            .orElseThrow());
    before.setValue(copy(changed.getValue()));
    Locations.attachOriginal(before, changed);
    members.add(members.indexOf(changed), before);
    return before;
  }

  private static Expression copy(Expression expression) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Expression copy = (Expression) copier.copy(expression);
    copier.copyReferences();
    copier.forEach((original, part) -> Locations.attachOriginal(part, original));
    return copy;
  }
}
