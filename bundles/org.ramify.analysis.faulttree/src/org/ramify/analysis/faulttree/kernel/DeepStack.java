package org.ramify.analysis.faulttree.kernel;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work that recurses once per variable on a stack that is known to be large enough. */
final class DeepStack {
  private static final int SAFE_ON_ANY_THREAD = 400;
  private static final long BYTES_PER_LEVEL = 1024;
  private static final long BASE_BYTES = 1 << 20;

  private DeepStack() {}

  /** Does the work. All that it allocated is garbage once it fails, so a full heap is no crash. */
  static <T> T call(int levels, Supplier<T> work) {
    try {
      return onFittingThread(levels, work);
    } catch (OutOfMemoryError full) {
      throw TooComplexException.heapIsFull();
    }
  }

  private static <T> T onFittingThread(int levels, Supplier<T> work) {
    return levels <= SAFE_ON_ANY_THREAD ? work.get() : result(start(levels, work));
  }

  /** Starts the work on a thread of its own. */
  static <T> CompletableFuture<T> start(int levels, Supplier<T> work) {
    long bytes = BASE_BYTES + BYTES_PER_LEVEL * levels;
    return CompletableFuture.supplyAsync(
        work, task -> new Thread(null, task, "ramify-fault-tree", bytes).start());
  }

  /** Waits for work that was started, and throws what it threw. */
  static <T> T result(CompletableFuture<T> started) {
    try {
      return started.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) wrapped.getCause();
    }
  }
}
