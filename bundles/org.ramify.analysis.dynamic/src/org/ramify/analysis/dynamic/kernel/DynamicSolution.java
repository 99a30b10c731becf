package org.ramify.analysis.dynamic.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CutSet;
import org.ramify.analysis.faulttree.kernel.MinimalCutSets;
import org.ramify.analysis.faulttree.kernel.TimeIntegrals;

/**
 * A tree solved for one set of numbers. Where the order of dependent failures matters, every figure
 * is for the worst order unless its name says otherwise. Only the probability is computed at once.
 * Not thread-safe.
 */
public final class DynamicSolution {
  /** Two orders that differ by less than this differ by rounding. */
  private static final double SAME = 1e-8;

  /** A failure that is known to be certain has happened by then, with no need to solve. */
  private static final double FOREVER = 1e200;

  private final DynamicSolver solver;
  private final List<PartSolution> parts;
  private final OrderedTop top;
  private final EventData data;
  private final double missionTime;
  private final Effort effort;

  /** The probability of failure by a time. */
  public record Point(double time, double probability) {}

  DynamicSolution(
      DynamicSolver solver,
      List<PartSolution> parts,
      EventData data,
      double missionTime,
      Effort effort) {
    this.solver = solver;
    this.parts = parts;
    this.data = data;
    this.missionTime = missionTime;
    this.effort = effort;
    top = new OrderedTop(solver.skeleton(), solver.polarities(), parts);
  }

  /** The probability of failure within the mission. */
  public Estimate probability() {
    return probability(Order.WORST);
  }

  private Estimate probability(Order order) {
    double value = top.probability(order, (part, own) -> part.probability(own).value());
    if (!isSimulated()) {
      return Estimate.exact(value);
    }
    if (solver.polarities().stream().allMatch(Polarity.RAISES::equals)) {
      return new Estimate(
          value,
          top.probability(order, (part, own) -> part.probability(own).lower()),
          top.probability(order, (part, own) -> part.probability(own).upper()));
    }
    // The top moves by no more than any of its independent parts does.
    double margin =
        parts.stream()
            .mapToDouble(
                part ->
                    Math.max(
                        part.probability(Order.WORST).margin(),
                        part.probability(Order.BEST).margin()))
            .sum();
    return new Estimate(value, Math.max(0, value - margin), Math.min(1, value + margin));
  }

  public boolean isSimulated() {
    return parts.stream().anyMatch(SimulatedSolution.class::isInstance);
  }

  /** The probability in the most favourable order, if the order changes it. */
  public Optional<Estimate> bestOrderProbability() {
    double worst = probability().value();
    return Optional.of(probability(Order.BEST)).filter(best -> worst - best.value() > SAME * worst);
  }

  /** Whether a module has dependent failures that lead to different states by their order. */
  public boolean hasOpenOrder() {
    return parts.stream().anyMatch(PartSolution::hasOpenOrder);
  }

  /** Whether a simulation met more orders than it tries, so that a worse one may exist. */
  public boolean hasUntriedOrders() {
    for (int leaf = 0; leaf < parts.size(); leaf++) {
      Polarity polarity = solver.polarities().get(leaf);
      if (parts.get(leaf) instanceof SimulatedSolution part
          && (polarity != Polarity.LOWERS && part.mayHaveMissed(Order.WORST)
              || polarity != Polarity.RAISES && part.mayHaveMissed(Order.BEST))) {
        return true;
      }
    }
    return false;
  }

  /** The unreliability at equal steps over the mission. */
  public List<Point> curve() {
    return IntStream.rangeClosed(0, SimulatedSolution.STEPS)
        .mapToDouble(step -> missionTime * ((double) step / SimulatedSolution.STEPS))
        .mapToObj(
            time ->
                new Point(time, top.probability(Order.WORST, (part, own) -> part.at(time, own))))
        .toList();
  }

  /**
   * Infinite if the top may never fail; empty if the tree has negations, so that it may recover.
   */
  public Optional<Estimate> meanTimeToFailure() {
    if (solver.tree().nodes().stream()
        .anyMatch(node -> node.kind() == Node.Kind.NOT || node.kind() == Node.Kind.XOR)) {
      return Optional.empty();
    }
    if (top.probability(Order.WORST, (part, own) -> mayBeCertain(part) ? 1 : 0) < 1) {
      return Optional.of(Estimate.exact(Double.POSITIVE_INFINITY));
    }
    if (isSimulated()) {
      return Optional.of(SimulatedLife.mean(solver.tree(), data, effort.stream(-1)));
    }
    if (parts.size() == 1 && parts.get(0) instanceof MarkovSolution whole) {
      return Optional.of(Estimate.exact(whole.rated().meanTimeToFailure(Order.WORST)));
    }
    return Optional.of(Estimate.exact(TimeIntegrals.meanLife(this::survival)));
  }

  /** Rounding leaves a certain failure just short of 1, which must not add up to infinite time. */
  private double survival(double time) {
    if (time > FOREVER) {
      return 0;
    }
    effort.checkpoint().run();
    double[] leaves = new double[parts.size()];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      PartSolution part = parts.get(leaf);
      double failed = part.at(time, Order.WORST);
      leaves[leaf] = part instanceof MarkovSolution && failed > 1 - 1e-12 ? 1 : Math.min(1, failed);
    }
    return solver.skeleton().complementProbability(leaves);
  }

  private static boolean mayBeCertain(PartSolution part) {
    if (part instanceof MarkovSolution markov) {
      return markov.rated().probabilityOfNeverFailing(Order.WORST) == 0;
    }
    return part instanceof SimulatedSolution || part.at(Double.POSITIVE_INFINITY, Order.WORST) == 1;
  }

  /** The skeleton's likeliest cut sets, with each module replaced by its own sequences. */
  public List<FailureSequence> likeliestSequences(int count) {
    List<List<FailureSequence>> byLeaf = parts.stream().map(part -> part.sequences(count)).toList();
    double[] likeliest =
        byLeaf.stream()
            .mapToDouble(found -> found.isEmpty() ? 0 : found.get(0).probability())
            .toArray();
    List<FailureSequence> all = new ArrayList<>();
    for (CutSet cutSet :
        MinimalCutSets.of(solver.skeleton(), Budget.ofHeap(effort.checkpoint()))
            .mostProbable(likeliest, count)) {
      List<FailureSequence> combined = List.of(new FailureSequence(List.of(), 1));
      for (int leaf : cutSet.events()) {
        combined =
            FailureSequence.likeliest(
                combined.stream()
                    .flatMap(sequence -> byLeaf.get(leaf).stream().map(sequence::with)),
                count);
      }
      all.addAll(combined);
    }
    return FailureSequence.likeliest(all.stream(), count);
  }

  public List<ModuleSummary> modules() {
    List<ModuleSummary> summaries = new ArrayList<>();
    solver
        .modulesByLeaf()
        .forEach(
            (leaf, module) -> {
              PartSolution part = parts.get(leaf);
              ModuleSummary.Method method =
                  module.hasConstantRates(data)
                      ? ModuleSummary.Method.SIMULATED_FOR_SIZE
                      : ModuleSummary.Method.SIMULATED_FOR_AGEING;
              summaries.add(
                  part instanceof MarkovSolution markov
                      ? new ModuleSummary(
                          module.name(),
                          module.eventCount(),
                          ModuleSummary.Method.MARKOV_CHAIN,
                          markov.rated().chain().size(),
                          part.probability(Order.WORST))
                      : new ModuleSummary(
                          module.name(),
                          module.eventCount(),
                          method,
                          ((SimulatedSolution) part).trialCount(),
                          part.probability(Order.WORST)));
            });
    return summaries;
  }
}
