package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.human.HumanError;
import org.ramify.model.Component;
import org.ramify.model.Event;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.Task;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;

/**
 * The numbers that a row takes from its mode, component or event.
 *
 * @param rate of the mode itself, per hour
 * @param partRate of its component, where the mode is a share of that
 * @param perDemand the probability of a human error, or of an event that has no rate
 */
record ModeData(
    OptionalDouble rate,
    OptionalDouble partRate,
    OptionalDouble share,
    OptionalDouble repair,
    OptionalDouble cost,
    OptionalDouble perDemand) {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  static ModeData of(Event subject, Evaluator values) {
    if (subject instanceof Mode mode) {
      Component component = (Component) mode.eContainer();
      OptionalDouble rate = FailureData.rate(mode, values);
      boolean shared = mode.getRate() == null && (mode.getShare() != null || rate.isPresent());
      return new ModeData(
          rate,
          shared ? FailureData.statedRate(component, values) : NONE,
          shared || rate.isPresent() ? FailureData.share(mode, values) : NONE,
          FailureData.repairTime(mode, values),
          FailureData.repairCost(mode, values),
          HumanError.ofMode(mode, values).stream()
              .mapToDouble(p -> p.applyAsDouble(values))
              .findAny());
    }
    if (subject instanceof Item item) {
      return new ModeData(
          wholeRate(item, values),
          NONE,
          NONE,
          values.optional(item.getRepair()),
          values.optional(item.getCost()),
          values.optional(item.getProbability()));
    }
    return new ModeData(
        NONE,
        NONE,
        NONE,
        NONE,
        NONE,
        subject instanceof Task task ? HumanError.probability(task, values) : NONE);
  }

  /** The rate of an item with its parts, if all that count have constant rates. */
  private static OptionalDouble wholeRate(Item item, Evaluator values) {
    if (!(item instanceof Component component)) {
      return FailureData.statedRate(item, values);
    }
    List<OptionalDouble> rates = new ArrayList<>();
    if (Composition.failsItself(component)) {
      rates.add(FailureData.ownRate(component, values));
    }
    Composition.countedParts(component).forEach(part -> rates.add(wholeRate(part, values)));
    return rates.contains(NONE)
        ? NONE
        : OptionalDouble.of(rates.stream().mapToDouble(OptionalDouble::getAsDouble).sum());
  }
}
