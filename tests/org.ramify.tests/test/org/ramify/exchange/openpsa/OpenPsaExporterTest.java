package org.ramify.exchange.openpsa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

class OpenPsaExporterTest {
  private static final String PLANT =
      """
      formula derated(base, stress) = base * stress ^ 2 + base * mod(stress, 0.4)
      parameter base = triangular(1, 2, 6) per million h
      component Pump "Pump <A> & \\"B\\"" {
        failure rate derated(base, 1.5) * 100
        mode Seized share 60%
        mode Leaking share 30%
        component Motor { life weibull(1.5, 2 years) }
      }
      component `2nd pump.` { mtbf 3000 h  repair 9 h  repairable  logistics delay 4 days }
      component Valve { failure rate 40000 FIT  probability 1% }
      component Fan { mtbf 900 h  repair 1 h  repairable  mode Stuck share 100% repair 90 h }
      event A failure rate 1e-3 per h repair 30 h repairable
      event B failure rate 1e-3 per h tested every 5 days first test 1 day repair 90 min
      event X probability 0.1
      event Y probability 0.1
      event Z probability 0.1
      common cause Three of X, Y, Z mgl 0.2, 0.3
      task Notice { probability 0.05 }
      task React { probability 0.01  dependence moderate on Notice }
      gate Shared = Pump.Seized and Valve
      fault tree Mixed over 500 h {
        top = Shared or Pump and A or Notice and React or 2 of (X, X, Y, Z) and B or Odd and Test
        Odd = (A xor B xor Valve) and iff(X, A) and imply(Y, B) and 1 to 2 of (A, B, Z or X) and nand(Y, Fan) and nor(Z)
        house Test = true
      }
      fault tree Outer over 500 h { top = Mixed and Shared or Paths }
      block diagram Paths over 500 h {
        top = series(Bridge, 2 of (Pump, Valve, Fan))
        Bridge = network {
          entry Pump, `2nd pump.`
          Pump -> Valve, X
          `2nd pump.` -> Fan, X
          X -> Valve, Fan
          exit Valve, Fan
        }
      }
      """;

  @TempDir Path folder;

  private List<Finding> export(String text) {
    return Study.export(Models.study(text).context(null), folder.resolve("out.xml"));
  }

  @Test
  void everyStaticConstructKeepsItsProbabilityForRamifyAndForScram()
      throws IOException, InterruptedException {
    Study study = Models.study(PLANT);
    double[] expected = Trees.probabilities(Trees.results(study));
    Path xml = Trees.convert(study, folder.resolve("plant.xml"));
    assertEquals(3, expected.length);
    assertArrayEquals(expected, Trees.probabilities(Trees.results(Models.study(xml))), 1e-13);
    Scram.assertAgrees(expected, Scram.probabilities(xml, 500));
  }

  @Test
  void whatIsLostIsSaid() {
    String messages = export(PLANT + "component Spare { mtbf 1 h }").toString();
    assertTrue(messages.contains("mean values"), messages);
    assertTrue(messages.contains("run other tools with 500 hours"), messages);
    assertTrue(messages.contains("left out: ") && messages.contains("Spare"), messages);
  }

  @Test
  void aDynamicTreeIsRefusedAndNothingIsWritten() {
    List<Finding> findings =
        export("event A mtbf 9 h  event B mtbf 9 h  fault tree T over 1 h { top = pand(A, B) }");
    assertEquals(List.of("not-exportable"), findings.stream().map(Finding::code).toList());
    assertFalse(Files.exists(folder.resolve("out.xml")));
  }

  @Test
  void aRepairedComponentThatAnotherTreeSplitsIsMentioned() {
    String model =
        """
        component B {
          failure rate 1e-2 per h  repair 10 h  repairable
          mode X share 50%
          mode Y
        }
        fault tree U over 1 year { top = B.X }
        """;
    assertFalse(export(model).toString().contains("each repaired on its own"));
    assertTrue(
        export(model + "fault tree T over 1 year { top = B }")
            .toString()
            .contains("each repaired on its own"));
  }

  @Test
  void scramReadsARemainderInAProbability() throws IOException, InterruptedException {
    export(
        "event A probability 0.1 * mod(7, 3) + 0.1 * abs(mod(-7.5, 2)) fault tree T { top = A }");
    Scram.assertAgrees(new double[] {0.25}, Scram.probabilities(folder.resolve("out.xml"), 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "probability 0.01",
        "tested every (8760 / 26) h",
        "tested every 700 h  repair 20 h",
        "repair 20 h  repairable"
      })
  void aComponentWhoseModesStateTheRatesKeepsEveryFigure(String upkeep)
      throws IOException, InterruptedException {
    Study study =
        Models.study(
            "component C { "
                + upkeep
                + "  mode Open failure rate 1e-5 per h  mode Shut failure rate 2e-5 per h }"
                + "  fault tree T over 8760 h { top = C }");
    Result before = Trees.results(study).get(0);
    Path xml = Trees.convert(study, folder.resolve("modes.xml"));
    Result after = Trees.results(Models.study(xml)).get(0);
    for (String name : List.of("probability", "meanProbability", "expectedFailures", "mttf")) {
      assertEquals(before.value(name).isPresent(), after.value(name).isPresent(), name);
      if (before.value(name).isPresent()) {
        double expected = Models.number(before, name);
        assertEquals(expected, Models.number(after, name), 1e-7 * expected, name);
      }
    }
    assertEquals(1, Scram.probabilities(xml, 8760).length);
  }

  @Test
  void repairedModesInAGroupKeepTheirProbability() throws IOException, InterruptedException {
    String modes =
        "{ repair 20 h  repairable  mode X failure rate 1e-3 per h  mode Y failure rate 2e-3 per h }";
    String text =
        "component A %s  component B %s  common cause G of A, B beta 0.1  fault tree T over 8760 h { top = A and B }"
            .formatted(modes, modes);
    assertTrue(export(text).toString().contains("not its frequency"));
    double[] expected = Trees.probabilities(Trees.results(Models.study(text)));
    Path xml = folder.resolve("out.xml");
    assertArrayEquals(expected, Trees.probabilities(Trees.results(Models.study(xml))), 1e-13);
    Scram.assertAgrees(expected, Scram.probabilities(xml, 8760));
    assertEquals(
        List.of("not-exportable"),
        export(text.replace("repairable", "tested every 99 h")).stream()
            .map(Finding::code)
            .toList());
  }

  @Test
  void aRepairThatTakesNoTimeIsMentioned() {
    String text =
        "parameter none = 0 h  event A mtbf 9 h repair none repairable  fault tree T over 8760 h { top = A }";
    assertTrue(export(text).toString().contains("repaired in no time"));
    Study again = Models.study(folder.resolve("out.xml"));
    assertArrayEquals(new double[] {0}, Trees.probabilities(Trees.results(again)));
  }

  @Test
  void aTestInsideAFormulaIsNotMovedByRounding() throws IOException {
    Path xml =
        Files.writeString(
            folder.resolve("test.xml"),
            """
            <opsa-mef><define-fault-tree name="T">
              <define-gate name="top"><basic-event name="A"/></define-gate>
              <define-basic-event name="A"><mul><float value="0.5"/><periodic-test>
                <float value="1e-4"/><float value="%1$s"/><float value="%1$s"/><system-mission-time/>
              </periodic-test></mul></define-basic-event>
            </define-fault-tree></opsa-mef>
            """
                .formatted(8760.0 / 26));
    assertArrayEquals(
        new double[] {-0.5 * Math.expm1(-1e-4 * 8760 / 26)},
        Trees.probabilities(Trees.results(Models.study(xml))),
        1e-13);
  }
}
