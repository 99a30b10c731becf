package org.ramify.analysis.heffr;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.Names;

/** Finds failure data that a fault tree would count, and that no mode gives a behaviour. */
final class UnusedData {
  private UnusedData() {}

  /** Warns on behalf of a study, or of a tree that is derived from the same system. */
  static void check(Element subject, CompiledSystem system, Consumer<Finding> findings) {
    Set<Component> followed = Set.copyOf(system.scope().components());
    Set<Component> involved = new LinkedHashSet<>();
    for (Component component :
        Iterables.concat(system.scope().components(), system.scope().modeless())) {
      for (EObject step = component; step instanceof Component holder; step = step.eContainer()) {
        involved.add(holder);
      }
      addParts(component, involved);
    }
    for (Component component : involved) {
      boolean hasFaults = !FailureData.faults(component).isEmpty();
      if (Composition.hasOwnData(component) && !(hasFaults && followed.contains(component))) {
        boolean isAsked =
            followed.contains(component) || system.scope().modeless().contains(component);
        findings.accept(
            leftOut(
                component,
                subject,
                isAsked ? "add a hardware mode" : "give it a mode that a rule asks about"));
      }
    }
  }

  private static void addParts(Component whole, Set<Component> involved) {
    for (Component part : FailureData.parts(whole)) {
      involved.add(part);
      addParts(part, involved);
    }
  }

  private static Finding leftOut(Component component, Element subject, String remedy) {
    return Finding.warning(
        component,
        "no-hardware-mode",
        Names.of(component)
            + " can fail, but no mode says how the system then behaves, so "
            + Names.of(subject)
            + " leaves its failures out; "
            + remedy);
  }
}
