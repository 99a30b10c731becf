package org.ramify.analysis.faulttree;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.faulttree.kernel.BooleanGraph;
import org.ramify.analysis.faulttree.kernel.PathNetwork;
import org.ramify.model.Combination;
import org.ramify.model.Event;
import org.ramify.model.Group;
import org.ramify.model.HouseEvent;
import org.ramify.model.Network;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/** Turns gates, blocks and components into a Boolean graph over independent causes. */
final class LogicTranslation {
  final BooleanGraph.Builder builder = BooleanGraph.builder();
  final List<Cause> causes = new ArrayList<>();
  final Map<EObject, Integer> literals = new LinkedHashMap<>();

  private final Evaluator values;
  final Leaves leaves;
  private final Map<Cause, Integer> causeLiterals = new IdentityHashMap<>();

  /** Translates everything below the top. */
  LogicTranslation(Event top, Context context) {
    values = context.evaluator();
    Set<EObject> reached = Reach.below(top);
    leaves = new Leaves(reached, context);
    reached.forEach(this::literal);
  }

  private int literal(EObject object) {
    Integer known = literals.get(object);
    if (known == null) {
      known = translate(object);
      literals.put(object, known);
    }
    return known;
  }

  private int translate(EObject object) {
    int[] inputs = Reach.inputs(object).stream().mapToInt(literals::get).toArray();
    if (object instanceof Combination combination) {
      return combine(combination, inputs);
    } else if (object instanceof Group group) {
      return builder.atLeast(Logics.failuresNeeded(group), inputs);
    } else if (object instanceof Network network) {
      return network(network, builder, inputs);
    } else if (object instanceof HouseEvent house) {
      return values.holds(house.getValue()) ? BooleanGraph.TRUE : BooleanGraph.FALSE;
    }
    return Leaves.isLeaf(object) ? leaf(leaves.split((Event) object)) : inputs[0];
  }

  /** The failure of a network, given the failure of each of its blocks. */
  static int network(Network network, BooleanGraph.Builder builder, int[] blocks) {
    return Wiring.of(network).paths().failure(new LiteralGates(builder, blocks));
  }

  private int combine(Combination gate, int[] inputs) {
    return switch (gate.getOperator()) {
      case OR -> builder.or(inputs);
      case AND -> builder.and(inputs);
      case XOR -> builder.xor(inputs);
      case NOT, NOR -> BooleanGraph.not(builder.or(inputs));
      case NAND -> BooleanGraph.not(builder.and(inputs));
      case IFF -> BooleanGraph.not(builder.xor(inputs));
      case IMPLY -> builder.or(BooleanGraph.not(inputs[0]), inputs[1]);
      case AT_LEAST -> builder.atLeast(gate.getLeast(), inputs);
      case BETWEEN ->
          builder.and(
              builder.atLeast(gate.getLeast(), inputs),
              BooleanGraph.not(builder.atLeast(gate.getMost() + 1, inputs)));
      case PAND, POR, SPARE, SEQ, MUTEX, FDEP ->
          throw new ModelException(
              gate,
              "not-static",
              gate.getOperator().getName().toLowerCase(Locale.ROOT)
                  + " depends on the order of failures, so only a dynamic fault tree can hold it");
    };
  }

  private int leaf(Leaves.Split split) {
    List<Integer> failures = new ArrayList<>();
    split.causes().forEach(cause -> failures.add(cause(cause)));
    split.parts().forEach(part -> failures.add(literal(part)));
    split
        .carryOver()
        .ifPresent(
            carry ->
                failures.add(
                    builder.and(
                        literal(carry.earlier()),
                        carry.chance().map(this::cause).orElse(BooleanGraph.TRUE))));
    return builder.or(Ints.toArray(failures));
  }

  private int cause(Cause cause) {
    return causeLiterals.computeIfAbsent(
        cause,
        fresh -> {
          causes.add(fresh);
          return builder.event(causes.size() - 1);
        });
  }

  private record LiteralGates(BooleanGraph.Builder builder, int[] blocks)
      implements PathNetwork.Gates<Integer> {
    @Override
    public Integer never() {
      return BooleanGraph.FALSE;
    }

    @Override
    public Integer failureOf(int block) {
      return blocks[block];
    }

    @Override
    public Integer any(List<Integer> losses) {
      return builder.or(Ints.toArray(losses));
    }

    @Override
    public Integer all(List<Integer> losses) {
      return builder.and(Ints.toArray(losses));
    }
  }
}
