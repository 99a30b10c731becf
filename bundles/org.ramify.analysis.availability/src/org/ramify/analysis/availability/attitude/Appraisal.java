package org.ramify.analysis.availability.attitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.analysis.availability.kernel.Crew;
import org.ramify.analysis.availability.kernel.ExponentialUtility;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Expression;
import org.ramify.model.RiskAttitude;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/** A crew's utility curve for one attribute of a design, and the utilities that it must reach. */
record Appraisal(Crew crew, ExponentialUtility curve, double scaling, List<Target> targets) {
  /** The paper asks for a "sufficiently low" deviation and gives no figure; these are ours. */
  private static final double MIXED_COEFFICIENT = 0.25;

  private static final double MIXED_ATTITUDE = 0.5;

  /** The threshold or the objective. */
  record Target(String name, double utility) {}

  static Appraisal of(Roster roster, Evaluator values) {
    RiskAttitude study = roster.study();
    Crew crew = roster.crew(values);
    double scaling = values.optional(study.getScaling()).orElse(1);
    require(scaling >= 0 && scaling <= 1000, study.getScaling(), "the scaling is from 0 to 1000");
    double low = values.optional(study.getLowest()).orElse(0);
    double high = values.optional(study.getHighest()).orElse(1);
    require(
        low < high && Double.isFinite(high - low),
        study,
        "a range goes from its lowest value to its highest");
    double curvature = crew.coefficient().mean() * scaling;
    ExponentialUtility curve =
        study.isDecreasing()
            ? new ExponentialUtility(curvature, high, low)
            : new ExponentialUtility(curvature, low, high);
    List<Target> targets = new ArrayList<>();
    target("threshold", study.getThreshold(), values).ifPresent(targets::add);
    target("objective", study.getObjective(), values).ifPresent(targets::add);
    require(
        targets.size() < 2 || targets.get(0).utility() <= targets.get(1).utility(),
        study.getObjective(),
        "the objective cannot be below the threshold");
    return new Appraisal(crew, curve, scaling, targets);
  }

  /** The curve that one member would have alone. */
  ExponentialUtility curveOf(Crew.Member member) {
    return new ExponentialUtility(crew.coefficient(member) * scaling, curve.worst(), curve.best());
  }

  /** A warning if the crew's mean does not stand for its members. */
  Optional<Finding> mixedCrew(Roster roster) {
    List<String> spreads = new ArrayList<>();
    if (crew.coefficient().deviation() > MIXED_COEFFICIENT) {
      spreads.add(Numbers.brief(crew.coefficient().deviation(), 2) + " overall");
    }
    for (int domain = 0; domain < crew.impacts().length; domain++) {
      double deviation = crew.countedAttitude(domain).deviation();
      if (deviation > MIXED_ATTITUDE && crew.impacts()[domain] > 0) {
        String name = roster.survey().getDomains().get(domain).getName();
        spreads.add(Numbers.brief(deviation, 2) + " in " + name);
      }
    }
    String message =
        "the group is too mixed for its mean to stand (standard deviation %s); study its parts"
                .formatted(String.join(", ", spreads))
            + " apart";
    return spreads.isEmpty()
        ? Optional.empty()
        : Optional.of(Finding.warning(roster.study(), "mixed-group", message));
  }

  private static Optional<Target> target(String name, Expression stated, Evaluator values) {
    if (stated == null) {
      return Optional.empty();
    }
    double utility = values.value(stated);
    require(utility >= 0 && utility <= 1, stated, "the " + name + " is a utility from 0% to 100%");
    return Optional.of(new Target(name, utility));
  }

  private static void require(boolean holds, EObject source, String message) {
    if (!holds) {
      throw new ModelException(source, Roster.CODE, message);
    }
  }
}
