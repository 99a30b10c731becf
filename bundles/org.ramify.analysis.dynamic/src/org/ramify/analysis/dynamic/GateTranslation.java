package org.ramify.analysis.dynamic;

import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.dynamic.kernel.Dependency;
import org.ramify.analysis.dynamic.kernel.DynamicTree;
import org.ramify.analysis.dynamic.kernel.Node;
import org.ramify.analysis.dynamic.kernel.Restriction;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.analysis.faulttree.Wiring;
import org.ramify.analysis.faulttree.kernel.PathNetwork;
import org.ramify.model.Combination;
import org.ramify.model.Component;
import org.ramify.model.Event;
import org.ramify.model.EventReference;
import org.ramify.model.FaultTree;
import org.ramify.model.Gate;
import org.ramify.model.Group;
import org.ramify.model.Logic;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Network;
import org.ramify.model.Operator;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Turns the gates and blocks of a tree's {@link Scope} into kernel nodes. */
final class GateTranslation {
  final TreeDraft draft;
  final DynamicTree tree;
  final List<Finding> warnings = new ArrayList<>();

  private final Set<EObject> scope;
  private final LeafTranslation leaves;

  /** Restrictions, and references to them, have no node. */
  private final Map<EObject, Integer> nodes = new HashMap<>();

  GateTranslation(FaultTree subject, Context context) {
    draft = new TreeDraft(subject);
    scope = Scope.of(subject, context);
    leaves = new LeafTranslation(draft, scope, context);
    for (EObject object : scope) {
      context.progress().checkpoint();
      translate(object);
    }
    leaves.addCommonCauses();
    tree = draft.builder.build(required(subject));
  }

  void checkShares(Evaluator values) {
    leaves.checkShares(values);
  }

  private void translate(EObject object) {
    List<? extends EObject> inputs = Reach.inputs(object);
    if (object instanceof Combination combination) {
      switch (combination.getOperator()) {
        case SEQ -> restrict(combination, Restriction.Kind.SEQUENCE);
        case MUTEX -> restrict(combination, Restriction.Kind.MUTEX);
        case FDEP -> depend(combination);
        default -> nodes.put(object, combine(combination, inputsWithOutput(combination)));
      }
    } else if (object instanceof Group group) {
      nodes.put(object, draft.atLeast(group, Logics.failuresNeeded(group), all(inputs)));
    } else if (object instanceof Network network) {
      nodes.put(object, network(network, all(inputs)));
    } else if (inputs.isEmpty()) {
      nodes.put(object, leaves.node((Event) object));
    } else if (nodes.containsKey(inputs.get(0))) {
      // A gate that only renames an event is a node of its own: a dependency may fail it alone.
      int input = nodes.get(inputs.get(0));
      nodes.put(
          object,
          object instanceof Gate && inputs.get(0) instanceof EventReference
              ? draft.atLeast(object, 1, input)
              : input);
    }
  }

  private int required(EObject object) {
    Integer node = nodes.get(object);
    if (node == null) {
      throw new ModelException(
          object,
          "no-output",
          "a seq, mutex or fdep has no output, so it cannot stand here; make it a line of its own");
    }
    return node;
  }

  private int[] all(List<? extends EObject> objects) {
    return objects.stream().mapToInt(this::required).toArray();
  }

  private int[] inputsWithOutput(Combination gate) {
    List<Logic> kept = gate.getInputs().stream().filter(nodes::containsKey).toList();
    boolean needsAll = gate.getOperator() == Operator.IFF || gate.getOperator() == Operator.IMPLY;
    if (needsAll || kept.isEmpty() || kept.size() < gate.getLeast()) {
      return all(gate.getInputs());
    }
    gate.getInputs().stream()
        .filter(input -> !nodes.containsKey(input))
        .forEach(
            input ->
                warnings.add(
                    Finding.warning(
                        input,
                        "no-output",
                        "a seq, mutex or fdep has no output, so it is ignored as an input, but still acts; make it a line of its own")));
    return all(kept);
  }

  private int combine(Combination gate, int[] inputs) {
    return switch (gate.getOperator()) {
      case OR -> draft.atLeast(gate, 1, inputs);
      case AND -> draft.atLeast(gate, inputs.length, inputs);
      case AT_LEAST -> draft.atLeast(gate, gate.getLeast(), inputs);
      case PAND -> draft.gate(gate, Node.Kind.PAND, inputs);
      case POR -> draft.gate(gate, Node.Kind.POR, inputs);
      case SPARE -> draft.gate(gate, Node.Kind.SPARE, inputs);
      case XOR -> draft.gate(gate, Node.Kind.XOR, inputs);
      case NOT, NOR -> not(gate, draft.atLeast(gate, 1, inputs));
      case NAND -> not(gate, draft.atLeast(gate, inputs.length, inputs));
      case IFF -> not(gate, draft.gate(gate, Node.Kind.XOR, inputs));
      case IMPLY -> draft.atLeast(gate, 1, not(gate, inputs[0]), inputs[1]);
      default ->
          draft.atLeast(
              gate,
              2,
              draft.atLeast(gate, gate.getLeast(), inputs),
              not(gate, draft.atLeast(gate, gate.getMost() + 1, inputs)));
    };
  }

  private int not(Combination gate, int input) {
    return draft.gate(gate, Node.Kind.NOT, input);
  }

  private void restrict(Combination rule, Restriction.Kind kind) {
    int[] members = all(rule.getInputs());
    if (Arrays.stream(members).distinct().count() < members.length) {
      throw new ModelException(
          rule, "wrong-inputs", draft.name(rule, "") + " lists an event twice; list each once");
    }
    draft.builder.add(new Restriction(draft.name(rule, ""), kind, members));
  }

  private void depend(Combination rule) {
    int[] inputs = all(rule.getInputs());
    int chance =
        rule.getProbability() == null
            ? Dependency.CERTAIN
            : draft.number(
                Primitive.demand(
                    Names.owner(rule), values -> values.optional(rule.getProbability())));
    draft.builder.add(
        new Dependency(
            draft.name(rule, ""),
            inputs[0],
            Ints.concat(Arrays.copyOfRange(inputs, 1, inputs.length), insideDependents(rule)),
            chance));
  }

  /** A component that a dependency fails takes with it the parts and modes that the tree names. */
  private int[] insideDependents(Combination rule) {
    List<Event> inside = new ArrayList<>();
    for (Logic dependent : rule.getInputs().subList(1, rule.getInputs().size())) {
      if (dependent instanceof EventReference reference
          && reference.getEvent() instanceof Component whole) {
        List<Event> named =
            Streams.stream(whole.eAllContents())
                .filter(scope::contains)
                .filter(
                    part ->
                        part instanceof Component
                            || part instanceof Mode mode && mode.getKind() == ModeKind.HARDWARE)
                .map(Event.class::cast)
                .toList();
        if (named.stream().anyMatch(Mode.class::isInstance)) {
          warnings.add(
              Finding.warning(
                  reference,
                  "dynamic-semantics",
                  "this fails "
                      + Names.of(whole)
                      + " without saying in which mode, so every mode of it that the tree names is taken to occur; name a mode as the dependent to be precise"));
        }
        inside.addAll(named);
      }
    }
    return inside.stream().mapToInt(leaves::node).toArray();
  }

  private int network(Network network, int[] blocks) {
    return Wiring.of(network)
        .paths()
        .failure(
            new PathNetwork.Gates<Integer>() {
              @Override
              public Integer never() {
                return constant(0);
              }

              @Override
              public Integer failureOf(int block) {
                return blocks[block];
              }

              @Override
              public Integer any(List<Integer> losses) {
                return losses.isEmpty() ? constant(0) : draft.any(network, losses);
              }

              @Override
              public Integer all(List<Integer> losses) {
                return losses.isEmpty()
                    ? constant(1)
                    : draft.atLeast(network, losses.size(), Ints.toArray(losses));
              }

              private int constant(double chance) {
                return draft.event(
                    Primitive.demand(Names.owner(network), values -> OptionalDouble.of(chance)),
                    "no path");
              }
            });
  }
}
