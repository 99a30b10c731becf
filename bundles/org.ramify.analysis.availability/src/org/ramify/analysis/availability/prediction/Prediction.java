package org.ramify.analysis.availability.prediction;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.availability.kernel.SeriesRule;
import org.ramify.analysis.availability.kernel.SteadyState;
import org.ramify.analysis.availability.kernel.Upkeep;
import org.ramify.analysis.availability.kernel.Upkeep.Level;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Component;

/**
 * The inherent availability that a subsystem's own numbers predict.
 *
 * @param diagram the one that gave its structure; without one, its parts are in series
 */
public record Prediction(SteadyState state, Optional<BlockDiagram> diagram) {

  /**
   * Predicts by the first block diagram that is made of exactly the subsystem's parts, or else by
   * their series under the rule. Empty where numbers are missing.
   */
  public static Optional<Prediction> of(Component subsystem, SeriesRule rule, Context context) {
    try {
      List<Outage> series = new Upkeeps(context.evaluator()).inSeries(subsystem);
      for (BlockDiagram diagram : context.all(BlockDiagram.class)) {
        if (describes(diagram, subsystem, series, context)) {
          DiagramOutages system = DiagramOutages.of(diagram, context);
          SteadyState state =
              system.solve(system.read(context.evaluator()), Level.INHERENT, context.progress());
          return Optional.of(new Prediction(state, Optional.of(diagram)));
        }
      }
      List<Upkeep> upkeeps = series.stream().map(Outage::upkeep).toList();
      if (rule == SeriesRule.STOPPING) {
        upkeeps = List.of(upkeeps.stream().reduce(Upkeep.NONE, Upkeep::plus));
      }
      return Optional.of(
          new Prediction(SteadyState.ofSeries(upkeeps, Level.INHERENT), Optional.empty()));
    } catch (NoPrediction gap) {
      return Optional.empty();
    }
  }

  private static boolean describes(
      BlockDiagram diagram, Component subsystem, List<Outage> series, Context context) {
    if (!Reach.isStatic(diagram, context)) {
      return false;
    }
    List<EObject> blocks = Reach.below(diagram).stream().filter(Leaves::isLeaf).toList();
    return blocks.stream().allMatch(block -> EcoreUtil.isAncestor(subsystem, block))
        && series.stream()
            .allMatch(
                outage ->
                    outage.upkeep().failures() == 0
                        || EcoreUtil.isAncestor(blocks, outage.element()));
  }
}
