package org.ramify.analysis.common;

import java.util.List;
import org.ramify.model.Combination;
import org.ramify.model.Event;
import org.ramify.model.EventReference;
import org.ramify.model.Gate;
import org.ramify.model.Group;
import org.ramify.model.Logic;
import org.ramify.model.Operator;
import org.ramify.model.RamifyFactory;

/** Builds the logic of gates in a form that the language can print. */
public final class Logics {
  private Logics() {}

  public static Logic reference(Event event) {
    EventReference reference = RamifyFactory.eINSTANCE.createEventReference();
    reference.setEvent(event);
    return reference;
  }

  /** The plainest form of a vote: the input itself, OR, AND, or k of n. */
  public static Logic atLeast(int least, List<Logic> inputs) {
    if (inputs.size() == 1) {
      return inputs.get(0);
    } else if (least == 1 || least == inputs.size()) {
      return combination(least == 1 ? Operator.OR : Operator.AND, inputs);
    }
    Combination vote = combination(Operator.AT_LEAST, inputs);
    vote.setLeast(least);
    return vote;
  }

  /** How many parts must fail for a group of blocks to fail. */
  public static int failuresNeeded(Group group) {
    return switch (group.getKind()) {
      case SERIES -> 1;
      case PARALLEL -> group.getParts().size();
      case AT_LEAST -> group.getParts().size() - group.getLeast() + 1;
    };
  }

  public static Combination combination(Operator operator, List<Logic> inputs) {
    Combination combination = RamifyFactory.eINSTANCE.createCombination();
    combination.setOperator(operator);
    combination.getInputs().addAll(inputs);
    return combination;
  }

  /** The OR of some inputs, or the only one. */
  public static Logic any(List<Logic> inputs) {
    return atLeast(1, inputs);
  }

  /** The AND of some inputs, or the only one. */
  public static Logic all(List<Logic> inputs) {
    return atLeast(inputs.size(), inputs);
  }

  /** A gate that has no logic yet. The label may be null. */
  public static Gate gate(String name, String label) {
    Gate gate = RamifyFactory.eINSTANCE.createGate();
    gate.setName(name);
    gate.setLabel(label);
    return gate;
  }
}
