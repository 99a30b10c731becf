package org.ramify.analysis.faulttree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.analysis.human.HumanError;
import org.ramify.model.CommonCause;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Sequence;
import org.ramify.model.Task;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Splits the events at the leaves of some logic into independent causes. A component is split only
 * as far as is needed to count no failure twice.
 */
public final class Leaves {
  /** The detail of the cause that stands for the failures which no mode names. */
  public static final String OTHER_MODES = "other modes";

  private final Set<EObject> reached;
  private final Evaluator values;
  private final Map<Event, CommonCause> groups;
  private final Map<CommonCause, List<Cause>> groupCauses = new HashMap<>();

  /** The modes and components that are named in their own right, or hold one that is. */
  private final Set<EObject> singledOut = new HashSet<>();

  /** The components that are split into modes, and whether each has a cause for the rest. */
  private final Map<Component, Boolean> hasRest = new LinkedHashMap<>();

  /**
   * A leaf fails when any of these does.
   *
   * @param causes independent events; one of a common-cause group is the same object for each
   *     member
   * @param parts modes and components, which are leaves in their turn
   * @param carryOver for a task that depends on another of the same logic
   */
  public record Split(List<Cause> causes, List<Event> parts, Optional<CarryOver> carryOver) {}

  /**
   * The earlier task fails, and that carries over: by the given chance, or else always. With a
   * chance c, the later task fails after the earlier with THERP's c + (1 - c) HEP.
   */
  public record CarryOver(Task earlier, Optional<Cause> chance) {}

  /** For the logic that reaches these objects, as {@link Reach#below} gives them. */
  public Leaves(Set<EObject> reached, Context context) {
    this.reached = reached;
    values = context.evaluator();
    groups = CommonCauses.groups(context);
    reached.forEach(this::singleOut);
    groups.keySet().forEach(this::singleOut);
  }

  /** Whether an object fails by a law, and not by logic or as a switch. */
  public static boolean isLeaf(EObject object) {
    return object instanceof Item || object instanceof Mode || object instanceof Task;
  }

  /** Splits a leaf. Ask once for each, since its causes are made anew. */
  public Split split(Event leaf) {
    checkNotInsideAMember(leaf);
    checkNotBesideItsMode(leaf);
    CommonCause group = groups.get(leaf);
    if (group != null) {
      return new Split(memberCauses(leaf, group), List.of(), Optional.empty());
    } else if (leaf instanceof Component component) {
      return component(component);
    } else if (leaf instanceof Task task
        && task.getDependence() != null
        && reached.contains(task.getDependence().getEarlier())) {
      return dependent(task);
    }
    Cause cause =
        leaf instanceof Mode mode && mode.getKind() == ModeKind.HUMAN
            ? partOf(mode, "", FailureLaws.human(mode, values))
            : Cause.of(leaf);
    return new Split(List.of(cause), List.of(), Optional.empty());
  }

  /**
   * Validation sees only nominal values. With others, the modes of a split component must still add
   * up to it.
   */
  public void checkShares(Evaluator drawn) {
    hasRest.forEach(
        (component, rest) -> {
          double sum = FailureLaws.namedShare(component, drawn);
          if (sum > 1 + Composition.SHARE_TOLERANCE
              || !rest && sum < 1 - Composition.SHARE_TOLERANCE) {
            throw new ModelException(
                component,
                "shares-sum",
                "as its inputs vary, the modes of "
                    + Names.of(component)
                    + " add up to "
                    + Numbers.brief(100 * sum, 4)
                    + "% of its failures; give the modes shares, and leave one without a share to take the rest");
          }
        });
  }

  private void singleOut(EObject object) {
    if (object instanceof Component
        || object instanceof Mode mode && mode.getKind() == ModeKind.HARDWARE) {
      EObject step = object;
      while (step != null && singledOut.add(step)) {
        step = step.eContainer();
      }
    }
  }

  /** A human-induced mode is made of the errors on its tasks, so they are not independent. */
  private void checkNotBesideItsMode(Event leaf) {
    if (leaf instanceof Task task && task.eContainer() instanceof Sequence sequence) {
      for (Mode mode : FailureData.modes((Component) sequence.eContainer())) {
        if (mode.getKind() == ModeKind.HUMAN && reached.contains(mode)) {
          throw new ModelException(
              task,
              "task-beside-mode",
              Names.of(mode)
                  + " already counts an error in "
                  + Names.of(task)
                  + ", so one tree cannot take both as independent; use only the mode, or only the tasks");
        }
      }
    }
  }

  /** A shared failure of a whole component says nothing of which mode or part it strikes. */
  private void checkNotInsideAMember(Event leaf) {
    for (EObject holder = leaf.eContainer(); holder != null; holder = holder.eContainer()) {
      if (singledOut.contains(leaf)
          && holder instanceof Event member
          && groups.containsKey(member)) {
        throw usedOnItsOwn(leaf, member);
      }
    }
  }

  private ModelException usedOnItsOwn(Element inner, Event member) {
    return new ModelException(
        groups.get(member),
        "common-cause-member",
        Names.of(member)
            + " fails as a whole in this group, but "
            + Names.of(inner)
            + " is used on its own; make a group for each mode or part instead");
  }

  private List<Cause> memberCauses(Event member, CommonCause group) {
    for (EObject inner : member.eContents()) {
      if (singledOut.contains(inner)) {
        throw usedOnItsOwn((Element) inner, member);
      }
    }
    return groupCauses.computeIfAbsent(group, CommonCauses::causes).stream()
        .filter(cause -> cause.events().contains(member))
        .toList();
  }

  private Split component(Component component) {
    Set<Component> counted = new HashSet<>(Composition.countedParts(component));
    List<Event> parts = new ArrayList<>(FailureData.parts(component));
    parts.removeIf(part -> !singledOut.contains(part) && !counted.contains(part));
    List<Cause> causes = new ArrayList<>();
    List<Mode> faults = FailureData.faults(component);
    if (faults.stream().anyMatch(singledOut::contains)) {
      parts.addAll(0, faults);
      hasRest.put(component, FailureLaws.hasRemainder(component, values));
      if (hasRest.get(component)) {
        causes.add(partOf(component, OTHER_MODES, v -> FailureLaws.remainder(component, v)));
      }
    } else if (Composition.failsItself(component)) {
      causes.add(
          partOf(component, parts.isEmpty() ? "" : "itself", v -> FailureLaws.own(component, v)));
    }
    return new Split(causes, parts, Optional.empty());
  }

  private static Split dependent(Task task) {
    Task earlier = task.getDependence().getEarlier();
    double chance = HumanError.carryOver(task);
    Cause own =
        partOf(task, "", v -> FailureLaws.fixed(HumanError.independentProbability(task, v), task));
    Cause carried =
        partOf(task, "after " + earlier.getName(), v -> Optional.of(new FailureLaw.Fixed(chance)));
    CarryOver carryOver =
        new CarryOver(earlier, chance < 1 ? Optional.of(carried) : Optional.empty());
    return new Split(
        List.of(own), List.of(), chance > 0 ? Optional.of(carryOver) : Optional.empty());
  }

  private static Cause partOf(Event event, String detail, Cause.LawReader law) {
    return new Cause(event, detail, List.of(event), law);
  }
}
