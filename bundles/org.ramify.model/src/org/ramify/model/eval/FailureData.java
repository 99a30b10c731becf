package org.ramify.model.eval;

import java.util.List;
import java.util.OptionalDouble;
import org.ramify.model.Builtin;
import org.ramify.model.Component;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;

/**
 * Reads rates, shares, repair times and costs as every analysis does, so that a number written once
 * means the same everywhere. An answer is empty where the model does not say.
 */
public final class FailureData {
  private FailureData() {}

  /** The components directly inside a component. */
  public static List<Component> parts(Component component) {
    return component.getMembers().stream()
        .filter(Component.class::isInstance)
        .map(Component.class::cast)
        .toList();
  }

  /** All modes of a component, in the order written. */
  public static List<Mode> modes(Component component) {
    return component.getMembers().stream()
        .filter(Mode.class::isInstance)
        .map(Mode.class::cast)
        .toList();
  }

  /** The modes that are hardware faults. */
  public static List<Mode> faults(Component component) {
    return modes(component).stream().filter(mode -> mode.getKind() == ModeKind.HARDWARE).toList();
  }

  /** The constant rate that the item itself states, as a rate, an MTBF or an exponential life. */
  public static OptionalDouble statedRate(Item item, Evaluator values) {
    if (item.getMtbf() != null) {
      return OptionalDouble.of(1 / values.value(item.getMtbf()));
    }
    if (item.getLife() != null) {
      return values.distribution(item.getLife()).stream()
          .filter(life -> life.family() == Builtin.EXPONENTIAL)
          .mapToDouble(life -> 1 / life.mean())
          .findAny();
    }
    return values.optional(item.getRate());
  }

  /** The rate of an item without its parts: what it states, or else the sum over its modes. */
  public static OptionalDouble ownRate(Item item, Evaluator values) {
    OptionalDouble stated = statedRate(item, values);
    if (stated.isPresent() || !(item instanceof Component component)) {
      return stated;
    }
    List<Mode> faults = faults(component);
    return faults.isEmpty() || faults.stream().anyMatch(mode -> mode.getRate() == null)
        ? OptionalDouble.empty()
        : OptionalDouble.of(faults.stream().mapToDouble(m -> values.value(m.getRate())).sum());
  }

  /** The rate of a hardware fault: what it states, or else its share of its component's rate. */
  public static OptionalDouble rate(Mode mode, Evaluator values) {
    if (mode.getRate() != null) {
      return values.optional(mode.getRate());
    }
    OptionalDouble whole = statedRate((Component) mode.eContainer(), values);
    OptionalDouble share = share(mode, values);
    return whole.isPresent() && share.isPresent()
        ? OptionalDouble.of(whole.getAsDouble() * share.getAsDouble())
        : OptionalDouble.empty();
  }

  /**
   * A hardware fault's share of its component's failures, not normalised. If it alone of the
   * component's faults states none, it takes the rest.
   */
  public static OptionalDouble share(Mode mode, Evaluator values) {
    Component component = (Component) mode.eContainer();
    if (mode.getKind() != ModeKind.HARDWARE || mode.getShare() != null) {
      return values.optional(mode.getShare());
    }
    if (mode.getRate() != null) {
      return ownRate(component, values).stream()
          .filter(whole -> whole > 0)
          .map(whole -> values.value(mode.getRate()) / whole)
          .findAny();
    }
    double rest = 1;
    for (Mode other : faults(component)) {
      if (other != mode) {
        boolean stated = other.getShare() != null || other.getRate() != null;
        OptionalDouble taken = stated ? share(other, values) : OptionalDouble.empty();
        if (taken.isEmpty()) {
          return OptionalDouble.empty();
        }
        rest -= taken.getAsDouble();
      }
    }
    return OptionalDouble.of(Math.max(0, rest));
  }

  /** The repair time of a mode, or else of its component. */
  public static OptionalDouble repairTime(Mode mode, Evaluator values) {
    Component component = (Component) mode.eContainer();
    return values.optional(mode.getRepair() != null ? mode.getRepair() : component.getRepair());
  }

  /** The repair cost of a mode, or else of its component. */
  public static OptionalDouble repairCost(Mode mode, Evaluator values) {
    Component component = (Component) mode.eContainer();
    return values.optional(mode.getCost() != null ? mode.getCost() : component.getCost());
  }
}
