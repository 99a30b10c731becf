package org.ramify.analysis.review;

import org.ramify.analysis.common.ModelText;
import org.ramify.model.Requirement;
import org.ramify.model.source.Names;

/** Requirements in words. */
public final class Requirements {
  private Requirements() {}

  /** What tells a requirement from the others: its name, its label, or else what it limits. */
  public static String title(Requirement requirement) {
    if (requirement.getName() != null || requirement.getLabel() != null) {
      return Names.of(requirement);
    }
    return quantity(requirement)
        + " "
        + ModelText.symbol(requirement.getOperator())
        + " "
        + ModelText.of(requirement.getLimit());
  }

  /** What is limited, such as "NoFuel.probability at percentile 95". */
  static String quantity(Requirement requirement) {
    return ModelText.of(requirement.getResult())
        + (requirement.getPercentile() == null
            ? ""
            : " at percentile " + ModelText.of(requirement.getPercentile()));
  }
}
