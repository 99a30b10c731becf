package org.ramify.analysis.faulttree.kernel;

/**
 * What a calculation may spend. Work is counted in steps, not seconds, so that a result does not
 * depend on the machine's load.
 *
 * @param nodes the most decision-diagram nodes held at once
 * @param steps the most operations on nodes
 * @param threads the most threads; no result depends on it
 * @param checkpoint called every few milliseconds, from any thread; it throws to cancel
 */
public record Budget(int nodes, long steps, int threads, Runnable checkpoint) {
  /** A node, its share of the hash tables, and the copies that growing and evaluating need. */
  private static final int BYTES_PER_NODE = 80;

  private static final int MOST_NODES = 1 << 27;

  /** As many nodes as the heap can safely hold, any number of steps, and one thread. */
  public static Budget ofHeap(Runnable checkpoint) {
    long nodes = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE;
    return new Budget((int) Math.min(nodes, MOST_NODES), Long.MAX_VALUE, 1, checkpoint);
  }

  public static Budget ofHeap() {
    return ofHeap(() -> {});
  }

  /** This budget, with no more than the given steps. */
  public Budget withSteps(long most) {
    return new Budget(nodes, Math.min(steps, most), threads, checkpoint);
  }

  /** What is left while a finished diagram is kept, whose nodes take half the room. */
  Budget besides(int finishedNodes) {
    return new Budget(Math.max(0, nodes - finishedNodes / 2), steps, threads, checkpoint);
  }

  /** This budget, with no more than the given nodes. */
  public Budget withNodes(int most) {
    return new Budget(Math.min(nodes, most), steps, threads, checkpoint);
  }

  /** This budget, on up to the given threads. */
  public Budget withThreads(int most) {
    return new Budget(nodes, steps, most, checkpoint);
  }
}
