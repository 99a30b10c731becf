package org.ramify.analysis.dynamic;

import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.dynamic.kernel.Dependency;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.CommonCauses;
import org.ramify.analysis.faulttree.FailureLaws;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.model.CommonCause;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.HouseEvent;
import org.ramify.model.Item;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Task;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Turns basic events, components, modes and tasks into kernel nodes, split as {@link Leaves} splits
 * them. A common cause takes its fraction of the rate, not of the probability, and acts on its
 * members as a dependency.
 */
final class LeafTranslation {
  private static final Function<Evaluator, OptionalDouble> WHOLE = values -> OptionalDouble.of(1);

  private final TreeDraft draft;
  private final Leaves leaves;
  private final Map<Event, CommonCause> groups;
  private final Map<Event, Integer> nodes = new HashMap<>();
  private final Set<CommonCause> usedGroups = new LinkedHashSet<>();

  LeafTranslation(TreeDraft draft, Set<EObject> reached, Context context) {
    this.draft = draft;
    leaves = new Leaves(reached, context);
    groups = CommonCauses.groups(context);
  }

  void checkShares(Evaluator values) {
    leaves.checkShares(values);
  }

  int node(Event event) {
    Integer node = nodes.get(event);
    if (node == null) {
      refuseRepair(event instanceof Mode ? (Event) event.eContainer() : event);
      node = translate(event);
      nodes.put(event, node);
    }
    return node;
  }

  private static void refuseRepair(Event event) {
    if (event instanceof Item item && (item.isRepairable() || item.getTestInterval() != null)) {
      throw new ModelException(
          item,
          "repair-in-dynamic-tree",
          Names.of(item)
              + " is '"
              + (item.isRepairable() ? "repairable" : "tested every")
              + "', but a dynamic tree or a Galileo file has no repair or inspection; drop that, or use only static gates");
    }
  }

  private int translate(Event event) {
    if (event instanceof HouseEvent house) {
      return draft.event(
          Primitive.demand(
              house, values -> OptionalDouble.of(values.holds(house.getValue()) ? 1 : 0)),
          "");
    }
    Leaves.Split split = leaves.split(event);
    if (groups.containsKey(event)) {
      usedGroups.add(groups.get(event));
      return ownShare(event, groups.get(event));
    }
    List<Integer> failures = new ArrayList<>();
    split.causes().forEach(cause -> failures.add(cause(event, cause)));
    split.parts().forEach(part -> failures.add(node(part)));
    split
        .carryOver()
        .ifPresent(
            carry -> {
              int earlier = node(carry.earlier());
              failures.add(
                  carry
                      .chance()
                      .map(chance -> draft.atLeast(event, 2, earlier, cause(event, chance)))
                      .orElse(earlier));
            });
    // A component stays a node of its own even with one part, so that it keeps its name.
    return split.causes().isEmpty()
        ? draft.atLeast(event, 1, Ints.toArray(failures))
        : draft.any(event, failures);
  }

  private int cause(Event event, Cause cause) {
    Function<Evaluator, Stream<FailureLaw>> law = values -> cause.law().read(values).stream();
    if (event instanceof Task
        || event instanceof Mode mode && mode.getKind() != ModeKind.HARDWARE) {
      return draft.event(
          Primitive.demand(
              event, values -> law.apply(values).mapToDouble(found -> found.at(0)).findAny()),
          cause.detail());
    }
    Item item = (Item) (event instanceof Mode ? event.eContainer() : event);
    if (!Composition.followsStatedLaw(item)) {
      return fromModeRates(event, item, law, cause.detail());
    } else if (event instanceof Mode mode) {
      return share(mode, item, values -> FailureData.share(mode, values), "");
    }
    boolean isRest = cause.detail().equals(Leaves.OTHER_MODES);
    return share(
        event,
        item,
        isRest
            ? values -> OptionalDouble.of(FailureLaws.remainingShare((Component) item, values))
            : WHOLE,
        cause.detail());
  }

  /** The modes state the rates, and the item at most a chance of being failed from the start. */
  private int fromModeRates(
      Event owner, Item item, Function<Evaluator, Stream<FailureLaw>> law, String detail) {
    List<Integer> failures = new ArrayList<>();
    if (item.getProbability() != null) {
      Primitive initial =
          Primitive.demand(
              owner, values -> law.apply(values).mapToDouble(found -> found.at(0)).findAny());
      failures.add(draft.event(initial, "at the start"));
    }
    Primitive timed =
        Primitive.rate(
            owner,
            values -> law.apply(values).mapToDouble(found -> rateOf(found, owner)).findAny());
    failures.add(draft.event(timed, detail));
    return draft.any(owner, failures);
  }

  /** A share of an item's failures: those at the start, those in time, or either. */
  private int share(
      Event owner, Item item, Function<Evaluator, OptionalDouble> share, String detail) {
    boolean isTimed = Composition.isTimed(item);
    List<Integer> failures = new ArrayList<>();
    if (item.getProbability() != null) {
      Primitive initial =
          Primitive.demand(
              owner,
              values ->
                  share.apply(values).stream()
                      .map(
                          part -> FailureLaw.hazardShare(values.value(item.getProbability()), part))
                      .findAny());
      failures.add(draft.event(initial, isTimed ? "at the start" : detail));
    }
    if (isTimed) {
      failures.add(draft.event(Primitive.hazard(owner, item, share), detail));
    }
    return draft.any(owner, failures);
  }

  /** Adds the shared failures of every group that has a member in the tree. */
  void addCommonCauses() {
    for (CommonCause group : usedGroups) {
      for (Cause cause : CommonCauses.causes(group)) {
        int[] members =
            cause.events().stream().filter(nodes::containsKey).mapToInt(nodes::get).toArray();
        if (cause.element() == group && members.length > 0) {
          int trigger = sharedFailure(group, cause);
          draft.builder.add(
              new Dependency(draft.name(group, "effect"), trigger, members, Dependency.CERTAIN));
        }
      }
    }
  }

  /** The event that a member of a group fails alone. */
  private int ownShare(Event member, CommonCause group) {
    List<Cause> whole = List.of(Cause.of(member));
    List<Integer> failures = new ArrayList<>();
    failures.add(
        draft.event(Primitive.demand(member, fraction(group, whole, law -> law.at(0))), ""));
    for (Cause piece : byStandby(member)) {
      Primitive timed =
          Primitive.rate(
              piece.element(), fraction(group, List.of(piece), law -> rateOf(law, group)));
      failures.add(draft.event(timed, piece.detail()));
    }
    return draft.any(member, failures);
  }

  /** A member's failure in pieces that each have one standby. */
  private static List<Cause> byStandby(Event member) {
    if (!(member instanceof Component whole)
        || Streams.stream(whole.eAllContents())
            .noneMatch(inner -> inner instanceof Item part && part.getStandby() != null)) {
      return List.of(Cause.of(member));
    }
    List<Cause> pieces = new ArrayList<>();
    if (Composition.failsItself(whole)) {
      pieces.add(
          new Cause(whole, "itself", List.of(whole), values -> FailureLaws.own(whole, values)));
    }
    Composition.countedParts(whole).forEach(part -> pieces.addAll(byStandby(part)));
    return pieces;
  }

  /** The event that exactly some members of a group fail together. */
  private int sharedFailure(CommonCause group, Cause shared) {
    List<Cause> members = shared.events().stream().map(Cause::of).toList();
    Primitive initial = Primitive.demand(group, fraction(group, members, law -> law.at(0)));
    Primitive timed = Primitive.rate(group, fraction(group, members, law -> rateOf(law, group)));
    return draft.atLeast(
        group, 1, draft.event(initial, shared.detail()), draft.event(timed, shared.detail()));
  }

  /** The group's fraction for so many members, of the mean of a measure of their laws. */
  private static Function<Evaluator, OptionalDouble> fraction(
      CommonCause group, List<Cause> members, ToDoubleFunction<FailureLaw> measure) {
    return values -> {
      List<FailureLaw> laws =
          members.stream().flatMap(member -> member.law().read(values).stream()).toList();
      return laws.size() < members.size()
          ? OptionalDouble.empty()
          : OptionalDouble.of(
              CommonCauses.fraction(group, members.size(), values)
                  * laws.stream().mapToDouble(measure).average().orElseThrow());
    };
  }

  private static double rateOf(FailureLaw law, Element group) {
    double rate = 0;
    for (FailureLaw element : law.elements().toList()) {
      if (element instanceof FailureLaw.Exponential constant) {
        rate += constant.rate();
      } else if (!(element instanceof FailureLaw.Fixed)) {
        throw new ModelException(
            group,
            "unsupported-law",
            "in a dynamic tree, the members of "
                + Names.of(group)
                + " need constant rates or probabilities, without repair; or write the common cause as an fdep");
      }
    }
    return rate;
  }
}
