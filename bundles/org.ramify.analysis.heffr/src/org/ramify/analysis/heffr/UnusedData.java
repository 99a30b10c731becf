package org.ramify.analysis.heffr;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ramify.analysis.Finding;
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
    List<Component> followed = system.scope().components();
    for (Component component : followed) {
      if (FailureData.faults(component).isEmpty() && statesLaw(component)) {
        findings.accept(leftOut(component, subject, "add a hardware mode"));
      }
      checkParts(component, followed, subject, findings);
    }
  }

  private static void checkParts(
      Component whole, List<Component> followed, Element subject, Consumer<Finding> findings) {
    for (Component part : FailureData.parts(whole)) {
      if (!followed.contains(part)) {
        if (statesLaw(part)
            || FailureData.faults(part).stream().anyMatch(mode -> mode.getRate() != null)) {
          findings.accept(leftOut(part, subject, "give it a mode that a rule asks about"));
        }
        checkParts(part, followed, subject, findings);
      }
    }
  }

  private static boolean statesLaw(Component component) {
    return Stream.of(
            component.getRate(),
            component.getMtbf(),
            component.getLife(),
            component.getProbability())
        .anyMatch(Objects::nonNull);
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
