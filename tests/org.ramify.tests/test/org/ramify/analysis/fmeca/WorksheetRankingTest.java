package org.ramify.analysis.fmeca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.testing.Models;
import org.ramify.testing.Run;

class WorksheetRankingTest {
  private static final String PLANT =
      """
      import ramify.ratings.*
      component Plant {
        component Tank { failure rate 1e-6 per h  mode Burst share 10%  mode Dent }
        component A { failure rate 1e-4 per h }
        component B { failure rate 1e-4 per h }
        component Lamp { failure rate 1e-3 per h }
      }
      """;

  private static String rows(int tankSeverity, int lampSeverity) {
    return """
        fmeca W using Classic {
          detection = 2
          row Plant.A { severity = 8  occurrence = 6  action "Filter" { occurrence = 3 }  action "Alarm" { detection = 1 } }
          row Plant.Tank.Burst { severity = %d  occurrence = 1 }
          row Plant.Lamp { severity = %d  occurrence = 3 }
        }
        """
        .formatted(tankSeverity, lampSeverity);
  }

  private static List<String> costlyCodes(String text, Path folder) throws IOException {
    Run run = Run.ramify("check", Files.writeString(folder.resolve("m.rams"), text));
    return Pattern.compile("\\[([a-z-]+)]")
        .matcher(run.out() + run.err())
        .results()
        .map(m -> m.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "top = Plant.Tank or Plant.A and Plant.B",
        "top = Plant.Tank.Burst or spare(Plant.A, Plant.B)",
        "top = pand(Plant.A, Plant.B)  Flood = fdep(Plant.Tank.Burst, Plant.A, Plant.B)",
        "top = por(Plant.Tank, Plant.A)"
      })
  void ranksASafetyCriticalSinglePointFirstWhateverItsRpn(String gates) {
    Result result =
        Models.result(PLANT + "fault tree T over 1 h { " + gates + " }\n" + rows(9, 2), "fmeca");
    assertEquals(List.of(18L, 96L, 12L), Models.column(result, "rows", "rpn"));
    assertEquals(Arrays.asList(true, false, null), Models.column(result, "rows", "singlePoint"));
  }

  @Test
  void ranksByRpnAndRatesEachActionOnTopOfTheEarlierOnes() {
    Result result = Models.result(PLANT + rows(9, 2), "fmeca");
    assertEquals(List.of(96L, 18L, 12L), Models.column(result, "rows", "rpn"));
    assertEquals(48L, Models.column(result, "rows", "rpnAfter").get(0));
    assertEquals(24L, Models.column(result, "rows", "rpnAfter2").get(0));
    assertTrue(result.value("singlePointCount").isEmpty());
  }

  @Test
  void checksTheWorksheetAgainstTheTrees(@TempDir Path folder) throws IOException {
    String model = PLANT + "fault tree T over 1 h { top = Plant.Tank or Plant.A and Plant.B }\n";
    assertEquals(List.of(), costlyCodes(model + rows(4, 6), folder));
    assertEquals(List.of("severe-mode-in-no-tree"), costlyCodes(model + rows(9, 7), folder));
    assertEquals(List.of("harmless-single-point"), costlyCodes(model + rows(3, 2), folder));
  }

  @Test
  void listsTheModesWithoutARowAndSaysWhatTheyLack() {
    Result result =
        Models.result(PLANT + rows(9, 2).replace("W using", "W of Plant using"), "fmeca");
    assertEquals(2, Models.number(result, "unratedCount"));
    assertEquals(
        List.of("not rated, for lack of severity, occurrence: Tank.Dent, B"),
        result.findings().stream().map(Finding::message).toList());
  }

  @Test
  void countsAModeOnceInItemCriticalityHoweverManyCausesItHas() {
    Result result =
        Models.result(
            PLANT
                + """
                fmeca W using Basis over 10 h {
                  severityClass = I
                  row Plant.Tank.Burst { cause "Rust" }
                  row Plant.Tank.Burst { cause "Frost" }
                  row Plant.Tank { }
                  row Plant.A { effect probability 0.5 }
                }
                """,
            "fmeca");
    assertEquals(List.of("Plant", "Plant.A", "Plant.Tank"), Models.column(result, "items", "item"));
    // The tank has 1 for Burst, and 9 for the rest of its own row.
    assertEquals(List.of(510.0, 500.0, 10.0), Models.column(result, "items", "itemCriticality"));
  }

  @Test
  void keepsAComponentsOwnFailuresWhenOneOfItsPartsHasARow() {
    Result result =
        Models.result(
            """
            import ramify.ratings.*
            component Pump { failure rate 40 per million h  component Seal { failure rate 5 per million h } }
            component Fan { failure rate 15 per million h }
            table Shares like Basis { factor part from fraction }
            fmeca W using Shares over 1 h { row Pump { } row Pump.Seal { } row Fan { } }
            """,
            "fmeca");
    assertEquals(List.of("Pump", "Fan", "Pump.Seal"), Models.column(result, "items", "item"));
    assertEquals(List.of(45.0, 15.0, 5.0), Models.column(result, "items", "itemCriticality"));
    assertEquals(
        45.0 / 60, ((Number) Models.column(result, "rows", "part").get(0)).doubleValue(), 1e-12);
  }

  @Test
  void takesAShareEqualToALimitAsNotAboveIt() {
    Result result =
        Models.result(
            """
            import ramify.ratings.*
            component P { failure rate 3e-6 per h  mode A share 70%  mode B share 20%  mode C }
            fmeca W of P using RuleBased
            """,
            "fmeca");
    assertEquals(List.of(9L, 7L, 5L), Models.column(result, "rows", "occurrence"));
  }

  @Test
  void givesAHazardTheProbabilityOfItsFaultTree() {
    Result result =
        Models.result(
            PLANT
                + "fault tree T over 100 h { top = Plant.A and Plant.B }\nhazards L using MilStd882E { hazard H from T { injury = death } }",
            "hazards");
    assertEquals(
        Math.pow(-Math.expm1(-0.01), 2),
        (Double) Models.column(result, "hazards", "probability").get(0),
        1e-16);
    assertEquals(List.of("Serious"), Models.column(result, "hazards", "risk"));
  }

  @Test
  void keepsRatingsAndNotesWhenTheBehaviourChanges() {
    String model =
        """
        import ramify.ratings.*
        flow Water { none, full } start full
        function Cool { input Water  lost when Water is none cost 10 per h }
        component Pump {
          output Water
          failure rate 1e-5 per h
          Water = full
          mode On nominal
          mode Seized share 60%% repair 2 h cost 100 { Water = none }
          mode Noisy repair 1 h cost 5 { Water = %s }
        }
        heffr S { life 1 year  steps 1 }
        fmeca W using Classic from S {
          row Pump.Noisy { severity = 2  occurrence = 3  detection = 4  note "Heard twice"  local effect "Rattles" }
        }
        """;
    Result quiet = Models.result(model.formatted("full"), "fmeca");
    Result harmful = Models.result(model.formatted("none"), "fmeca");
    for (Result result : List.of(quiet, harmful)) {
      assertEquals(List.of("Noisy", "Seized"), Models.column(result, "rows", "mode"));
      assertEquals(Arrays.asList(24L, null), Models.column(result, "rows", "rpn"));
      assertEquals("Heard twice", Models.column(result, "rows", "note").get(0));
      assertEquals("Rattles", Models.column(result, "rows", "localEffect").get(0));
      assertTrue(Models.column(result, "rows", "localEffect").get(1).toString().contains("Water"));
    }
    assertFalse(Models.column(quiet, "rows", "endEffect").get(0).toString().contains("Cool"));
    assertTrue(Models.column(harmful, "rows", "endEffect").get(0).toString().contains("Cool"));
    assertEquals(5.0, Models.column(quiet, "rows", "occurrenceCost").get(0));
    assertTrue((Double) Models.column(harmful, "rows", "occurrenceCost").get(0) > 5);
  }

  @Test
  void takesTheProbabilityOfAModeAsAFaultTreeDoes() {
    Result result =
        Models.result(
            """
        component Worn { probability 0.01  life weibull(2, 1000 h) }
        component Rack { probability 0.01  component Fan { probability 0.1 } }
        component Valve {
          probability 0.19  failure rate 1e-4 per h
          mode Stuck share 50%
          mode Leaks
        }
        factor chance from probability
        fmeca W over 500 h { row Worn { }  row Rack { }  row Valve.Stuck { } }
        """,
            "fmeca");
    Map<Object, Object> chances = new HashMap<>();
    Iterator<Object> values = Models.column(result, "rows", "chance").iterator();
    Models.column(result, "rows", "component").forEach(name -> chances.put(name, values.next()));
    assertEquals(1 - 0.99 * Math.exp(-0.25), (double) chances.get("Worn"), 1e-12);
    assertEquals(1 - 0.99 * 0.9, (double) chances.get("Rack"), 1e-12);
    assertEquals(1 - 0.9 * Math.exp(-0.025), (double) chances.get("Valve"), 1e-12);
    assertEquals(
        List.of("partial-criticality"), result.findings().stream().map(Finding::code).toList());
  }
}
