package org.ramify.analysis.faulttree;

import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.analysis.common.Composition;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.eval.FailureData;

/** Warns where a component's tests or repairs do not reach its parts. */
public final class PartsUpkeep implements Validator {
  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    Component component = (Component) element;
    if (!isKeptUp(component)) {
      return;
    }
    FailureData.parts(component).stream()
        .filter(part -> Composition.statesLaw(part) && !isKeptUp(part))
        .forEach(
            part ->
                findings.accept(
                    Finding.warning(
                        part,
                        "upkeep-not-inherited",
                        "the tests and repairs of "
                            + component.getName()
                            + " do not apply to its part "
                            + part.getName()
                            + "; state them on the part too")));
  }

  private static boolean isKeptUp(Component component) {
    return component.isRepairable() || component.getTestInterval() != null;
  }
}
