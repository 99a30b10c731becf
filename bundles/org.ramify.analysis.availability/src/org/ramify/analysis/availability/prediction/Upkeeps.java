package org.ramify.analysis.availability.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ramify.analysis.availability.kernel.Upkeep;
import org.ramify.analysis.common.Composition;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.Maintenance;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.RamifyPackage;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Reads failure rates, repair times, maintenance and delays. Throws {@link NoPrediction}. */
record Upkeeps(Evaluator values) {
  private static final double ROUNDING = 1e-9;

  /** Whether the model says anything of an item's downtime. */
  static boolean mentionsDowntime(Element element) {
    if (element instanceof Mode mode) {
      return mode.getRepair() != null || ((Component) mode.eContainer()).getRepair() != null;
    }
    return element instanceof Item item && item.getRepair() != null
        || element instanceof Component component
            && (!component.getMaintenance().isEmpty()
                || FailureData.faults(component).stream().anyMatch(m -> m.getRepair() != null));
  }

  /** All that takes a component down: itself, its maintenance and its parts, in series. */
  List<Outage> inSeries(Component component) {
    List<Outage> outages = new ArrayList<>();
    List<Component> parts = Composition.countedParts(component);
    String name = Names.of(component);
    Upkeep own = Composition.failsItself(component) ? failures(component, Set.of()) : Upkeep.NONE;
    if (parts.isEmpty()) {
      return List.of(new Outage(name, component, own.plus(maintenance(component))));
    }
    outages.add(new Outage(name, component, own));
    withCoveredParts(component)
        .forEach(each -> outages.add(new Outage(Names.of(each), each, ownMaintenance(each))));
    parts.forEach(part -> outages.addAll(inSeries(part)));
    return outages;
  }

  /** The failures of a mode, or of an item without its parts and without the given modes. */
  Upkeep failures(Element element, Set<Element> modesApart) {
    return steady(element, () -> readFailures(element, modesApart));
  }

  private Upkeep readFailures(Element element, Set<Element> modesApart) {
    if (element instanceof Mode mode && mode.getKind() == ModeKind.HARDWARE) {
      Component component = (Component) mode.eContainer();
      return corrective(mode, rate(mode), FailureData.repairTime(mode, values), component);
    }
    if (!(element instanceof Item item)) {
      throw new NoPrediction(element, "has no failure rate and no repair time");
    }
    double whole = rate(item);
    double rest = whole;
    Upkeep upkeep = Upkeep.NONE;
    for (Mode mode : item instanceof Component c ? FailureData.faults(c) : List.<Mode>of()) {
      if (modesApart.contains(mode) || mode.getRepair() != null) {
        rest -= rate(mode);
        upkeep = modesApart.contains(mode) ? upkeep : upkeep.plus(failures(mode, Set.of()));
      }
    }
    return rest <= ROUNDING * whole
        ? upkeep
        : upkeep.plus(corrective(item, rest, values.optional(item.getRepair()), item));
  }

  /** A component's preventive maintenance, with that of the parts that its own numbers cover. */
  Upkeep maintenance(Component component) {
    return withCoveredParts(component).map(this::ownMaintenance).reduce(Upkeep.NONE, Upkeep::plus);
  }

  Upkeep ownMaintenance(Component component) {
    return steady(component, () -> readMaintenance(component));
  }

  /** A component, and the parts at any depth that its own numbers cover. */
  static Stream<Component> withCoveredParts(Component component) {
    Set<Component> counted = Set.copyOf(Composition.countedParts(component));
    return Stream.concat(
        Stream.of(component),
        FailureData.parts(component).stream()
            .filter(part -> !counted.contains(part))
            .flatMap(Upkeeps::withCoveredParts));
  }

  private Upkeep readMaintenance(Component component) {
    Upkeep upkeep = Upkeep.NONE;
    for (Maintenance task : component.getMaintenance()) {
      upkeep =
          upkeep.plus(
              Upkeep.scheduled(values.value(task.getInterval()), values.value(task.getDuration())));
    }
    return delayed(upkeep, component);
  }

  private static Upkeep steady(Element element, Supplier<Upkeep> reading) {
    try {
      return reading.get();
    } catch (ModelException e) {
      if (e.code().equals(Evaluator.OPEN_VALUE)) {
        throw new NoPrediction(element, "has a number that changes with time or state");
      }
      throw e;
    }
  }

  private Upkeep corrective(Element failing, double rate, OptionalDouble repair, Item item) {
    if (item.getTestInterval() != null) {
      throw new NoPrediction(item, "fails unseen until it is tested; use a fault tree for that");
    } else if (repair.isEmpty()) {
      throw new NoPrediction(failing, "has no repair time");
    }
    return delayed(Upkeep.corrective(rate, repair.getAsDouble()), item);
  }

  private Upkeep delayed(Upkeep upkeep, Item item) {
    return upkeep.delayedBy(
        inherited(item, RamifyPackage.Literals.COMPONENT__ADMINISTRATIVE_DELAY),
        inherited(item, RamifyPackage.Literals.COMPONENT__LOGISTICS_DELAY));
  }

  private double inherited(EObject holder, EReference delay) {
    if (!(holder instanceof Component component)) {
      return 0;
    }
    return component.eGet(delay) instanceof Expression stated
        ? values.value(stated)
        : inherited(component.eContainer(), delay);
  }

  private double rate(Mode mode) {
    if (mode.getRate() != null) {
      return values.value(mode.getRate());
    }
    return rate((Component) mode.eContainer())
        * FailureData.share(mode, values).orElseThrow(() -> new NoPrediction(mode, "has no share"));
  }

  /** In the long run, an item that each repair renews fails once in its mean life. */
  private double rate(Item item) {
    if (item.getLife() != null) {
      return 1 / values.distribution(item.getLife()).map(Distribution::mean).orElseThrow();
    }
    return FailureData.ownRate(item, values)
        .orElseThrow(() -> new NoPrediction(item, "has no failure rate"));
  }
}
