package org.ramify.analysis.fmeca;

import java.util.List;
import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingScheme;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.model.Assignment;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.Fmeca;
import org.ramify.model.Hazard;
import org.ramify.model.HazardLog;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Row;
import org.ramify.model.Variable;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Checks the ratings that a worksheet or a hazard log gives, and the subjects of its rows. */
public final class RatingsCheck implements Validator {
  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    Evaluator values = context.evaluator();
    if (element instanceof Hazard hazard) {
      refuseTwoProbabilities(hazard);
      check(
          hazard.getRatings(),
          RatingScheme.of(((HazardLog) hazard.eContainer()).getTable()),
          values,
          findings);
      return;
    }
    Fmeca fmeca = (Fmeca) element;
    RatingScheme scheme = RankedWorksheet.schemeOf(fmeca, context);
    check(fmeca.getDefaults(), scheme, values, findings);
    for (Row row : fmeca.getRows()) {
      Event subject = row.getSubject();
      if (!Leaves.isLeaf(subject)
          || subject instanceof Mode mode && mode.getKind() == ModeKind.NOMINAL) {
        findings.accept(
            Finding.error(
                row,
                "not-a-failure",
                Names.of(subject)
                    + " is no failure mode; a row is about a faulty mode, a component, a task or a basic event"));
      }
      check(row.getRatings(), scheme, values, findings);
      row.getActions().forEach(action -> check(action.getRatings(), scheme, values, findings));
    }
  }

  private static void check(
      List<Assignment> assignments,
      RatingScheme scheme,
      Evaluator values,
      Consumer<Finding> findings) {
    Rating rating = new Rating(scheme, assignments, Rating.Sources.NONE, values);

    for (Assignment assignment : assignments) {
      Variable variable = scheme.inForce(assignment.getTarget());

      try {
        rating.of(variable);
      } catch (ModelException e) {
        findings.accept(Finding.of(e));
      }
    }
  }

  private static void refuseTwoProbabilities(Hazard hazard) {
    for (Assignment rating : hazard.getRatings()) {
      boolean isProbability =
          rating.getTarget() instanceof Factor factor
                  && factor.getSource() == FactorSource.PROBABILITY
              || WellKnown.PROBABILITY_LEVEL.equals(rating.getTarget().getName());
      if (isProbability && hazard.getCause() != null) {
        throw new ModelException(
            rating,
            "conflicting-data",
            hazard.getName()
                + " takes its probability from "
                + Names.of(hazard.getCause())
                + "; drop this, or the 'from'");
      }
    }
  }
}
