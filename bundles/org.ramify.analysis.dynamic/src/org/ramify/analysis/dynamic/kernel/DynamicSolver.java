package org.ramify.analysis.dynamic.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ramify.analysis.faulttree.kernel.BooleanGraph;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CompiledTree;

/**
 * Solves a well-formed dynamic fault tree: its static skeleton by a BDD, and each dynamic module by
 * a Markov chain or, failing that, by simulation.
 *
 * <p>Modules, BDD and chains are built once, so solving again with other numbers is cheap.
 * Thread-safe.
 */
public final class DynamicSolver {
  private final DynamicTree tree;

  /** The leaves of the skeleton, which are the events of its BDD. */
  private final List<Node> leaves = new ArrayList<>();

  private final List<Polarity> polarities = new ArrayList<>();
  private final Map<Integer, DynamicModule> modulesByLeaf = new TreeMap<>();

  private final CompiledTree skeleton;

  /**
   * Prepares a tree.
   *
   * @throws UnsolvableTreeException if a dynamic module holds a negation
   * @throws TooComplexException if the skeleton's BDD does not fit in memory
   */
  public DynamicSolver(DynamicTree tree, Runnable checkpoint) {
    this.tree = tree;
    Modules modules = new Modules(tree, checkpoint);
    BooleanGraph.Builder builder = BooleanGraph.builder();
    Map<Integer, Integer> literals = new HashMap<>();
    Map<Integer, Polarity> polarityOfNode = Polarity.of(modules);
    for (int index : modules.skeleton()) {
      Node node = modules.node(index);
      if (modules.isModule(index)) {
        modulesByLeaf.put(leaves.size(), new DynamicModule(modules.module(index)));
      }
      if (modules.isModule(index) || node.kind() == Node.Kind.EVENT) {
        literals.put(index, builder.event(leaves.size()));
        leaves.add(node);
        polarities.add(polarityOfNode.get(index));
      } else {
        int[] inputs = Arrays.stream(node.inputs()).map(literals::get).toArray();
        literals.put(
            index,
            switch (node.kind()) {
              case NOT -> BooleanGraph.not(inputs[0]);
              case XOR -> builder.xor(inputs);
              default -> builder.atLeast(node.threshold(), inputs);
            });
      }
    }
    BooleanGraph graph = builder.build(literals.get(tree.top()));
    skeleton = CompiledTree.compile(graph, Budget.ofHeap(checkpoint));
  }

  /**
   * Solves for a mission of this many hours.
   *
   * @throws UnsolvableTreeException if too many orders would have to be tried
   */
  public DynamicSolution solve(EventData data, double time, Effort effort) {
    PartSolution[] parts = new PartSolution[leaves.size()];
    List<Integer> toSimulate = new ArrayList<>();
    for (int leaf = 0; leaf < parts.length; leaf++) {
      DynamicModule module = modulesByLeaf.get(leaf);
      Optional<MarkovChain> chain = module == null ? Optional.empty() : module.chain(data, effort);
      if (module == null) {
        parts[leaf] =
            new EventSolution(
                leaves.get(leaf).name(), data.lifetimes()[leaves.get(leaf).event()], time);
      } else if (chain.isPresent()) {
        parts[leaf] = module.solve(chain.get(), data, time, effort);
      } else {
        toSimulate.add(leaf);
      }
    }
    for (int leaf : toSimulate) {
      // Bonferroni: all the intervals hold together at the stated confidence.
      double risk = (1 - Estimate.CONFIDENCE) / toSimulate.size();
      parts[leaf] = modulesByLeaf.get(leaf).simulate(data, time, risk, effort.stream(leaf));
    }
    return new DynamicSolution(this, List.of(parts), data, time, effort);
  }

  DynamicTree tree() {
    return tree;
  }

  CompiledTree skeleton() {
    return skeleton;
  }

  List<Polarity> polarities() {
    return polarities;
  }

  Map<Integer, DynamicModule> modulesByLeaf() {
    return modulesByLeaf;
  }
}
