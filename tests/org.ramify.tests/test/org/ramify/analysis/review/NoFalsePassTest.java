package org.ramify.analysis.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;
import org.ramify.testing.Run;

/** Requirements that must not pass, each where two parts of the product meet. */
class NoFalsePassTest {
  private static final String RATINGS = "import ramify.ratings.*\n";

  @TempDir Path folder;

  private Run check(String model) throws IOException {
    return Run.ramify("check", Files.writeString(folder.resolve("m.rams"), model));
  }

  private void assertFails(String code, String model) throws IOException {
    Run run = check(model);
    assertEquals(1, run.status(), run.out());
    assertTrue(run.out().contains("[" + code + "]"), run.out());
  }

  @Test
  void aDistributionInABehaviourRuleIsDrawn() throws IOException {
    assertFails(
        "requirement-broken",
        """
        parameter drain = discrete(0, 0, 3)
        state Tank range 0 to 3 start 3 next Tank - (if X is Leak then drain else 0)
        function Hold critical { lost when Tank == 0 or X is Burst immediate cost 500 USD }
        component X {
          failure rate 1e-4 per h
          mode Leak share 90%
          mode Burst
        }
        heffr S { life 1000 h steps 1 }
        require S.expectedCost at percentile 95 < 10 USD
        """);
  }

  @Test
  void anOldValueThatAScenarioNamesTwiceIsDrawnOnce() {
    Study study =
        Models.study(
            """
        parameter p = uniform(0, 0.2)
        scenario Squared { p = p * p }
        uncertainty Spread of p { trials 20000 }
        """);
    assertEquals(
        0.04 / 3,
        Models.number(Models.result(study, "uncertainty", null, "Squared"), "mean"),
        3e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"maxRpn < 100", "totalRpn < 100", "criticalCount <= 0", "maxCriticality < 2000"})
  void anUnratedRowLeavesAWorksheetUndecided(String requirement) throws IOException {
    assertFails(
        "requirement-undecided",
        RATINGS
            + """
        component Lamp { failure rate 1e-6 per h }
        component Worn { life weibull(2, 100 h) }
        fmeca F using Classic over 1000 h {
          threshold 100
          row Lamp { severity = 2  occurrence = 2  detection = 2 }
          row Worn { severity = 10 }
        }
        require F."""
            + requirement);
  }

  @Test
  void aSubsystemWithoutAPredictionLeavesABudgetUndecided() throws IOException {
    assertFails(
        "requirement-undecided",
        """
        component Plant {
          component Drive { mtbf 1e6 h repair 1 h }
          component Controls { component Sensors { mtbf 100 h repair 50 h } component Logic }
        }
        apportionment Budget of Plant { goal 99% }
        require Budget.weakLinkCount <= 0
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "requirement-undecided; { loss = 2e7 USD }",
        "conflicting-data; from T { loss = 2e7 USD  probability = 1e-9 }",
        "requirement-broken; from T { loss = 2e7 USD }",
        "requirement-broken; from T.top { loss = 2e7 USD }"
      })
  void aHazardIsNotAcceptableOnAGapOrOnItsUnavailability(String code, String hazard)
      throws IOException {
    assertFails(
        code,
        RATINGS
            + """
        component R { failure rate 1e-3 per h repair 0.5 h repairable }
        fault tree T over 1 year { top = R }
        platform P using MilStd882E { acceptable probability 1e-3 }
        require L.unacceptableCount <= 0
        hazards L using MilStd882E { hazard H on P\s"""
            + hazard
            + " }");
  }

  @Test
  void aModeIsNotIndependentOfItsOwnTask() throws IOException {
    assertFails(
        "task-beside-mode",
        """
        component V {
          mode Open nominal
          mode Shut human
          sequence Work {
            task A { probability 0.01 outcome Ok outcome Bad faulty }
            when A is Bad then Shut
            otherwise Open
          }
        }
        fault tree T { top = V.Shut and V.Work.A }
        require T.probability < 1e-3
        """);
  }

  @Test
  void aCheckShowsTheWarningsOfTheResultsThatItReads() throws IOException {
    Run run =
        check(
            """
        component V { failure rate 1e-4 per h tested every 1000 h }
        fault tree T over 8001 h { top = V }
        require T.probability < 1e-3
        """);
    assertTrue(run.out().contains("[higher-before]"), run.out());
  }

  @Test
  void aDerivedTreeSaysThatItLeavesOutAPart() {
    assertEquals(
        List.of("no-hardware-mode"),
        Models.codes(
            """
        flow F { none, full } start full
        function Feed critical { lost when F is none }
        component Pump {
          failure rate 1e-6 per h
          mode Ok nominal { F = full }
          mode Dead { F = none }
          component Motor { failure rate 1e-3 per h }
        }
        fault tree Derived from Feed
        """));
  }

  @Test
  void aDiffSeesABreakBesideAScenarioThatAlreadyFailed() throws IOException {
    String model =
        """
        event E probability %s
        fault tree T { top = E }
        scenario Storm { E.probability = 0.5 }
        require T.probability < 0.1 under every scenario
        """;
    Path old = Files.writeString(folder.resolve("old.rams"), model.formatted("0.01"));
    assertEquals(
        1,
        Run.ramify(
                "diff",
                old,
                Files.writeString(folder.resolve("worse.rams"), model.formatted("0.3")))
            .status());
    assertEquals(
        0,
        Run.ramify(
                "diff",
                old,
                Files.writeString(folder.resolve("fine.rams"), model.formatted("0.02")))
            .status());
  }

  @Test
  void aCommonCauseDoesNotMakeADiagramOfOnePartStandForBoth() throws IOException {
    assertFails(
        "requirement-broken",
        """
        component Plant {
          component Pumps { component A { mtbf 1000 h repair 10 h }  component B { mtbf 1000 h repair 10 h } }
          component Rest { mtbf 10000 h repair 1 h }
        }
        common cause G of Plant.Pumps.A, Plant.Pumps.B beta 5%
        block diagram TrainA { top = Plant.Pumps.A }
        apportionment Budget of Plant { goal 97% failure criterion complex expert E { Pumps is as complex as Rest } }
        require Plant.Pumps.budgetUsed in Budget <= 100%
        """);
  }

  @Test
  void aPredictionThatLeavesOutTheSystemsOwnFailuresIsUndecided() throws IOException {
    String model =
        """
        component Plant {
          mtbf 100 h repair 10 h
          component A { mtbf 1000 h repair 1 h }
          component B { mtbf 1000 h repair 1 h }
        }
        apportionment Budget of Plant { goal 99% }
        require Budget.predicted >= 99%
        """;
    assertFails("requirement-undecided", model);
    assertFails("no-budget", model);
  }

  @Test
  void aModeRateBesideAProbabilityIsNotTakenAsZero() throws IOException {
    assertFails(
        "conflicting-data",
        """
        component Valve { probability 0.01  mode Seized failure rate 1e-4 per h  mode Leak share 100% }
        function Feed critical { lost when Valve is Seized immediate cost 1000 }
        heffr Study { life 1000 h steps 1 }
        require Study.expectedCost < 1
        """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fault tree T over 9 h { top = A or A.Leak }  require T.probability at percentile 5 < 1",
        "fault tree T over 9 h { top = por(A, A.Leak) }  require T.probability at percentile 5 < 1",
        "block diagram D { top = series(A, A.Leak) }  require D.inherentAvailability at percentile 5 > 0"
      })
  void drawnSharesMustStillAddUpToASplitComponent(String use) throws IOException {
    String model =
        "component A { mtbf 1000 h repair 1 h  mode Seized share uniform(10%, 70%)  mode Leak share 60% }  "
            + use;
    assertFails("shares-sum", model);
    assertEquals(0, check(model.replace("share 60%", "")).status());
  }

  @Test
  void aScenarioThatChangesALibraryIsNotConvertedWithoutIt() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("site.rams"),
            """
            import ramify.sparh.*
            task T { spar-h action { ergonomics poor } }
            scenario Site { action.nominalHep = 0.005 }
            scenario Night like Site { T.stress = high }
            """);
    for (String target : List.of("out.rams", "out.xmi")) {
      Run run = Run.ramify("convert", model, folder.resolve(target), "--scenario", "Night");
      assertTrue(run.status() == 1 && run.err().contains("[not-exportable]"), run.err());
    }
  }
}
