package org.ramify.analysis.faulttree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.model.Block;
import org.ramify.model.BlockDiagram;
import org.ramify.model.BlockReference;
import org.ramify.model.Combination;
import org.ramify.model.Event;
import org.ramify.model.EventReference;
import org.ramify.model.FaultTree;
import org.ramify.model.Gate;
import org.ramify.model.Group;
import org.ramify.model.Model;
import org.ramify.model.Network;
import org.ramify.model.Operator;
import org.ramify.model.eval.Tops;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Walks the gates and blocks below an event, without recursion. */
public final class Reach {
  private static final Set<Operator> DYNAMIC =
      EnumSet.of(
          Operator.PAND, Operator.POR, Operator.SPARE, Operator.SEQ, Operator.MUTEX, Operator.FDEP);

  private Reach() {}

  /**
   * Whether the order of failures is irrelevant below an event: it reaches no dynamic gate, no part
   * of a tree that holds a restriction, and no event that a restriction outside all trees names.
   */
  public static boolean isStatic(Event top, Context context) {
    Set<EObject> reached = below(top);
    Set<EObject> trees = new HashSet<>();
    for (EObject object : reached) {
      if (object instanceof Combination gate && DYNAMIC.contains(gate.getOperator())) {
        return false;
      } else if (object.eContainer() instanceof FaultTree tree) {
        trees.add(tree);
      }
    }
    return context.all(Gate.class).stream()
        .filter(Tops::isRestriction)
        .noneMatch(
            restriction ->
                trees.contains(restriction.eContainer())
                    || restriction.eContainer() instanceof Model
                        && below(restriction).stream().anyMatch(event -> touches(event, reached)));
  }

  private static boolean touches(EObject event, Set<EObject> reached) {
    return Leaves.isLeaf(event)
        && reached.stream().anyMatch(other -> Leaves.isLeaf(other) && overlap(event, other));
  }

  private static boolean overlap(EObject a, EObject b) {
    return EcoreUtil.isAncestor(a, b) || EcoreUtil.isAncestor(b, a);
  }

  /** The top and every event, operator and group below it, each after its inputs. */
  public static Set<EObject> below(EObject top) {
    Set<EObject> ordered = new LinkedHashSet<>();
    Set<EObject> entered = new HashSet<>(Set.of(top));
    Deque<EObject> path = new ArrayDeque<>(List.of(top));
    Deque<Iterator<? extends EObject>> rest = new ArrayDeque<>();
    rest.push(inputs(top).iterator());
    while (!path.isEmpty()) {
      if (!rest.peek().hasNext()) {
        rest.pop();
        ordered.add(path.pop());
        continue;
      }
      EObject input = rest.peek().next();
      if (entered.add(input)) {
        path.push(input);
        rest.push(inputs(input).iterator());
      }
    }
    return ordered;
  }

  /** What an object's failure is made of. The parts of a component are not among them. */
  public static List<? extends EObject> inputs(EObject object) {
    if (object instanceof EventReference reference) {
      return List.of(reference.getEvent());
    } else if (object instanceof Combination combination) {
      return combination.getInputs();
    } else if (object instanceof Gate gate) {
      return List.of(gate.getLogic());
    } else if (object instanceof FaultTree tree) {
      return List.of(Tops.of(tree).orElseThrow(() -> noTop(tree)));
    } else if (object instanceof BlockDiagram diagram) {
      return List.of(Tops.of(diagram).orElseThrow(() -> noTop(diagram)));
    } else if (object instanceof Block block) {
      return List.of(block.getStructure());
    } else if (object instanceof BlockReference reference) {
      return List.of(reference.getEvent());
    } else if (object instanceof Group group) {
      return group.getParts();
    } else if (object instanceof Network network) {
      return Wiring.of(network).blocks();
    }
    return List.of();
  }

  private static ModelException noTop(Event event) {
    return new ModelException(event, "no-top", Names.of(event) + " has no gates or blocks");
  }
}
