package org.ramify.analysis.dynamic.kernel;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ramify.analysis.faulttree.kernel.CompiledTree;

/**
 * The probability of the top in its worst or best order. Under a negation, the worst order for the
 * top is the best for the module. The top is linear in each module, so where a module counts both
 * ways, it is enough to try its two extremes.
 */
final class OrderedTop {
  private static final int MOST_TRIED = 12;

  private final CompiledTree skeleton;
  private final List<Polarity> polarities;
  private final List<PartSolution> parts;
  private final int[] tried;

  OrderedTop(CompiledTree skeleton, List<Polarity> polarities, List<PartSolution> parts) {
    this.skeleton = skeleton;
    this.polarities = polarities;
    this.parts = parts;
    tried =
        IntStream.range(0, parts.size())
            .filter(leaf -> polarities.get(leaf) == Polarity.EITHER)
            .filter(leaf -> parts.get(leaf).hasOpenOrder())
            .toArray();
    if (tried.length > MOST_TRIED) {
      throw new UnsolvableTreeException(
          tried.length
              + " dynamic parts count both with and without negation and leave the order of their dependents open; the limit is "
              + MOST_TRIED
              + "; chain the dependencies, as in fdep(T, A) and fdep(A, B)");
    }
  }

  /** Given the probability of each part in an order of its own. */
  double probability(Order order, ToDoubleBiFunction<PartSolution, Order> ofPart) {
    double[] leaves = new double[parts.size()];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      Order own = polarities.get(leaf) == Polarity.LOWERS ? order.opposite() : order;
      leaves[leaf] = Math.min(1, ofPart.applyAsDouble(parts.get(leaf), own));
    }
    double found = skeleton.probability(leaves);
    for (int reversed = 1; reversed < 1 << tried.length; reversed++) {
      for (int i = 0; i < tried.length; i++) {
        Order own = (reversed >> i & 1) == 1 ? order.opposite() : order;
        leaves[tried[i]] = Math.min(1, ofPart.applyAsDouble(parts.get(tried[i]), own));
      }
      found = order.risk(found, skeleton.probability(leaves));
    }
    return found;
  }
}
