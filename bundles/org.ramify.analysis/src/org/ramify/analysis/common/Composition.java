package org.ramify.analysis.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Component;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.eval.FailureData;

/** Which failures make up a component's: its own, and those of which parts. */
public final class Composition {
  /** How far shares may miss 100%: enough for those rounded to a hundredth of a percent. */
  public static final double SHARE_TOLERANCE = 5e-4;

  private Composition() {}

  /** Whether an item states a probability, a rate, an MTBF or a life. */
  public static boolean statesLaw(Item item) {
    return item.getProbability() != null || isTimed(item);
  }

  /** Whether an item states a rate, an MTBF or a life. */
  public static boolean isTimed(Item item) {
    return item.getRate() != null || item.getMtbf() != null || item.getLife() != null;
  }

  /** Whether an item's own failure follows what it states, and needs no sum over its modes. */
  public static boolean followsStatedLaw(Item item) {
    List<Mode> faults =
        item instanceof Component component ? FailureData.faults(component) : List.of();
    boolean timed = isTimed(item);
    boolean repaired = item.isRepairable() || item.getTestInterval() != null;
    return statesLaw(item)
        && faults.stream()
            .noneMatch(
                mode -> repaired && mode.getRepair() != null || !timed && mode.getRate() != null);
  }

  /** Whether a component can fail apart from its parts, and so is more than their sum. */
  public static boolean failsItself(Component component) {
    return hasOwnData(component) || !hasData(component);
  }

  /**
   * The parts whose failures add to a component's. A part without numbers is taken to be covered by
   * the component's own, if it has any; among parts that have numbers, it is a gap.
   */
  public static List<Component> countedParts(Component component) {
    boolean sumOfParts = !hasOwnData(component) && hasData(component);
    return FailureData.parts(component).stream()
        .filter(part -> sumOfParts || hasData(part))
        .toList();
  }

  /**
   * The administrative and logistics delays of a repair: an item's own, or its nearest holder's.
   */
  public static List<Expression> delays(Item item) {
    Expression administrative = null;
    Expression logistics = null;
    for (EObject step = item; step instanceof Component holder; step = step.eContainer()) {
      administrative = administrative == null ? holder.getAdministrativeDelay() : administrative;
      logistics = logistics == null ? holder.getLogisticsDelay() : logistics;
    }
    return Stream.of(administrative, logistics).filter(Objects::nonNull).toList();
  }

  /** Whether a component has numbers of its own, or modes with rates. */
  public static boolean hasOwnData(Component component) {
    return statesLaw(component)
        || FailureData.faults(component).stream().anyMatch(mode -> mode.getRate() != null);
  }

  private static boolean hasData(Component component) {
    return hasOwnData(component)
        || FailureData.parts(component).stream().anyMatch(Composition::hasData);
  }
}
