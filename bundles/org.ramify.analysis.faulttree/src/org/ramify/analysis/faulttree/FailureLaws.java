package org.ramify.analysis.faulttree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.analysis.human.HumanError;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Task;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Reads the law of an event from the model. An answer is empty where the model has no numbers. */
public final class FailureLaws {
  private static final String UNSUPPORTED = "unsupported-law";

  private FailureLaws() {}

  /**
   * The law of a basic event, a mode, a task, or a component with all its parts. It knows nothing
   * of common causes, and a dependent task gets its probability given the earlier one's failure.
   */
  public static Optional<FailureLaw> of(Event event, Evaluator values) {
    if (event instanceof Component component) {
      List<Optional<FailureLaw>> laws = new ArrayList<>();
      if (Composition.failsItself(component)) {
        laws.add(own(component, values));
      }
      Composition.countedParts(component).forEach(part -> laws.add(of(part, values)));
      return any(laws);
    } else if (event instanceof Item item) {
      return portion(item, 1, item.getRepair(), values);
    } else if (event instanceof Mode mode) {
      return mode(mode, values);
    } else if (event instanceof Task task) {
      return fixed(HumanError.probability(task, values), task);
    }
    throw new IllegalArgumentException(Names.of(event) + " is logic, and has no law of its own");
  }

  /** The law of a component without its parts. */
  public static Optional<FailureLaw> own(Component component, Evaluator values) {
    if (Composition.followsStatedLaw(component)) {
      return portion(component, 1, component.getRepair(), values);
    }
    List<Optional<FailureLaw>> laws = new ArrayList<>();
    FailureData.faults(component).forEach(mode -> laws.add(mode(mode, values)));
    if (hasRemainder(component, values)) {
      laws.add(remainder(component, values));
    }
    return any(laws);
  }

  /** Whether a component's modes leave some of its failures unnamed. */
  static boolean hasRemainder(Component component, Evaluator values) {
    return remainingShare(component, values) > 1e-9;
  }

  /** The law of the failures that none of a component's modes names. */
  static Optional<FailureLaw> remainder(Component component, Evaluator values) {
    return portion(component, remainingShare(component, values), component.getRepair(), values);
  }

  /** The share of the failures of a component that none of its modes names. */
  public static double remainingShare(Component component, Evaluator values) {
    return Math.max(0, 1 - namedShare(component, values));
  }

  /**
   * The sum of the shares of a component's modes; 1 where they make up its law, or one is unknown.
   */
  static double namedShare(Component component, Evaluator values) {
    if (!Composition.statesLaw(component)) {
      return 1;
    }
    double sum = 0;
    for (Mode mode : FailureData.faults(component)) {
      OptionalDouble share = FailureData.share(mode, values);
      if (share.isEmpty()) {
        return 1;
      }
      sum += share.getAsDouble();
    }
    return sum;
  }

  /** The law of a human-induced mode, with its action sequence worked through once. */
  static Cause.LawReader human(Mode mode, Evaluator nominal) {
    Optional<ToDoubleFunction<Evaluator>> chance = HumanError.ofMode(mode, nominal);
    return values ->
        chance.map(of -> new FailureLaw.Fixed(checked(of.applyAsDouble(values), mode)));
  }

  private static Optional<FailureLaw> mode(Mode mode, Evaluator values) {
    if (mode.getKind() == ModeKind.HUMAN) {
      return human(mode, values).read(values);
    } else if (mode.getKind() == ModeKind.NOMINAL) {
      throw new ModelException(
          mode, "not-a-failure", Names.of(mode) + " is a nominal mode, so it cannot be an event");
    }
    Component component = (Component) mode.eContainer();
    Expression repair = mode.getRepair() != null ? mode.getRepair() : component.getRepair();
    OptionalDouble share = FailureData.share(mode, values);
    if (mode.getRate() == null) {
      return share.isEmpty()
          ? Optional.empty()
          : portion(component, checked(share.getAsDouble(), mode), repair, values);
    }
    if (Composition.statesLaw(component) && FailureData.ownRate(component, values).isEmpty()) {
      throw new ModelException(
          mode,
          UNSUPPORTED,
          Names.of(component) + " has no constant rate, so its modes need shares, not rates");
    }
    double initial = FailureLaw.hazardShare(initial(component, values), share.orElse(0));
    return Optional.of(
        constantRate(component, initial, values.value(mode.getRate()), repair, values));
  }

  /** The law of a share of an item's own hazard. */
  private static Optional<FailureLaw> portion(
      Item item, double share, Expression repair, Evaluator values) {
    double initial = FailureLaw.hazardShare(initial(item, values), share);
    OptionalDouble rate = FailureData.statedRate(item, values);
    if (rate.isPresent()) {
      return Optional.of(constantRate(item, initial, share * rate.getAsDouble(), repair, values));
    }
    if (!Composition.statesLaw(item)) {
      return Optional.empty();
    }
    if (item.isRepairable() || item.getTestInterval() != null) {
      throw new ModelException(
          item,
          UNSUPPORTED,
          Names.of(item)
              + " is repaired or tested, which needs a constant failure rate; give one, or drop that");
    }
    if (item.getLife() == null) {
      return Optional.of(new FailureLaw.Fixed(initial));
    }
    Distribution life = values.distribution(item.getLife()).orElseThrow();
    return Optional.of(
        new FailureLaw.Life(
            initial, hours -> share == 0 ? 0 : -Math.expm1(-share * life.hazard(hours))));
  }

  private static FailureLaw constantRate(
      Item item, double initial, double rate, Expression repair, Evaluator values) {
    amount(rate, "failure rate", item);
    if (item.getTestInterval() != null) {
      double interval = values.value(item.getTestInterval());
      amount(1 / interval, "test frequency", item);
      double first =
          amount(values.optional(item.getFirstTest()).orElse(interval), "first test", item);
      return new FailureLaw.Tested(initial, rate, first, interval, downtime(item, repair, values));
    } else if (!item.isRepairable()) {
      return new FailureLaw.Exponential(initial, rate);
    } else if (repair == null) {
      throw new ModelException(
          item, UNSUPPORTED, Names.of(item) + " is repairable but has no repair time; add one");
    }
    return new FailureLaw.Repaired(initial, rate, downtime(item, repair, values));
  }

  private static double downtime(Item item, Expression repair, Evaluator values) {
    double waiting = Composition.delays(item).stream().mapToDouble(values::value).sum();
    return amount(values.optional(repair).orElse(0) + waiting, "repair time", item);
  }

  private static double initial(Item item, Evaluator values) {
    return checked(values.optional(item.getProbability()).orElse(0), item);
  }

  static Optional<FailureLaw> fixed(OptionalDouble probability, Event event) {
    return probability.isEmpty()
        ? Optional.empty()
        : Optional.of(new FailureLaw.Fixed(checked(probability.getAsDouble(), event)));
  }

  private static Optional<FailureLaw> any(List<Optional<FailureLaw>> laws) {
    if (laws.isEmpty() || laws.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    return laws.size() == 1
        ? laws.get(0)
        : Optional.of(new FailureLaw.Any(laws.stream().map(Optional::orElseThrow).toList()));
  }

  /** Validation sees only nominal values; a draw or a later time can still leave the range. */
  static double checked(double probability, Element owner) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new ModelException(
          owner,
          "probability-range",
          "a probability or share of "
              + Names.of(owner)
              + " reaches "
              + probability
              + "; keep it from 0 to 1");
    }
    return probability;
  }

  private static double amount(double value, String what, Item item) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new ModelException(
          item,
          "out-of-range",
          "the "
              + what
              + " of "
              + Names.of(item)
              + " reaches "
              + value
              + "; keep it finite and 0 or more");
    }
    return value;
  }
}
