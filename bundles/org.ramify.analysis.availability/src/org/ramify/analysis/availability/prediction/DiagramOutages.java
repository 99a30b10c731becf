package org.ramify.analysis.availability.prediction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Progress;
import org.ramify.analysis.availability.kernel.SteadyState;
import org.ramify.analysis.availability.kernel.Upkeep;
import org.ramify.analysis.availability.kernel.Upkeep.Level;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.CommonCauses;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.BlockDiagram;
import org.ramify.model.CommonCause;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Mode;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.Names;

/**
 * A block diagram as a function of independent outages: its causes of failure, and the maintenance
 * of each component that takes down several of them at once.
 */
final class DiagramOutages {
  private final BlockDiagram diagram;
  private final FailureLogic logic;
  private final Map<Event, CommonCause> groups;
  private final Set<Element> elements;
  private final List<Component> sharedMaintenance = new ArrayList<>();

  /** The components of which some mode or part is a cause of its own. */
  private final Set<EObject> split = new HashSet<>();

  private final CompiledTree tree;

  static DiagramOutages of(BlockDiagram diagram, Context context) {
    return context.cached(
        List.of(DiagramOutages.class, diagram),
        DiagramOutages.class,
        () -> new DiagramOutages(diagram, context));
  }

  private DiagramOutages(BlockDiagram diagram, Context context) {
    this.diagram = diagram;
    logic = FailureLogic.of(diagram, context);
    groups = CommonCauses.groups(context);
    elements = logic.causes().stream().map(Cause::element).collect(Collectors.toSet());
    if (!logic.graph().isCoherent()) {
      throw new NoPrediction(diagram, "has a negation, so a repair could take it down");
    }
    for (Element element : elements) {
      holders(element).forEach(split::add);
    }
    int[][] further = logic.causes().stream().map(this::maintenanceAbove).toArray(int[][]::new);
    tree = sharedMaintenance.isEmpty() ? logic.compiled() : compile(further, context);
  }

  /** The outages, in the order in which {@link #solve} takes them. */
  List<Outage> read(Evaluator values) {
    logic.checkShares(values);
    Upkeeps upkeeps = new Upkeeps(values);
    List<Outage> outages = new ArrayList<>();
    for (Cause cause : logic.causes()) {
      Upkeep upkeep = failures(cause, upkeeps);
      if (cause.element() instanceof Component own && !split.contains(own)) {
        upkeep = upkeep.plus(upkeeps.maintenance(own));
      }
      outages.add(new Outage(cause.name(diagram), cause.element(), upkeep));
    }
    for (Component whole : sharedMaintenance) {
      outages.add(
          new Outage(Names.of(whole) + " (as a whole)", whole, upkeeps.ownMaintenance(whole)));
    }
    return outages;
  }

  SteadyState solve(List<Outage> outages, Level level, Progress progress) {
    CompiledTree.Evaluator evaluator = tree.evaluator();
    return SteadyState.of(
        down -> {
          progress.checkpoint();
          return evaluator.probability(down);
        },
        outages.stream().map(Outage::upkeep).toList(),
        level);
  }

  double availability(List<Outage> outages, Level level) {
    return tree.complementProbability(
        outages.stream().mapToDouble(outage -> outage.upkeep().unavailability(level)).toArray());
  }

  private Upkeep failures(Cause cause, Upkeeps upkeeps) {
    CommonCause group = groups.get(cause.events().get(0));
    if (group == null) {
      return upkeeps.failures(cause.element(), elements);
    }
    Upkeep sum = Upkeep.NONE;
    for (Event member : cause.events()) {
      if (member instanceof Component whole && !Composition.countedParts(whole).isEmpty()) {
        throw new NoPrediction(member, "has parts and a common cause; make groups of the parts");
      }
      sum = sum.plus(upkeeps.failures(member, Set.of()));
    }
    int size = cause.events().size();
    return sum.times(CommonCauses.fraction(group, size, upkeeps.values()) / size);
  }

  /** The events for the maintenance of each component that holds the cause and more besides. */
  private int[] maintenanceAbove(Cause cause) {
    // A part without numbers takes down what stands for it, and not the parts beside it.
    EObject owner = cause.element() instanceof Mode mode ? mode.eContainer() : cause.element();
    Stream<Component> own =
        owner instanceof Component whole && split.contains(whole)
            ? Upkeeps.withCoveredParts(whole)
            : Stream.empty();
    return Stream.concat(own, holders(owner).filter(split::contains))
        .filter(component -> !component.getMaintenance().isEmpty())
        .mapToInt(this::maintenanceEvent)
        .toArray();
  }

  private int maintenanceEvent(Component component) {
    if (!sharedMaintenance.contains(component)) {
      sharedMaintenance.add(component);
    }
    return logic.causes().size() + sharedMaintenance.indexOf(component);
  }

  private static Stream<Component> holders(EObject object) {
    return Stream.iterate(object.eContainer(), Objects::nonNull, EObject::eContainer)
        .filter(Component.class::isInstance)
        .map(Component.class::cast);
  }

  private CompiledTree compile(int[][] further, Context context) {
    try {
      return CompiledTree.compile(
          logic.graph().withFurtherCauses(further), Budget.ofHeap(context.progress()::checkpoint));
    } catch (TooComplexException tooLarge) {
      throw new NoPrediction(diagram, "is too complex: " + tooLarge.getMessage());
    }
  }
}
