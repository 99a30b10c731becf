package org.ramify.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

/**
 * Times a Monte Carlo study and a Sobol study on two threads against one, in one run, and checks
 * that both give the same result. Prints the median ratio of some alternating pairs.
 */
public final class SamplingThreads {
  private static final int PAIRS = 5;
  private static final int TRAINS = 10;

  private SamplingThreads() {}

  /** Two-out-of-three trains in series, with an uncertain rate for each of their pumps. */
  private static String model() {
    StringBuilder text = new StringBuilder();
    List<String> trains = new ArrayList<>();
    for (int train = 1; train <= TRAINS; train++) {
      trains.add("2 of (A#, B#, C#)".replace("#", Integer.toString(train)));
      for (String pump : List.of("A", "B", "C")) {
        text.append(
            "event %s%s failure rate lognormalEF(%s, 2) per million h\n"
                .formatted(pump, train, train));
      }
    }
    return text.append("fault tree Plant over 1000 h { top = " + String.join(" or ", trains) + " }")
        .append(" uncertainty Spread of Plant.probability { trials 500000 }")
        .append(" sensitivity Drivers of Plant.probability { samples 16384 }")
        .toString();
  }

  private record Timed(List<Object> outcome, double seconds) {}

  private static Timed run(String analysis, int threads) {
    Settings settings = new Settings(OptionalDouble.empty(), 1, threads, true, Map.of());
    Study study = Models.study(model(), settings);
    long start = System.nanoTime();
    Result result = Models.result(study, analysis, null, null);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Timed(List.of(result.values(), result.charts()), seconds);
  }

  private static void compare(String analysis) {
    run(analysis, 2);
    List<Double> ratios = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      Timed one = run(analysis, 1);
      Timed two = run(analysis, 2);
      if (!one.outcome().equals(two.outcome())) {
        throw new IllegalStateException("the results of " + analysis + " differ");
      }
      ratios.add(one.seconds() / two.seconds());
      System.out.printf(
          Locale.ROOT,
          "%s: one thread %.2f s, two %.2f s%n",
          analysis,
          one.seconds(),
          two.seconds());
    }
    Collections.sort(ratios);
    System.out.printf(
        Locale.ROOT,
        "%s: two threads are %.2f times as fast, with the same result%n",
        analysis,
        ratios.get(PAIRS / 2));
  }

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    compare("uncertainty");
    compare("sensitivity");
  }
}
