package org.ramify.analysis.availability.apportionment;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Composition;
import org.ramify.model.Apportionment;
import org.ramify.model.Component;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.Names;

/**
 * A part of the system that no budget covers.
 *
 * @param onlyItself whether it holds budgeted subsystems, and just its own failures are left out
 */
record Unbudgeted(Component component, boolean onlyItself) {
  static List<Unbudgeted> all(Apportionment study, Context context) {
    List<Component> covered = new ArrayList<>(Panel.of(study, context).subsystems());
    study.getFixed().forEach(fixed -> covered.add(fixed.getComponent()));
    List<Unbudgeted> found = new ArrayList<>();
    if (study.getSystem() != null) {
      collect(study.getSystem(), covered, found);
    }
    return found;
  }

  private static void collect(Component whole, List<Component> covered, List<Unbudgeted> found) {
    if (covered.contains(whole)) {
      return;
    } else if (covered.stream().noneMatch(subsystem -> EcoreUtil.isAncestor(whole, subsystem))) {
      found.add(new Unbudgeted(whole, false));
      return;
    }
    // A whole's numbers cover its parts that have none, and add to those that have some.
    if (Composition.hasOwnData(whole) && !Composition.countedParts(whole).isEmpty()) {
      found.add(new Unbudgeted(whole, true));
    }
    FailureData.parts(whole).forEach(part -> collect(part, covered, found));
  }

  Finding warning(Apportionment study) {
    return Finding.warning(
        study,
        "no-budget",
        Names.of(component)
            + (onlyItself
                ? " has failures of its own that get no budget, so the goal assumes that they never happen; move them into a part"
                : " gets no budget, so the goal assumes that it never fails; add it to 'among', or fix its budget"));
  }
}
