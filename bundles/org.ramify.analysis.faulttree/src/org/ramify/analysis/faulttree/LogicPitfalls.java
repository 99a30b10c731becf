package org.ramify.analysis.faulttree;

import com.google.common.math.DoubleMath;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.BlockReference;
import org.ramify.model.Combination;
import org.ramify.model.CommonCause;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.EventReference;
import org.ramify.model.Group;
import org.ramify.model.GroupKind;
import org.ramify.model.Operator;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.Names;

/** Warns where a tree or a block diagram is solved as written, but hardly as meant. */
public final class LogicPitfalls implements Validator {
  /** The share of a member's probability that a common-cause model may lose without a word. */
  private static final double TOLERATED_LOSS = 0.01;

  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    OptionalDouble hours = context.missionTime(Missions.stated(element));
    element
        .eAllContents()
        .forEachRemaining(
            part -> {
              checkRepeats(part, findings);
              if (part instanceof EventReference || part instanceof BlockReference) {
                checkTransfer(part, hours, context, findings);
              }
            });
    boolean isStatic =
        !CommonCauses.groups(context).isEmpty() && Reach.isStatic((Event) element, context);
    if (isStatic) {
      checkLikelyMembers(element, hours, context, findings);
    }
  }

  /** One event named twice in a vote or in parallel is no redundancy. */
  private static void checkRepeats(EObject part, Consumer<Finding> findings) {
    boolean counts =
        part instanceof Combination gate
                && (gate.getOperator() == Operator.AT_LEAST
                    || gate.getOperator() == Operator.BETWEEN)
            || part instanceof Group group && group.getKind() != GroupKind.SERIES;
    Set<EObject> seen = new HashSet<>();
    for (EObject input : counts ? part.eContents() : List.<EObject>of()) {
      if ((input instanceof EventReference || input instanceof BlockReference)
          && !seen.add(target(input))) {
        findings.accept(
            Finding.warning(
                input,
                "repeated-input",
                Names.of(target(input))
                    + " is named twice, and is one event both times; give a second unit a name of its own"));
      }
    }
  }

  private static void checkTransfer(
      EObject input, OptionalDouble hours, Context context, Consumer<Finding> findings) {
    OptionalDouble inner = context.missionTime(Missions.stated(target(input)));
    if (inner.isPresent()
        && hours.isPresent()
        && !DoubleMath.fuzzyEquals(
            inner.getAsDouble(), hours.getAsDouble(), 1e-12 * hours.getAsDouble())) {
      findings.accept(
          Finding.warning(
              input,
              "transfer-mission",
              Names.of(target(input))
                  + " is taken here over "
                  + Numbers.brief(hours.getAsDouble())
                  + " h, not over its own "
                  + Numbers.brief(inner.getAsDouble())
                  + " h"));
    }
  }

  /** Split into f Q and (1 - f) Q, a member fails with Q - f (1 - f) Q^2. */
  private static void checkLikelyMembers(
      Element subject, OptionalDouble hours, Context context, Consumer<Finding> findings) {
    Evaluator values = context.evaluator().at(hours.orElse(0));
    Set<CommonCause> warned = new HashSet<>();
    for (EObject reached : Reach.below(subject)) {
      CommonCause group = CommonCauses.groups(context).get(reached);
      if (group != null && Leaves.isLeaf(reached)) {
        double alone = CommonCauses.fraction(group, 1, values);
        double chance =
            FailureLaws.of((Event) reached, values).map(law -> law.at(hours.orElse(0))).orElse(0.0);
        double loss = alone * (1 - alone) * chance;
        if (loss > TOLERATED_LOSS && warned.add(group)) {
          findings.accept(
              Finding.warning(
                  group,
                  "common-cause-likely",
                  "common-cause models assume rare failures; in "
                      + Names.of(subject)
                      + " a member fails with "
                      + Numbers.brief(chance, 3)
                      + ", and this group understates that by about "
                      + Numbers.brief(100 * loss, 2)
                      + "%"));
        }
      }
    }
  }

  private static Event target(EObject input) {
    return input instanceof EventReference reference
        ? reference.getEvent()
        : ((BlockReference) input).getEvent();
  }
}
