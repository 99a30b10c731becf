package org.ramify.analysis.faulttree.kernel;

import java.util.Arrays;

/**
 * The unique table of a decision diagram, with the cache of its operations.
 *
 * <p>An <em>edge</em> is twice a node's index plus a mark. Node 0 is the terminal, so edges 0 and 1
 * are the two constants. Children precede their parents.
 */
final class NodeTable {
  static final int TERMINAL_LEVEL = Integer.MAX_VALUE;
  static final int MISS = -1;

  private static final int FIRST_CAPACITY = 64;
  private static final int CHECKPOINT_MASK = (1 << 14) - 1;
  private static final int LARGEST_CACHE = 1 << 20;

  private final Budget budget;

  /** Level, low edge, high edge and next node in the bucket: one cache line serves a look-up. */
  private int[] nodes = new int[4 * FIRST_CAPACITY];

  private int[] buckets;
  private int bucketShift;

  /** Two operands and a result. A newer entry overwrites an older one. */
  private int[] cache;

  private int cacheShift;
  private int size = 1;
  private int collections;
  private long steps;
  private volatile long allowedSteps;

  NodeTable(Budget budget) {
    this.budget = budget;
    allowedSteps = budget.steps();
    nodes[0] = TERMINAL_LEVEL;
    rehash();
  }

  int level(int edge) {
    return nodes[(edge >> 1) << 2];
  }

  int low(int edge) {
    return nodes[((edge >> 1) << 2) + 1];
  }

  int high(int edge) {
    return nodes[((edge >> 1) << 2) + 2];
  }

  int size() {
    return size;
  }

  int capacity() {
    return nodes.length / 4;
  }

  /** How often the nodes were renumbered. */
  int collections() {
    return collections;
  }

  Budget budget() {
    return budget;
  }

  long steps() {
    return steps;
  }

  /** The unmarked edge to the one node with these fields. */
  int node(int level, int low, int high) {
    int bucket = bucketOf(level, low, high);
    int[] all = nodes;
    for (int at = buckets[bucket]; at != 0; at = all[at + 3]) {
      if (all[at + 1] == low && all[at + 2] == high && all[at] == level) {
        return at >> 1;
      }
    }
    int at = size << 2;
    if (at == all.length) {
      grow();
      all = nodes;
      bucket = bucketOf(level, low, high);
    }
    all[at] = level;
    all[at + 1] = low;
    all[at + 2] = high;
    all[at + 3] = buckets[bucket];
    buckets[bucket] = at;
    size++;
    return at >> 1;
  }

  /** The remembered result for two operands, not both 0, or {@link #MISS}. */
  int cached(int first, int second) {
    int at = slotOf(first, second);
    return cache[at] == first && cache[at + 1] == second ? cache[at + 2] : MISS;
  }

  /** Remembers and returns a result, and counts the step that it took. */
  int remember(int first, int second, int result) {
    int at = slotOf(first, second);
    cache[at] = first;
    cache[at + 1] = second;
    cache[at + 2] = result;
    step();
    return result;
  }

  void step() {
    if ((++steps & CHECKPOINT_MASK) == 0) {
      spend(0);
    }
  }

  /** Counts work that is done beside the operations, and stops if the steps are used up. */
  void spend(long more) {
    steps += more;
    budget.checkpoint().run();
    if (steps > allowedSteps) {
      throw TooComplexException.outOfSteps(budget);
    }
  }

  /** Replaces the budget's steps. The table stays sound when they run out. */
  void allowSteps(long total) {
    allowedSteps = total;
  }

  /** After a collection: the size at which the next one pays. */
  int nextCollection(int previous) {
    return Math.min(Math.max(previous, 3 * size), size + (budget.nodes() - size) / 2);
  }

  /** A copy of the nodes below a root. It recurses once per level. */
  Diagram copy(int root) {
    IntList fields = new IntList();
    fields.add(TERMINAL_LEVEL);
    fields.add(0);
    fields.add(0);
    int copied = copy(root, new int[(root >> 1) + 1], fields);
    return new Diagram(fields.toArray(), copied);
  }

  private int copy(int edge, int[] copies, IntList fields) {
    if (edge > 1 && copies[edge >> 1] == 0) {
      int low = copy(low(edge), copies, fields);
      int high = copy(high(edge), copies, fields);
      copies[edge >> 1] = 2 * (fields.size() / 3);
      fields.add(level(edge));
      fields.add(low);
      fields.add(high);
    }
    return copies[edge >> 1] | (edge & 1);
  }

  /** Drops every node that the roots do not reach, and updates the roots in place. */
  void collect(int[] roots) {
    compact(roots);
    collections++;
    Arrays.fill(cache, 0);
    rehash();
  }

  /** The nodes below a root, which is then the last of them. The table is spent afterwards. */
  Diagram freeze(int root) {
    int[] roots = {root};
    buckets = null;
    cache = null;
    compact(roots);
    int[] fields = new int[3 * size];
    for (int node = 0; node < size; node++) {
      fields[3 * node] = nodes[4 * node];
      fields[3 * node + 1] = nodes[4 * node + 1];
      fields[3 * node + 2] = nodes[4 * node + 2];
    }
    return new Diagram(fields, roots[0]);
  }

  /** Marks and slides, keeping first the mark and then the new edge in the bucket link. */
  private void compact(int[] roots) {
    final int live = -1;
    int[] all = nodes;
    for (int root : roots) {
      all[linkOf(root)] = live;
    }
    for (int at = (size - 1) << 2; at > 0; at -= 4) {
      if (all[at + 3] == live) {
        all[linkOf(all[at + 1])] = live;
        all[linkOf(all[at + 2])] = live;
      }
    }
    all[3] = 0;
    int kept = 1;
    for (int at = 4; at < size << 2; at += 4) {
      if (all[at + 3] == live) {
        int to = kept << 2;
        all[at + 3] = 2 * kept++;
        all[to] = all[at];
        all[to + 1] = all[linkOf(all[at + 1])] | (all[at + 1] & 1);
        all[to + 2] = all[linkOf(all[at + 2])] | (all[at + 2] & 1);
      }
    }
    for (int i = 0; i < roots.length; i++) {
      roots[i] = all[linkOf(roots[i])] | (roots[i] & 1);
    }
    size = kept;
  }

  private static int linkOf(int edge) {
    return ((edge >> 1) << 2) + 3;
  }

  private void grow() {
    if (size >= budget.nodes()) {
      throw TooComplexException.outOfNodes(budget);
    }
    try {
      nodes = Arrays.copyOf(nodes, 4 * Math.min(2 * size, budget.nodes()));
      rehash();
    } catch (OutOfMemoryError full) {
      throw TooComplexException.heapIsFull();
    }
  }

  private void rehash() {
    int wanted = Integer.highestOneBit(nodes.length / 4);
    if (buckets == null || buckets.length != wanted) {
      buckets = new int[wanted];
      bucketShift = Long.numberOfLeadingZeros(wanted - 1L);
      resizeCache(Math.min(wanted, LARGEST_CACHE));
    } else {
      Arrays.fill(buckets, 0);
    }
    for (int at = 4; at < size << 2; at += 4) {
      int bucket = bucketOf(nodes[at], nodes[at + 1], nodes[at + 2]);
      nodes[at + 3] = buckets[bucket];
      buckets[bucket] = at;
    }
  }

  private void resizeCache(int entries) {
    int[] old = cache == null ? new int[0] : cache;
    if (old.length == 3 * entries) {
      return;
    }
    cache = new int[3 * entries];
    cacheShift = Long.numberOfLeadingZeros(entries - 1L);
    for (int from = 0; from < old.length; from += 3) {
      int at = slotOf(old[from], old[from + 1]);
      cache[at] = old[from];
      cache[at + 1] = old[from + 1];
      cache[at + 2] = old[from + 2];
    }
  }

  private int bucketOf(int level, int low, int high) {
    return (int) ((mix(low, high) + level * 0xD6E8FEB86659FD93L) >>> bucketShift);
  }

  private int slotOf(int first, int second) {
    return 3 * (int) (mix(first, second) >>> cacheShift);
  }

  static long mix(int first, int second) {
    return first * 0x9E3779B97F4A7C15L + second * 0xC2B2AE3D27D4EB4FL;
  }
}
