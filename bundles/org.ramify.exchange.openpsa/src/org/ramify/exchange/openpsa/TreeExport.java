package org.ramify.exchange.openpsa;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.CommonCauses;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Combination;
import org.ramify.model.CommonCause;
import org.ramify.model.CommonCauseKind;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.FaultTree;
import org.ramify.model.Group;
import org.ramify.model.HouseEvent;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Network;
import org.ramify.model.Task;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Writes fault trees and block diagrams with their events. Readers take every gate that its own
 * tree does not use for a top, so each gate goes into a tree that uses it.
 */
final class TreeExport {
  private final Context context;
  private final Consumer<Finding> findings;
  private final ExpressionExport expressions;
  private final LawExport laws;
  private final Leaves leaves;
  private final UniqueNames names = new UniqueNames();
  private final Map<Element, XmlElement> references = new HashMap<>();
  private final Map<Event, List<XmlElement>> trees = new LinkedHashMap<>();
  private final Map<EObject, Event> homes = new HashMap<>();
  private final Deque<Runnable> unwritten = new ArrayDeque<>();
  private final Map<Element, XmlElement> groups = new LinkedHashMap<>();
  private final List<XmlElement> data = new ArrayList<>();

  TreeExport(List<Event> subjects, Context context, Consumer<Finding> findings) {
    this.context = context;
    this.findings = findings;
    expressions = new ExpressionExport(context.evaluator(), findings);
    laws = new LawExport(expressions, context.evaluator(), findings);
    List<Set<EObject>> reaches = subjects.stream().map(Reach::below).toList();
    Set<EObject> reached = new LinkedHashSet<>();
    reaches.forEach(reached::addAll);
    reaches.forEach(reach -> checkDependence(reach, reached));
    leaves = new Leaves(reached, context);
    warnOfSplitRepairs(reaches, reached);
    for (Event subject : subjects) {
      trees.put(subject, new ArrayList<>());
      settle(subject);
    }
    for (Event subject : subjects) {
      reference(subject, subject);
      while (!unwritten.isEmpty()) {
        unwritten.poll().run();
      }
    }
  }

  /** The gates of a tree or a diagram. */
  List<XmlElement> gatesOf(Event subject) {
    return trees.get(subject);
  }

  /** The common-cause groups, and then the events and parameters. */
  List<XmlElement> rest() {
    List<XmlElement> rest = new ArrayList<>(groups.values());
    List<XmlElement> all = new ArrayList<>(data);
    all.addAll(expressions.definitions());
    rest.add(XmlElement.of("model-data", all));
    return rest;
  }

  boolean hasWritten(Element element) {
    return references.containsKey(element)
        || groups.containsKey(element)
        || expressions.hasWritten(element);
  }

  /**
   * One file has one definition of a task, which cannot be dependent in one tree and not in
   * another.
   */
  private static void checkDependence(Set<EObject> reach, Set<EObject> reached) {
    for (EObject object : reach) {
      if (object instanceof Task task
          && task.getDependence() != null
          && reached.contains(task.getDependence().getEarlier())
          && !reach.contains(task.getDependence().getEarlier())) {
        throw new ModelException(
            task,
            "not-exportable",
            Names.of(task)
                + " is used both with and without the task it depends on; export those trees apart");
      }
    }
  }

  /** A component that one tree splits into modes is split for all, and each is repaired alone. */
  private void warnOfSplitRepairs(List<Set<EObject>> reaches, Set<EObject> reached) {
    Set<Component> repaired = new LinkedHashSet<>();
    for (Mode mode : Iterables.filter(reached, Mode.class)) {
      Component owner = (Component) mode.eContainer();
      if (mode.getKind() == ModeKind.HARDWARE
          && (owner.isRepairable() || owner.getTestInterval() != null)) {
        repaired.add(owner);
      }
    }
    for (Component component : repaired) {
      if (reaches.stream().anyMatch(reach -> takesWhole(reach, component))) {
        findings.accept(
            Finding.warning(
                component,
                "not-exported",
                Names.of(component)
                    + " is written as its modes, each repaired on its own, also for trees that take it whole; their probability rises a little unless they are exported apart"));
      }
    }
  }

  private static boolean takesWhole(Set<EObject> reach, Component component) {
    return FailureData.faults(component).stream().noneMatch(reach::contains)
        && Stream.<EObject>iterate(component, Component.class::isInstance, EObject::eContainer)
            .anyMatch(reach::contains);
  }

  /** Keeps in a tree those of its gates that its top reaches without leaving it. */
  private void settle(Event subject) {
    Deque<EObject> open = new ArrayDeque<>(Reach.inputs(subject));
    while (!open.isEmpty()) {
      EObject next = open.pop();
      if (!(next instanceof Event)
          || next.eContainer() == subject && homes.put(next, subject) == null) {
        open.addAll(Reach.inputs(next));
      }
    }
  }

  private XmlElement reference(Event event, Event user) {
    if (event instanceof FaultTree || event instanceof BlockDiagram) {
      return reference((Event) Reach.inputs(event).get(0), user);
    } else if (!references.containsKey(event)) {
      references.put(event, define(event, homes.getOrDefault(event, user)));
    }
    return references.get(event);
  }

  private XmlElement define(Event event, Event home) {
    CommonCause group = CommonCauses.groups(context).get(event);
    if (group != null) {
      leaves.split(event);
      defineGroup(group);
      return references.get(event);
    }
    String name = nameOf(event);
    if (event instanceof HouseEvent house) {
      boolean value = context.evaluator().holds(house.getValue());
      data.add(
          definition(
              "house-event", name, house, List.of(XmlElement.of("constant").with("value", value))));
      return XmlElement.of("house-event").with("name", name);
    }
    Leaves.Split split = Leaves.isLeaf(event) ? leaves.split(event) : null;
    if (split != null && split.parts().isEmpty() && split.carryOver().isEmpty()) {
      return cause(name, split.causes().get(0), home);
    }
    unwritten.add(
        () -> {
          List<XmlElement> parts = new ArrayList<>();
          Formulas formulas = new Formulas(names, parts, name);
          XmlElement formula =
              split == null
                  ? formula(Reach.inputs(event).get(0), home, formulas)
                  : formula(split, name, home, formulas);
          trees.get(home).add(definition("gate", name, event, List.of(formula)));
          trees.get(home).addAll(parts);
        });
    return XmlElement.of("gate").with("name", name);
  }

  private XmlElement formula(EObject object, Event home, Formulas formulas) {
    if (object instanceof Event event) {
      return reference(event, home);
    }
    List<XmlElement> inputs =
        Reach.inputs(object).stream().map(input -> formula(input, home, formulas)).toList();
    if (object instanceof Combination combination) {
      return formulas.combine(combination, inputs);
    } else if (object instanceof Group group) {
      return formulas.atLeast(Logics.failuresNeeded(group), inputs);
    }
    return object instanceof Network network ? formulas.network(network, inputs) : inputs.get(0);
  }

  private XmlElement formula(Leaves.Split split, String name, Event home, Formulas formulas) {
    List<XmlElement> inputs = new ArrayList<>();
    split.causes().forEach(cause -> inputs.add(cause(names.claim(name + "-own"), cause, home)));
    split.parts().forEach(part -> inputs.add(reference(part, home)));
    if (split.carryOver().isPresent()) {
      Leaves.CarryOver carry = split.carryOver().get();
      List<XmlElement> both = new ArrayList<>(List.of(reference(carry.earlier(), home)));
      carry
          .chance()
          .ifPresent(cause -> both.add(cause(names.claim(name + "-carried"), cause, home)));
      inputs.add(formulas.atLeast(both.size(), both));
    }
    return formulas.atLeast(1, inputs);
  }

  /** A basic event, or a gate over several where no one law of the format says the cause. */
  private XmlElement cause(String name, Cause cause, Event home) {
    List<XmlElement> pieces = laws.write(cause);
    if (pieces.size() <= 1) {
      return basicEvent(name, cause.element(), pieces);
    }
    List<XmlElement> inputs = new ArrayList<>();
    for (XmlElement piece : pieces) {
      String numbered = names.claim(name + "-mode-" + (inputs.size() + 1));
      inputs.add(basicEvent(numbered, cause.element(), List.of(piece)));
    }
    trees
        .get(home)
        .add(definition("gate", name, cause.element(), List.of(XmlElement.of("or", inputs))));
    return XmlElement.of("gate").with("name", name);
  }

  private XmlElement basicEvent(String name, Element element, List<XmlElement> law) {
    data.add(definition("basic-event", name, element, law));
    return XmlElement.of("basic-event").with("name", name);
  }

  private void defineGroup(CommonCause group) {
    List<Event> members = group.getEvents();
    members.forEach(m -> references.put(m, XmlElement.of("basic-event").with("name", nameOf(m))));
    List<Optional<XmlElement>> memberLaws =
        members.stream().map(laws::writeMember).distinct().toList();
    if (memberLaws.size() > 1 || memberLaws.get(0).isEmpty()) {
      throw new ModelException(
          group,
          "not-exportable",
          "Open-PSA gives a group one law; give the members of "
              + group.getName()
              + " the same numbers");
    }
    if (members.stream().anyMatch(member -> member.getLabel() != null)) {
      findings.accept(
          Finding.warning(
              group, "not-exported", "Open-PSA has no labels for the members of a group"));
    }
    List<XmlElement> factors = new ArrayList<>();
    int level = Vocabulary.firstLevel(group.getKind(), members.size());
    for (Expression factor : group.getFactors()) {
      factors.add(XmlElement.of("factor", expressions.write(factor)).with("level", level++));
    }
    List<XmlElement> content =
        List.of(
            XmlElement.of("members", members.stream().map(references::get).toList()),
            XmlElement.of("distribution", memberLaws.get(0).get()),
            group.getKind() == CommonCauseKind.BETA
                ? factors.get(0)
                : XmlElement.of("factors", factors));
    groups.put(
        group,
        definition("CCF-group", nameOf(group), group, content)
            .with("model", Vocabulary.COMMON_CAUSE_MODELS.inverse().get(group.getKind())));
  }

  /** All names are public, so a mode or a name that is taken goes by its whole path. */
  private String nameOf(Element element) {
    String own = XmlText.identifier(element.getName());
    boolean ambiguous = element.eContainer() instanceof Component || names.isTaken(own);
    return names.claim(ambiguous ? XmlText.identifier(String.join("-", Names.path(element))) : own);
  }

  private static XmlElement definition(
      String kind, String name, Element element, List<XmlElement> content) {
    return Descriptions.write("define-" + kind, element, Map.of(), content).with("name", name);
  }
}
