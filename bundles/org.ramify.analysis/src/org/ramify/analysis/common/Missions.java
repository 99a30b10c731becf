package org.ramify.analysis.common;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Expression;
import org.ramify.model.FaultTree;
import org.ramify.model.eval.Evaluator;

/** Finds the time that an analysis covers. */
public final class Missions {
  private Missions() {}

  /** What a fault tree or a block diagram states after {@code over}; null for anything else. */
  public static Expression stated(EObject subject) {
    if (subject instanceof FaultTree tree) {
      return tree.getMission();
    }
    return subject instanceof BlockDiagram diagram ? diagram.getMission() : null;
  }

  /** As {@link Context#missionTime}, but with the values of one trial. */
  public static OptionalDouble hours(Expression stated, Context context, Evaluator values) {
    OptionalDouble chosen = context.settings().missionTime();
    return chosen.isPresent() ? chosen : values.optional(stated);
  }
}
