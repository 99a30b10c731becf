package org.ramify.analysis.uncertainty.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
  /** The sum of two unit exponentials is gamma with shape 2. */
  private static final UncertainFunction GAMMA_TWO =
      new UncertainFunction(
          List.of(p -> -Math.log(p), p -> -Math.log1p(-p)), () -> x -> x[0] + x[1]);

  private static Sample sample(int trials, long seed, int threads) {
    return MonteCarlo.sample(GAMMA_TWO, trials, new SeededChunks(seed, threads));
  }

  @Test
  void aSeedGivesTheSameSampleOnAnyNumberOfThreads() {
    Sample one = sample(5001, 7, 1);
    for (int threads : new int[] {2, 3, 16}) {
      assertEquals(one.mean(0.95), sample(5001, 7, threads).mean(0.95));
      assertEquals(one.quantile(0.9), sample(5001, 7, threads).quantile(0.9));
    }
    assertNotEquals(one.max(), sample(5001, 8, 1).max());
  }

  @Test
  void intervalsCoverTheTrueValuesAsOftenAsTheyClaim() {
    int means = 0;
    int percentiles = 0;
    for (int seed = 0; seed < 500; seed++) {
      Sample sample = sample(400, seed, 1);
      means += sample.mean(0.9).contains(2) ? 1 : 0;
      percentiles += sample.quantile(0.95, 0.9).contains(4.743864518) ? 1 : 0;
    }
    assertEquals(450, means, 20);
    assertEquals(460, percentiles, 20);
  }

  @Test
  void aPercentileThatTheSampleCannotBoundHasAnOpenInterval() {
    assertEquals(Double.POSITIVE_INFINITY, sample(50, 1, 1).quantile(0.99, 0.95).high());
  }

  @Test
  void theTrialCountFollowsThePivotalFormula() {
    assertEquals(38_415, MonteCarlo.trialsNeeded(1, 0.01, 0.95));
    assertEquals(2654, MonteCarlo.trialsNeeded(2e-6, 1e-7, 0.99));
  }

  @Test
  void aHistogramHoldsEveryOutcomeAndMatchesTheDistribution() {
    Sample sample = sample(40_000, 3, 2);
    Bins bins = Bins.covering(List.of(sample));
    double[] shares = bins.shares(sample);
    assertTrue(bins.logarithmic());
    assertEquals(1, Arrays.stream(shares).sum(), 1e-12);
    for (int bin = 0; bin < shares.length; bin++) {
      double low = bins.edges()[bin];
      double high = bins.edges()[bin + 1];
      assertEquals((1 + low) * Math.exp(-low) - (1 + high) * Math.exp(-high), shares[bin], 0.006);
    }
  }

  @Test
  void aConstantHasOneBinAndNoSpread() {
    Sample constant = new Sample(new double[] {0.1, 0.1, 0.1});
    Bins bins = Bins.covering(List.of(constant));
    assertFalse(bins.logarithmic());
    assertEquals(1, bins.shares(constant)[0]);
    assertEquals(new Estimate(0.1, 0.1, 0.1), constant.mean(0.95));
  }

  @Test
  void theSameBadTrialIsReportedOnAnyNumberOfThreads() {
    ToDoubleFunction<double[]> picky =
        x -> {
          if (x[0] < 0.01) {
            throw new ArithmeticException("drew " + x[0]);
          }
          return x[0];
        };
    UncertainFunction function = new UncertainFunction(List.of(p -> p), () -> picky);
    IntFunction<String> culprit =
        threads ->
            assertThrows(
                    ArithmeticException.class,
                    () -> MonteCarlo.sample(function, 10_000, new SeededChunks(1, threads)))
                .getMessage();
    assertEquals(culprit.apply(1), culprit.apply(4));
  }

  @Test
  void cancellationStopsEveryThread() {
    AtomicInteger checks = new AtomicInteger();
    Runnable cancellation =
        () -> {
          if (checks.incrementAndGet() > 100) {
            throw new CancellationException();
          }
        };
    SeededChunks chunks = new SeededChunks(1, 4, cancellation, fraction -> {});
    assertThrows(CancellationException.class, () -> MonteCarlo.sample(GAMMA_TWO, 100_000, chunks));
    assertTrue(checks.get() <= 104);
  }
}
