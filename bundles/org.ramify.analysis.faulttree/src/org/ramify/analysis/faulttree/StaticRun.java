package org.ramify.analysis.faulttree;

import com.google.common.base.Suppliers;
import com.google.common.collect.ForwardingMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ramify.analysis.Context;
import org.ramify.analysis.Drawing;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.common.Phrases;
import org.ramify.analysis.faulttree.kernel.Bounds;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.MinimalCutSets;
import org.ramify.analysis.human.HumanError;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.StandbyKind;
import org.ramify.model.Task;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.Names;

/**
 * One analysis of a static fault tree or a block diagram. The two differ in their headline: a tree
 * gives the probability of failure, and a diagram that of success without repair.
 */
final class StaticRun {

  private final Event subject;
  private final Context context;
  private final Result.Builder result;
  private final FailureLogic logic;
  private final OptionalDouble mission;
  private final boolean success;

  StaticRun(Event subject, Expression statedMission, Context context, Result.Builder result) {
    this.subject = subject;
    this.context = context;
    this.result = result;
    logic = FailureLogic.of(subject, context);
    mission = context.missionTime(statedMission);
    success = subject instanceof BlockDiagram;
  }

  /** The headline value, or the mean time to failure, as a function of the model's numbers. */
  static Optional<ToDoubleFunction<Evaluator>> compile(
      Event subject, Expression statedMission, String value, Context context) {
    FailureLogic logic = FailureLogic.of(subject, context);
    if (!logic.hasFixedStructure()
        || !Set.of("probability", "reliability", "mttf").contains(value)) {
      return Optional.empty();
    }
    ThreadLocal<CompiledTree.Evaluator> trees =
        ThreadLocal.withInitial(logic.compiled()::evaluator);
    boolean success = subject instanceof BlockDiagram;
    return Optional.of(
        values -> {
          if (value.equals("mttf")) {
            return TimeReport.meanLife(logic.laws(values), trees.get());
          }
          OptionalDouble hours = Missions.hours(statedMission, context, values);
          double[] p = probabilities(logic, values, hours, success);
          return success ? trees.get().complementProbability(p) : trees.get().probability(p);
        });
  }

  private static double[] probabilities(
      FailureLogic logic, Evaluator values, OptionalDouble hours, boolean withoutRepair) {
    return withoutRepair && hours.isPresent()
        ? logic.probabilitiesWithoutRepair(values, hours.getAsDouble())
        : logic.probabilities(values, hours);
  }

  void run() {
    boolean quantified = checkNumbers();
    Optional<double[]> probabilities = quantified ? probabilitiesAtMissionEnd() : Optional.empty();
    Solution solution = Solution.of(logic, probabilities, context);
    boolean detailed = !context.settings().probabilityOnly();
    Optional<CompiledTree> tree = detailed ? solution.tree().map(logic::shrink) : solution.tree();
    Optional<Value> headline =
        tree.isPresent()
            ? probabilities.map(p -> headline(solution.tree().orElseThrow(), p))
            : solution.bounds().map(this::headline);
    headline.ifPresent(result::add);
    if (tree.isEmpty()) {
      reportObstacle(solution);
    } else if (quantified) {
      new TimeReport(logic, tree.get(), context, success).addTo(result, mission);
    }
    if (detailed) {
      CutSetReport cutSets = new CutSetReport(logic, probabilities, context, result);
      cutSets.addSinglePoints();
      Optional<MinimalCutSets> sets = tree.flatMap(cutSets::addCutSets);
      if (tree.isPresent() && probabilities.isPresent()) {
        new ImportanceReport(logic, context, result).add(tree.get(), sets, probabilities.get());
      }
    }
    remarkOnCauses();
    result.add(drawing(probabilities, tree.isPresent() ? headline : Optional.empty()));
    if (tree.isPresent()) {
      result.note("Solved exactly on a binary decision diagram; a repeated event counts once.");
    }
    result.note("Events are independent, but for common-cause groups and dependent tasks.");
  }

  /** Says where an event counts otherwise than its own lines suggest. */
  private void remarkOnCauses() {
    Set<Element> elements =
        logic.causes().stream()
            .map(Cause::element)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (Element element : elements) {
      if (element instanceof Item item
          && item.getStandby() != null
          && item.getStandby().getKind() != StandbyKind.HOT) {
        String message =
            Names.of(item)
                + " is a standby, but in "
                + Names.of(subject)
                + " it runs from the start; to credit the standby, use spare(...) in a fault tree";
        result.add(
            success
                ? Finding.warning(subject, "standby-as-active", message)
                : Finding.info(subject, "standby-as-active", message));
      } else if (element instanceof Task task
          && HumanError.carryOver(task) > 0
          && !elements.contains(task.getDependence().getEarlier())) {
        result.add(
            Finding.info(
                subject,
                "earlier-error-assumed",
                Names.of(task)
                    + " depends on "
                    + Names.of(task.getDependence().getEarlier())
                    + ", which is not in "
                    + Names.of(subject)
                    + " and so is taken to have failed"));
      }
    }
  }

  private boolean checkNumbers() {
    // Whether a cause has numbers does not depend on the time.
    List<Cause> open = logic.unquantified(context.evaluator().at(mission.orElse(0)));
    if (!open.isEmpty()) {
      String message =
          "no numbers for "
              + Phrases.firstFew(open, cause -> cause.name(subject))
              + ", so only cut sets are given; add a probability, a failure rate or a life";
      boolean qualitative = open.size() == logic.causes().size();
      result.add(
          qualitative
              ? Finding.info(subject, "no-failure-data", message)
              : Finding.warning(open.get(0).element(), "no-failure-data", message));
    }
    return open.isEmpty();
  }

  private Optional<double[]> probabilitiesAtMissionEnd() {
    Evaluator values = context.evaluator();
    if (mission.isEmpty()
        && (logic.readsTime(values) || FailureLogic.needsTime(logic.laws(values)))) {
      result.add(Finding.info(subject, "no-mission-time", logic.noMissionTime()));
      return Optional.empty();
    }
    return Optional.of(probabilities(logic, values, mission, success));
  }

  private Value headline(CompiledTree tree, double[] probabilities) {
    return headline(
        success ? tree.complementProbability(probabilities) : tree.probability(probabilities));
  }

  /** The value is the pessimistic end of the bounds. */
  private Value headline(Bounds failure) {
    return success
        ? headline(1 - failure.upper()).bounded(1 - failure.upper(), 1 - failure.lower())
        : headline(failure.upper()).bounded(failure.lower(), failure.upper());
  }

  private Value headline(double value) {
    return success
        ? Value.of("reliability", "Reliability", value)
        : Value.of("probability", "Top event probability", value);
  }

  private void reportObstacle(Solution solution) {
    String outcome =
        solution.bounds().isPresent()
            ? "proven bounds are given instead, without cut sets or importance"
            : "only its single points of failure are given";
    result.add(
        Finding.warning(
            subject,
            "too-complex",
            Names.of(subject)
                + " is too complex to solve exactly: "
                + solution.obstacle()
                + "; "
                + outcome));
  }

  /** The numbers on the gates cost as much again, so they wait until a diagram is drawn. */
  private Drawing drawing(Optional<double[]> probabilities, Optional<Value> headline) {
    Drawing.Kind kind = success ? Drawing.Kind.BLOCK_DIAGRAM : Drawing.Kind.FAULT_TREE;
    if (probabilities.isEmpty()) {
      return new Drawing(kind, subject);
    }
    Supplier<Map<Element, Double>> parts =
        Suppliers.memoize(
            () -> {
              Map<Element, Double> values =
                  logic.probabilitiesOfParts(probabilities.get(), success);
              if (headline.isPresent()) {
                double top = headline.get().number().orElseThrow();
                values.put(subject, top);
                values.put((Element) Reach.inputs(subject).get(0), top);
              }
              return Collections.unmodifiableMap(values);
            });
    return new Drawing(
        kind,
        subject,
        success ? "Reliability" : "Probability",
        new ForwardingMap<>() {
          @Override
          protected Map<Element, Double> delegate() {
            return parts.get();
          }
        });
  }
}
