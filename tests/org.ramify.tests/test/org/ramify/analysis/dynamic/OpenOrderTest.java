package org.ramify.analysis.dynamic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.testing.Models;

/** Trees that leave the order of dependent failures open. */
class OpenOrderTest {
  private static final Settings SIMULATE =
      new Settings(OptionalDouble.empty(), 1, 1, false, Map.of("states", "0", "trials", "100000"));

  /** Race{i} fails with 1/2 in one order of its dependents, and never in the other. */
  private static String races(int count, String top) {
    return IntStream.rangeClosed(1, count)
            .mapToObj(
                i ->
                    """
                    event A# failure rate 0  event B# failure rate 0  event Fire# failure rate ln(2) per h
                    gate Race# = pand(A#, B#)  gate Spread# = fdep(Fire#, A#, B#)
                    """
                        .replace("#", String.valueOf(i)))
            .collect(Collectors.joining())
        + "event X probability 0.8  event Y probability 0.1  fault tree T over 1 h { top = "
        + top
        + " }";
  }

  @ParameterizedTest
  @CsvSource({
    "X and not Race1, 0.8, 0.4",
    "X xor Race1, 0.8, 0.5",
    "Y xor Race1, 0.5, 0.1",
    "Race1 and not Race2, 0.5, 0",
    "(X xor Race1) and (Y xor Race2), 0.4, 0.05",
    "X and Race1 or Y and not Race1, 0.45, 0.1"
  })
  void theWorstOrderIsTheWorstForTheTop(String top, double worst, double best) {
    String text = races(2, top);
    Result exact = Models.result(Models.study(text), "fault-tree", "T", null);
    assertEquals(worst, Models.number(exact, "probability"), 1e-9);
    assertEquals(best, Models.number(exact, "bestOrderProbability"), 1e-9);
    Result simulated = Models.result(Models.study(text, SIMULATE), "fault-tree", "T", null);
    assertHolds(worst, simulated, "probability");
    assertHolds(best, simulated, "bestOrderProbability");
  }

  @Test
  void simulatedIntervalsAllowForATrialKnowingWhatFailsLater() {
    // Either order leaves one gate open, and each gate then waits for an event of its own.
    String text =
        """
        event A failure rate 0  event B failure rate 0
        event Fire mtbf 1 h  event C mtbf 1 h  event D mtbf 1 h
        fault tree T over 1 h { top = pand(A, B, C) or pand(B, A, D)  Spread = fdep(Fire, A, B) }
        """;
    double either = Math.pow(1 - Math.exp(-1), 2) / 2;
    Result simulated = Models.result(Models.study(text, SIMULATE), "fault-tree", "T", null);
    assertHolds(either, simulated, "probability");
    assertHolds(either, simulated, "bestOrderProbability");
  }

  @Test
  void tooManyOrdersToTryAreRefused() {
    String top =
        IntStream.rangeClosed(1, 13).mapToObj(i -> "Race" + i).collect(Collectors.joining(" xor "));
    Result result = Models.study(races(13, top)).run(null, (analysis, subject) -> true).get(0);
    assertEquals("too-complex", result.findings().get(0).code());
  }

  private static void assertHolds(double expected, Result result, String name) {
    Accuracy.Simulated interval = (Accuracy.Simulated) result.value(name).orElseThrow().accuracy();
    assertTrue(
        interval.lower() <= expected + 1e-12 && expected <= interval.upper() + 1e-12,
        name + ": " + interval);
  }

  @ParameterizedTest
  @CsvSource({"'B, A, C', false", "'C, A, D, B', false", "'B, E, A, D, C, F', true"})
  void simulationFindsAnOrderThatIsNeitherListedNorReversedOrWarns(String order, boolean warns) {
    String text =
        Stream.of("A", "B", "C", "D", "E", "F")
                .map(name -> "event " + name + " failure rate 0  ")
                .collect(Collectors.joining())
            + "event Fire failure rate ln(2) per h  fault tree T over 1 h { top = pand(%s)  Spread = fdep(Fire, %s) }"
                .formatted(
                    order, Stream.of(order.split(", ")).sorted().collect(Collectors.joining(", ")));
    Result simulated = Models.result(Models.study(text, SIMULATE), "fault-tree", "T", null);
    assertEquals(warns, simulated.findings().toString().contains("a worse one may exist"));
    if (!warns) {
      assertHolds(0.5, simulated, "probability");
    }
  }
}
