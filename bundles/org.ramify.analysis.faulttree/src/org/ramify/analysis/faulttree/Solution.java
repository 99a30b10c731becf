package org.ramify.analysis.faulttree;

import java.util.Optional;
import org.ramify.analysis.Context;
import org.ramify.analysis.Progress;
import org.ramify.analysis.faulttree.kernel.Bounds;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.ProbabilityBounds;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** The exact BDD of a logic, or else bounds on its probability and the reason why. */
record Solution(Optional<CompiledTree> tree, Optional<Bounds> bounds, String obstacle) {
  /** Beyond this, bounds are tried before more memory is spent on an exact answer. */
  private static final long USUAL_STEPS = 1L << 24;

  private static final long BOUNDING_STEPS = 1L << 25;
  private static final long MOST_STEPS = 1L << 28;

  /** Bounds this close spare a longer try for the exact value. */
  private static final double CLOSE_ENOUGH = 0.01;

  /** Solves a logic. Without probabilities there are no bounds to fall back on. */
  static Solution of(FailureLogic logic, Optional<double[]> probabilities, Context context) {
    Progress progress = context.progress();
    Budget usual =
        insistsOnExact(logic, context) ? logic.budget() : logic.budget().withSteps(USUAL_STEPS);
    TooComplexException obstacle;
    try {
      return exact(CompiledTree.compile(logic.graph(), usual));
    } catch (TooComplexException tooLarge) {
      obstacle = tooLarge;
    }
    progress.report("Bounding " + Names.of(logic.top()), Double.NaN);
    Optional<Bounds> bounds =
        probabilities.map(
            p -> ProbabilityBounds.of(logic.graph(), p, logic.budget().withSteps(BOUNDING_STEPS)));
    if (!obstacle.isOutOfMemory()
        && bounds.map(b -> b.relativeWidth() > CLOSE_ENOUGH).orElse(true)) {
      progress.report("Solving " + Names.of(logic.top()) + " with more effort", Double.NaN);
      try {
        return exact(CompiledTree.compile(logic.graph(), logic.budget().withSteps(MOST_STEPS)));
      } catch (TooComplexException tooLarge) {
        obstacle = tooLarge;
      }
    }
    String remedy =
        obstacle.isOutOfMemory() ? "give Java more memory" : "try the option exact=true";
    return new Solution(Optional.empty(), bounds, obstacle.getMessage() + " (" + remedy + ")");
  }

  private static boolean insistsOnExact(FailureLogic logic, Context context) {
    String choice = context.settings().options().getOrDefault("exact", "false");
    if (!choice.equals("true") && !choice.equals("false")) {
      throw new ModelException(logic.top(), "bad-option", "the option exact takes true or false");
    }
    return choice.equals("true");
  }

  private static Solution exact(CompiledTree tree) {
    return new Solution(Optional.of(tree), Optional.empty(), "");
  }
}
