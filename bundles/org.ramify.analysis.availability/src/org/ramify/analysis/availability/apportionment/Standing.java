package org.ramify.analysis.availability.apportionment;

import java.util.Comparator;
import java.util.List;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.availability.prediction.Prediction;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Apportionment;
import org.ramify.model.source.Names;

/** A subsystem's budget beside the inherent availability that its own numbers predict. */
record Standing(AvailabilityBudget.Line budget, Prediction prediction) {
  private static final double ROUNDING = 1e-9;

  /** For each subsystem that has the numbers, the furthest over its budget first. */
  static List<Standing> all(AvailabilityBudget budget, Context context) {
    return budget.lines().stream()
        .flatMap(
            line ->
                Prediction.of(line.subsystem(), budget.rule(), context)
                    .map(p -> new Standing(line, p))
                    .stream())
        .sorted(Comparator.comparingDouble(standing -> -standing.usage()))
        .toList();
  }

  double downtimeRatio() {
    return prediction.state().unavailability() / prediction.state().availability();
  }

  /** Predicted downtime over budgeted: the factor by which MTBF must rise, or MTTR fall. */
  double usage() {
    return downtimeRatio() == 0 ? 0 : downtimeRatio() / budget.downtimeRatio();
  }

  boolean isWeakLink() {
    return usage() > 1 + ROUNDING;
  }

  Finding warning(Apportionment study) {
    String remedy =
        Double.isInfinite(usage())
            ? "allow it some downtime"
            : "its MTBF must rise, or its repair time fall, %s times"
                .formatted(Numbers.brief(usage(), 3));
    return Finding.warning(
        budget.subsystem(),
        "below-budget",
        "%s is predicted at %s, below its budget of %s in %s; %s"
            .formatted(
                Names.of(budget.subsystem()),
                Numbers.percent(prediction.state().availability()),
                Numbers.percent(budget.availability()),
                Names.of(study),
                remedy));
  }
}
