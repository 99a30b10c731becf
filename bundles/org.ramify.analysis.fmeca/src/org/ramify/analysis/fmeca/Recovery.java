package org.ramify.analysis.fmeca;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.faulttree.FailureLaws;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.Combination;
import org.ramify.model.Event;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.eval.Evaluator;

/** Tells whether an event that nobody repairs can still occur and then cease within a mission. */
final class Recovery {
  /** A formula of the time is looked at in so many steps. */
  private static final int STEPS = 16;

  private Recovery() {}

  /** True if something that fails over time is negated, or a formula makes a chance fall. */
  static boolean isPossible(Event top, double hours, Evaluator values) {
    Set<EObject> reached = Reach.below(top);
    Set<EObject> negated = new HashSet<>();
    for (EObject object : Lists.reverse(List.copyOf(reached))) {
      negated.addAll(negated.contains(object) ? Reach.inputs(object) : negatedInputs(object));
    }
    for (EObject object : reached) {
      if (object instanceof Item || object instanceof Mode) {
        double[] chances = overTime((Event) object, hours, values);
        for (int step = 1; step < chances.length; step++) {
          if (chances[step] < chances[step - 1] * (1 - 1e-12)
              || negated.contains(object) && chances[step] > chances[step - 1]) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<? extends EObject> negatedInputs(EObject object) {
    if (!(object instanceof Combination gate)) {
      return List.of();
    }
    return switch (gate.getOperator()) {
      case NOT, NOR, NAND, XOR, IFF, BETWEEN -> gate.getInputs();
      case IMPLY -> gate.getInputs().subList(0, 1);
      default -> List.of();
    };
  }

  /** From just after the start, where a formula may still divide by the time. */
  private static double[] overTime(Event leaf, double hours, Evaluator values) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> hours * Math.max(1e-6, (double) step / STEPS))
        .map(time -> FailureLaws.of(leaf, values.at(time)).map(law -> law.at(time)).orElse(0.0))
        .toArray();
  }
}
