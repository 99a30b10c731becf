package org.ramify.analysis.faulttree;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.faulttree.kernel.PathNetwork;
import org.ramify.analysis.run.Derivation;
import org.ramify.model.Block;
import org.ramify.model.BlockDiagram;
import org.ramify.model.BlockReference;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.Gate;
import org.ramify.model.Group;
import org.ramify.model.Logic;
import org.ramify.model.Network;
import org.ramify.model.Operator;
import org.ramify.model.Structure;
import org.ramify.model.source.ModelException;

/**
 * Derives the fault tree of a block diagram: a series fails by OR, a parallel group by AND, and a
 * network when every way through it is lost. Each named block becomes a gate of that name.
 */
public final class BlockDiagramDerivation implements Derivation {
  @Override
  public boolean appliesTo(Element element) {
    return element instanceof FaultTree tree && tree.getSource() instanceof BlockDiagram;
  }

  @Override
  public void derive(Element element, Context context, Consumer<Finding> findings) {
    FaultTree tree = (FaultTree) element;
    BlockDiagram diagram = (BlockDiagram) tree.getSource();
    if (tree.getMission() == null && diagram.getMission() != null) {
      tree.setMission(EcoreUtil.copy(diagram.getMission()));
    }
    new Dual(tree, diagram).fill();
  }

  /** A loss of connection in a network. Shared ones become named gates. */
  private static final class Loss {
    private final Event event;
    private final Operator operator;
    private final List<Loss> inputs;
    private int uses;
    private Gate gate;

    Loss(Event event, Operator operator, List<Loss> inputs) {
      this.event = event;
      this.operator = operator;
      this.inputs = inputs;
      inputs.forEach(input -> input.uses++);
    }
  }

  private record Losses(List<Event> blocks, Loss never) implements PathNetwork.Gates<Loss> {
    @Override
    public Loss failureOf(int block) {
      return new Loss(blocks.get(block), null, List.of());
    }

    @Override
    public Loss any(List<Loss> losses) {
      List<Loss> possible = losses.stream().filter(loss -> loss != never).toList();
      return possible.size() == 1 ? possible.get(0) : new Loss(null, Operator.OR, possible);
    }

    @Override
    public Loss all(List<Loss> losses) {
      return losses.contains(never) ? never : new Loss(null, Operator.AND, losses);
    }
  }

  private static final class Dual {

    /** Logic that nests deeper is cut off into a gate of its own. */
    private static final int DEEPEST = 8;

    private final FaultTree tree;
    private final BlockDiagram diagram;
    private final Map<Event, Gate> gates = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Deque<Loss> unwritten = new ArrayDeque<>();
    private String blockName;

    Dual(FaultTree tree, BlockDiagram diagram) {
      this.tree = tree;
      this.diagram = diagram;
    }

    void fill() {
      Set<EObject> used = Reach.below(diagram);
      for (Element member : diagram.getMembers()) {
        names.add(member.getName());
        if (used.contains(member)) {
          gates.put((Block) member, newGate(member.getName(), member.getLabel()));
        }
      }
      used.stream()
          .filter(Element.class::isInstance)
          .forEach(e -> names.add(((Element) e).getName()));
      gates.forEach(
          (block, gate) -> {
            blockName = block.getName();
            gate.setLogic(failure(((Block) block).getStructure()));
            while (!unwritten.isEmpty()) {
              Loss loss = unwritten.poll();
              loss.gate.setLogic(spelt(loss, 0));
            }
          });
    }

    private Logic failure(Structure structure) {
      if (structure instanceof BlockReference reference) {
        return reference(reference.getEvent());
      } else if (structure instanceof Group group) {
        List<Logic> inputs = group.getParts().stream().map(this::failure).toList();
        return Logics.atLeast(Logics.failuresNeeded(group), inputs);
      }
      Wiring wiring = Wiring.of((Network) structure);
      if (wiring.paths().strandedBlocks().cardinality() == wiring.blocks().size()) {
        throw new ModelException(
            structure, "no-path", "no links lead from an entry to an exit; add them");
      }
      Loss never = new Loss(null, Operator.OR, List.of());
      return logic(wiring.paths().failure(new Losses(wiring.blocks(), never)), 0);
    }

    private Logic logic(Loss loss, int depth) {
      if (loss.event != null) {
        return reference(loss.event);
      } else if (loss.uses <= 1 && depth < DEEPEST) {
        return spelt(loss, depth);
      }
      if (loss.gate == null) {
        int number = 1;
        while (!names.add(blockName + "Route" + number)) {
          number++;
        }
        loss.gate = newGate(blockName + "Route" + number, null);
        unwritten.add(loss);
      }
      return Logics.reference(loss.gate);
    }

    private Logic spelt(Loss loss, int depth) {
      List<Logic> inputs = new ArrayList<>();
      Deque<Loss> open = new ArrayDeque<>(loss.inputs);
      while (!open.isEmpty()) {
        Loss input = open.pop();
        if (input.operator == loss.operator && input.uses == 1) {
          Lists.reverse(input.inputs).forEach(open::push);
        } else {
          inputs.add(logic(input, depth + 1));
        }
      }
      return Logics.atLeast(loss.operator == Operator.OR ? 1 : inputs.size(), inputs);
    }

    private Logic reference(Event event) {
      return Logics.reference(gates.containsKey(event) ? gates.get(event) : event);
    }

    private Gate newGate(String name, String label) {
      Gate gate = Logics.gate(name, label);
      tree.getMembers().add(gate);
      return gate;
    }
  }
}
