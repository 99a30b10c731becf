package org.ramify.analysis.faulttree.kernel;

/**
 * Builds the BDD of a graph gate by gate, dropping each gate's diagram after its last use. It can
 * be paused and taken up again.
 */
final class BddConstruction {
  private static final int FIRST_COLLECTION = 1 << 18;

  private final BooleanGraph graph;
  private final int[] levels;
  private final NodeTable table;
  private final Bdd bdd;
  private final int[] diagrams;
  private final int[] usesLeft;
  private int collectAt;
  private int next = 1;
  private long stepsBeforeThisGate;
  private boolean outOfNodes;

  /** Prepares to build, with {@code levels[e]} as the level of event e. */
  BddConstruction(BooleanGraph graph, int[] levels, Budget budget) {
    this.graph = graph;
    this.levels = levels;
    table = new NodeTable(budget);
    bdd = new Bdd(table);
    diagrams = new int[graph.size()];
    usesLeft = graph.fanOut();
    collectAt = Math.min(FIRST_COLLECTION, budget.nodes() / 2);
  }

  /** Goes on until this many steps are spent in all, and tells whether the BDD is complete. */
  boolean advance(long steps) {
    table.allowSteps(steps);
    try {
      while (next < graph.size()) {
        buildNext();
      }
      return true;
    } catch (TooComplexException stopped) {
      outOfNodes = stopped.isOutOfMemory();
      return false;
    }
  }

  /** Makes an {@link #advance} on another thread end soon. */
  void abandon() {
    table.allowSteps(0);
  }

  Diagram diagram() {
    return table.freeze(BooleanGraph.translate(graph.top(), diagrams));
  }

  int[] levels() {
    return levels;
  }

  int nodesLeft() {
    return graph.size() - next;
  }

  long stepsBeforeThisGate() {
    return stepsBeforeThisGate;
  }

  int heldNodes() {
    return table.capacity();
  }

  boolean isOutOfNodes() {
    return outOfNodes;
  }

  NodeTable table() {
    return table;
  }

  /** Builds the next node of the graph, and returns its diagram. */
  int buildNext() {
    diagrams[next] = graph.isEvent(next) ? bdd.variable(levels[graph.event(next)]) : gate(next);
    for (int input : graph.inputs(next)) {
      if (--usesLeft[input >> 1] == 0) {
        diagrams[input >> 1] = Bdd.FALSE;
      }
    }
    stepsBeforeThisGate = table.steps();
    if (++next < graph.size() && table.size() > collectAt) {
      table.collect(diagrams);
      collectAt = table.nextCollection(collectAt);
    }
    return diagrams[next - 1];
  }

  private int gate(int gate) {
    int[] operands =
        GateExpansion.deepestFirst(
            BooleanGraph.translate(graph.inputs(gate), diagrams), table::level);
    if (graph.threshold(gate) != BooleanGraph.PARITY) {
      return GateExpansion.atLeast(graph.threshold(gate), operands, bdd::and, bdd::or);
    }
    int odd = Bdd.FALSE;
    for (int operand : operands) {
      odd = bdd.xor(odd, operand);
    }
    return odd;
  }
}
