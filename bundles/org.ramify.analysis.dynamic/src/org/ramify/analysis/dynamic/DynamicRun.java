package org.ramify.analysis.dynamic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Context;
import org.ramify.analysis.Drawing;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Charts;
import org.ramify.analysis.dynamic.kernel.DynamicSolution;
import org.ramify.analysis.dynamic.kernel.Effort;
import org.ramify.analysis.dynamic.kernel.Estimate;
import org.ramify.analysis.dynamic.kernel.ModuleSummary;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Tops;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** One analysis of a dynamic tree: solves it and words the result. */
final class DynamicRun {
  private static final int SEQUENCES = 10;

  /** A simulated probability less precise than this gets a warning. */
  private static final double WIDE = 0.05;

  private final FaultTree subject;
  private final Context context;
  private final Result.Builder result;
  private final DynamicLogic logic;
  private final OptionalDouble mission;
  private final Map<Element, Double> drawn = new LinkedHashMap<>();

  DynamicRun(FaultTree subject, Context context, Result.Builder result) {
    this.subject = subject;
    this.context = context;
    this.result = result;
    logic = DynamicLogic.of(subject, context);
    mission = context.missionTime(subject.getMission());
  }

  /** A simulation that saw no failure gives its upper bound, since 0 would look like a proof. */
  static double reported(Estimate probability) {
    return probability.value() == 0 ? probability.upper() : probability.value();
  }

  void run(Effort effort) {
    Evaluator values = context.evaluator().at(mission.orElse(1));
    Optional<Finding> missing = logic.missingNumbers(values);
    missing.ifPresent(result::add);
    if (mission.isEmpty()) {
      result.add(
          Finding.info(
              subject,
              "no-mission-time",
              Names.of(subject)
                  + " has no mission time, so no probability is given; add 'over 1000 h', or give --time"));
    } else if (Double.isInfinite(mission.getAsDouble())) {
      throw new ModelException(
          subject, "out-of-range", Names.of(subject) + " needs a finite mission time");
    }
    boolean holdsAtAnyTime = !logic.readsTime(values);
    if (missing.isEmpty() && (holdsAtAnyTime || mission.isPresent())) {
      context.progress().report("Solving " + Names.of(subject), Double.NaN);
      report(logic.solve(values, mission.orElse(0), effort), holdsAtAnyTime);
    }
    result.add(new Drawing(Drawing.Kind.FAULT_TREE, subject, "Probability", drawn));
  }

  private void report(DynamicSolution solution, boolean holdsAtAnyTime) {
    boolean detailed = !context.settings().probabilityOnly();
    if (mission.isPresent()) {
      addProbability(solution);
    } else if (solution.hasOpenOrder()) {
      result.add(
          Finding.warning(
              subject,
              "order-matters",
              "the order in which dependents of one trigger fail may change the result; the worst order is given; give a mission time to see both"));
    }
    if (holdsAtAnyTime && (detailed || mission.isEmpty())) {
      context.progress().report("Mean time to failure of " + Names.of(subject), Double.NaN);
      solution.meanTimeToFailure().ifPresent(mean -> addMeanTime(mean, solution));
    }
    result.add(Value.of("method", "Method", method(solution)));
    if (mission.isPresent()) {
      if (detailed) {
        addSequences(solution);
      }
      addModules(solution);
      if (holdsAtAnyTime) {
        addCurve(solution);
      } else {
        result.note(
            "A formula names the mission time, so there is no curve or mean time to failure.");
      }
    }
    result.note("Nothing is repaired. A task or a fixed probability fails at the start or never.");
  }

  private void addProbability(DynamicSolution solution) {
    Estimate estimate = solution.probability();
    result.add(
        withInterval(
            Value.of("probability", "Top event probability", reported(estimate)),
            estimate,
            solution.isSimulated()));
    drawn.put(subject, reported(estimate));
    Tops.of(subject).ifPresent(top -> drawn.put(top, reported(estimate)));
    if (estimate.value() == 0 && estimate.upper() > 0) {
      result.add(
          Finding.warning(
              subject,
              "wide-interval",
              "no trial failed, so the probability given is the upper end of its interval; --option trials=10000000 lowers it"));
    } else if (estimate.relativeError() > WIDE) {
      result.add(
          Finding.warning(
              subject,
              "wide-interval",
              "the simulated probability is not within 5%; rely on its interval, or "
                  + (solution.hasOpenOrder()
                      ? "fix the order of dependent failures"
                      : "give --option trials=10000000")));
    }
    addOrder(solution);
  }

  private void addOrder(DynamicSolution solution) {
    String advice = "to fix an order, chain the dependencies, as in fdep(T, A) and fdep(A, B)";
    if (solution.hasUntriedOrders()) {
      result.add(
          Finding.warning(
              subject,
              "order-matters",
              "failures that happen at the same instant have more orders than simulation tries, so a worse one may exist; "
                  + advice));
    }
    Optional<Estimate> best = solution.bestOrderProbability();
    if (best.isEmpty()) {
      return;
    }
    result.add(
        withInterval(
            Value.of("bestOrderProbability", "Probability in the best order", best.get().value()),
            best.get(),
            solution.isSimulated()));
    result.add(
        Finding.warning(
            subject,
            "order-matters",
            String.format(
                Locale.ROOT,
                "the order of failures that happen at the same instant changes the probability, from %.4g to %.4g; the worst order is given; %s",
                best.get().value(),
                solution.probability().value(),
                advice)));
    if (solution.isSimulated()) {
      result.note(
          "Each trial picks its worst and best order with hindsight, so the intervals also cover keeping to one order.");
    }
  }

  private void addMeanTime(Estimate mean, DynamicSolution solution) {
    result.add(
        withInterval(
            Value.of("mttf", "Mean time to failure", mean.value()).in("h"),
            mean,
            solution.isSimulated() && Double.isFinite(mean.value())));
    if (Double.isInfinite(mean.value())) {
      result.note("The top may never fail, so its mean time to failure is infinite.");
    } else if (solution.isSimulated()) {
      result.note(
          "The simulated mean time to failure assumes that no rare history, unseen in the trials, lasts for ever.");
    }
  }

  private static Value withInterval(Value value, Estimate estimate, boolean simulated) {
    return simulated
        ? value.simulated(estimate.lower(), estimate.upper(), Estimate.CONFIDENCE)
        : value;
  }

  private static String method(DynamicSolution solution) {
    if (solution.modules().isEmpty()) {
      return "binary decision diagram";
    }
    boolean anyChain =
        solution.modules().stream()
            .anyMatch(module -> module.method() == ModuleSummary.Method.MARKOV_CHAIN);
    return !solution.isSimulated()
        ? "Markov chain"
        : anyChain ? "Markov chain and simulation" : "simulation";
  }

  private void addSequences(DynamicSolution solution) {
    double total = solution.probability().value();
    try {
      List<Table.Row> rows =
          solution.likeliestSequences(SEQUENCES).stream()
              .map(
                  sequence ->
                      Table.Row.of(
                          sequence.text(),
                          sequence.probability(),
                          total > 0 ? Math.min(1, sequence.probability() / total) : null))
              .toList();
      result.add(
          new Table(
              "sequences",
              solution.isSimulated()
                  ? "Likeliest failure sequences (estimated)"
                  : "Likeliest failure sequences",
              List.of(
                  new Table.Column("sequence", "Sequence"),
                  new Table.Column("probability", "Probability"),
                  new Table.Column("share", "Share")),
              rows));
    } catch (TooComplexException tooMany) {
      result.add(
          Finding.warning(
              subject,
              "too-complex",
              "there are too many cut sets to rank sequences: " + tooMany.getMessage()));
    }
  }

  private void addModules(DynamicSolution solution) {
    List<Table.Row> rows = new ArrayList<>();
    for (ModuleSummary module : solution.modules()) {
      boolean isChain = module.method() == ModuleSummary.Method.MARKOV_CHAIN;
      String method =
          switch (module.method()) {
            case MARKOV_CHAIN -> "Markov chain";
            case SIMULATED_FOR_AGEING -> "simulation: a rate is not constant";
            case SIMULATED_FOR_SIZE -> "simulation: too many states";
          };
      rows.add(
          Table.Row.of(
              module.name(),
              module.events(),
              method,
              isChain ? module.work() : null,
              isChain ? null : module.work(),
              reported(module.probability())));
    }
    if (!rows.isEmpty()) {
      result.add(
          new Table(
              "modules",
              "Dynamic modules",
              List.of(
                  new Table.Column("module", "Module"),
                  new Table.Column("events", "Events"),
                  new Table.Column("method", "Method"),
                  new Table.Column("states", "States"),
                  new Table.Column("trials", "Trials"),
                  new Table.Column("probability", "Probability")),
              rows));
      result.note(
          "Dynamic modules are independent; the static gates above them are solved exactly on a binary decision diagram.");
    }
  }

  private void addCurve(DynamicSolution solution) {
    List<Chart.Point> points =
        solution.curve().stream()
            .map(point -> Chart.Point.at(point.time(), point.probability()))
            .toList();
    result.add(
        Charts.overTime(
            "probabilityOverTime",
            solution.isSimulated() ? "Probability over time (estimated)" : "Probability over time",
            "Probability",
            subject,
            points));
  }
}
