package org.ramify.analysis.heffr.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.model.Assignment;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Flow;
import org.ramify.model.Function;
import org.ramify.model.Heffr;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.State;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * The part of a model that a study follows. Components outside it stay in their start modes.
 *
 * @param components those whose modes change
 * @param modeless those that a function or a flow rests on, but that have no mode to change
 * @param flows in an order in which they can be worked out
 */
public record BehaviourScope(
    List<Component> components,
    List<Component> modeless,
    List<Flow> flows,
    List<State> states,
    List<Function> functions) {

  /** What a study follows: its system, or else its model; and the functions that rest on that. */
  static BehaviourScope of(Heffr study, FlowRules rules, Context context) {
    Component system = study.getSystem();
    List<Function> functions = new ArrayList<>(context.allBeside(study, Function.class));
    List<Component> own =
        system == null
            ? context.allBeside(study, Component.class)
            : context.all(Component.class).stream()
                .filter(component -> EcoreUtil.isAncestor(system, component))
                .toList();
    own.stream()
        .flatMap(component -> component.getPerforms().stream())
        .distinct()
        .filter(function -> !functions.contains(function))
        .forEach(functions::add);
    functions.removeIf(
        function ->
            function.getImpairments().isEmpty()
                || system != null && Collections.disjoint(own, rules.upstream(List.of(function))));
    return of(functions, own, system == null, rules, context);
  }

  /** All that bears on one function. */
  static BehaviourScope of(Function function, FlowRules rules, Context context) {
    return of(List.of(function), List.of(), true, rules, context);
  }

  private static BehaviourScope of(
      List<Function> functions,
      List<Component> own,
      boolean takeUpstream,
      FlowRules rules,
      Context context) {
    List<Element> roots = new ArrayList<>(functions);
    for (Component component : own) {
      for (Assignment rule : FlowRules.of(component)) {
        if (!(rule.getTarget() instanceof Flow)) {
          throw new ModelException(
              rule,
              "not-a-flow",
              Names.of(rule.getTarget())
                  + " is not a flow, and a component sets only flows;"
                  + " a state changes by its 'next' formula");
        }
        roots.add(rule.getTarget());
      }
    }
    Set<Element> read = rules.upstream(roots);
    Map<Boolean, List<Component>> byHavingModes =
        context.all(Component.class).stream()
            .filter(
                each ->
                    own.contains(each)
                        ? read.contains(each) || hasMode(each, ModeKind.NOMINAL)
                        : takeUpstream && read.contains(each))
            .collect(Collectors.partitioningBy(each -> !FailureData.modes(each).isEmpty()));
    return new BehaviourScope(
        byHavingModes.get(true),
        byHavingModes.get(false),
        rules.inOrder(context.all(Flow.class).stream().filter(read::contains).toList()),
        context.all(State.class).stream().filter(read::contains).toList(),
        List.copyOf(functions));
  }

  private static boolean hasMode(Component component, ModeKind kind) {
    return FailureData.modes(component).stream().anyMatch(mode -> mode.getKind() == kind);
  }

  /**
   * The position of the mode in which a component starts: its first nominal one. A component that
   * names none has one all the same, after its other modes.
   */
  static int startMode(Component component) {
    List<Mode> modes = FailureData.modes(component);
    return (int) modes.stream().takeWhile(mode -> mode.getKind() != ModeKind.NOMINAL).count();
  }
}
