package org.ramify.analysis.faulttree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.faulttree.kernel.BooleanGraph;
import org.ramify.analysis.human.HumanError;
import org.ramify.model.Combination;
import org.ramify.model.CommonCause;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.Gate;
import org.ramify.model.Group;
import org.ramify.model.HouseEvent;
import org.ramify.model.Model;
import org.ramify.model.Network;
import org.ramify.model.Operator;
import org.ramify.model.Task;

/** Finds the events that alone fail a dynamic fault tree, by letting each fail in turn. */
public final class DynamicSinglePoints {
  private final FaultTree tree;
  private final Context context;
  private final List<Combination> dependencies = new ArrayList<>();
  private final Set<EObject> nodes = new LinkedHashSet<>();

  /** Gathers the tree and the dependencies that act on it. */
  public DynamicSinglePoints(FaultTree tree, Context context) {
    this.tree = tree;
    this.context = context;
    nodes.addAll(Reach.below(tree));
    for (Gate gate : context.all(Gate.class)) {
      if (gate.getLogic() instanceof Combination fdep
          && fdep.getOperator() == Operator.FDEP
          && (gate.eContainer() instanceof Model || nodes.contains(gate.eContainer()))) {
        dependencies.add(fdep);
        nodes.addAll(Reach.below(fdep.getInputs().get(0)));
      }
    }
  }

  /** The events at the foot of the tree, and those that trigger its dependencies. */
  public List<Event> leaves() {
    return nodes.stream().filter(Leaves::isLeaf).map(Event.class::cast).toList();
  }

  /** The events and common causes that alone fail the tree; none if it is failed without any. */
  public List<Cause> find() {
    if (failsTop(List.of())) {
      return List.of();
    }
    Stream<Cause> shared =
        context.all(CommonCause.class).stream()
            .flatMap(
                group ->
                    CommonCauses.causes(group).stream().filter(cause -> cause.element() == group));
    return Stream.concat(leaves().stream().map(Cause::of), shared)
        .filter(cause -> failsTop(cause.events()))
        .toList();
  }

  private boolean failsTop(List<Event> together) {
    Set<EObject> struck = new HashSet<>(together);
    Set<EObject> failed = new HashSet<>();
    for (int known = -1; known < struck.size(); ) {
      known = struck.size();
      failed.clear();
      for (EObject node : nodes) {
        if (struck.contains(node) || fails(node, struck, failed)) {
          failed.add(node);
        }
      }
      for (Combination fdep : dependencies) {
        if (failed.contains(fdep.getInputs().get(0))) {
          fdep.getInputs().stream()
              .skip(1)
              .flatMap(input -> Reach.inputs(input).stream())
              .forEach(struck::add);
        }
      }
    }
    return failed.contains(tree);
  }

  private boolean fails(EObject node, Set<EObject> struck, Set<EObject> failed) {
    if (Leaves.isLeaf(node)) {
      return struck.stream().anyMatch(event -> EcoreUtil.isAncestor(node, event))
          || node instanceof Task task && followsForCertain(task, struck);
    } else if (node instanceof HouseEvent house) {
      return context.evaluator().holds(house.getValue());
    }
    List<? extends EObject> inputs = Reach.inputs(node);
    long count = inputs.stream().filter(failed::contains).count();
    if (node instanceof Group group) {
      return count >= Logics.failuresNeeded(group);
    } else if (node instanceof Network network) {
      int[] blocks =
          inputs.stream()
              .mapToInt(block -> failed.contains(block) ? BooleanGraph.TRUE : BooleanGraph.FALSE)
              .toArray();
      return LogicTranslation.network(network, BooleanGraph.builder(), blocks) == BooleanGraph.TRUE;
    }
    if (!(node instanceof Combination gate)) {
      return count > 0;
    }
    return switch (gate.getOperator()) {
      case OR -> count > 0;
      // Inputs that one event fails all fail at once, which counts as in order.
      case AND, PAND, SPARE -> count == inputs.size();
      case POR -> failed.contains(inputs.get(0));
      case AT_LEAST -> count >= gate.getLeast();
      case SEQ, MUTEX, FDEP -> false;
      case BETWEEN -> count >= gate.getLeast() && count <= gate.getMost();
      case XOR -> count % 2 == 1;
      case NOT, NOR -> count == 0;
      case NAND -> count < inputs.size();
      case IFF -> count == 0 || count == inputs.size();
      case IMPLY -> !failed.contains(inputs.get(0)) || failed.contains(inputs.get(1));
    };
  }

  private boolean followsForCertain(Task task, Set<EObject> struck) {
    Task earlier = task.getDependence() == null ? null : task.getDependence().getEarlier();
    return nodes.contains(earlier)
        && HumanError.carryOver(task) == 1
        && (struck.contains(earlier) || followsForCertain(earlier, struck));
  }
}
