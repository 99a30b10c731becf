package org.ramify.analysis.availability.apportionment;

import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.model.Apportionment;
import org.ramify.model.Element;

/** Checks that an apportionment can be solved, and that each expert is consistent. */
public final class ApportionmentValidator implements Validator {
  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    Apportionment study = (Apportionment) element;
    Panel panel = Panel.of(study, context);
    panel.warnings().forEach(findings);
    AvailabilityBudget.of(study, context);
    Unbudgeted.all(study, context).forEach(gap -> findings.accept(gap.warning(study)));
  }
}
