package org.ramify.analysis.dynamic;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.Combination;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.Item;
import org.ramify.model.Operator;
import org.ramify.model.Task;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Tops;

/** Checks the spare gates, dormancy and order of a dynamic tree. */
public final class DynamicTreeValidator implements Validator {
  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    FaultTree tree = (FaultTree) element;
    if (Tops.of(tree).isPresent() && !Reach.isStatic(tree, context)) {
      Evaluator values = context.evaluator().at(context.missionTime(tree.getMission()).orElse(1));
      DynamicLogic.of(tree, context).findings(values).forEach(findings);
      Scope.of(tree, context).stream()
          .filter(DynamicTreeValidator::excludesChances)
          .forEach(
              mutex ->
                  findings.accept(
                      Finding.warning(
                          mutex,
                          "dynamic-semantics",
                          "these fixed probabilities stay independent, and mutex only drops the later of two failures; so the chance of either is less than their sum")));
    }
  }

  private static boolean excludesChances(EObject object) {
    return object instanceof Combination gate
        && gate.getOperator() == Operator.MUTEX
        && gate.getInputs().stream()
                .filter(
                    input -> Reach.below(input).stream().anyMatch(DynamicTreeValidator::hasChance))
                .count()
            > 1;
  }

  private static boolean hasChance(EObject event) {
    return event instanceof Task || event instanceof Item item && item.getProbability() != null;
  }
}
