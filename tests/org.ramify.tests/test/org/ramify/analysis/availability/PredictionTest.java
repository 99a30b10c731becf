package org.ramify.analysis.availability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramify.testing.Models.column;
import static org.ramify.testing.Models.number;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

class PredictionTest {
  private static final String PUMP =
      """
      component Plant {
        administrative delay 2 h
        component Pump {
          mtbf 1000 h
          repair 4 h
          logistics delay 1 day
          maintenance every 250 h takes 3 h
          mode Seized share 25% repair 20 h
          mode Leaking
        }
      }
      """;

  private static Result diagram(String model) {
    return Models.result(Models.study(model), "availability", "D", null);
  }

  private static double operational(String model) {
    return number(diagram(model), "operationalAvailability");
  }

  @Test
  void aComponentHasTheThreeAvailabilitiesOfTheTextbookEquations() {
    Result table = Models.result(PUMP, "availability");
    Result diagram = diagram(PUMP + "block diagram D { top = Plant }");
    Map.of(
            "inherentAvailability", 1000.0 / 1008,
            "achievedAvailability", 200.0 / 204,
            "operationalAvailability", 200.0 / 230)
        .forEach(
            (name, expected) -> {
              assertEquals(expected, (Double) column(table, "components", name).get(1), 1e-14);
              assertEquals(expected, number(diagram, name), 1e-14);
            });
    assertEquals(8, number(diagram, "mttr"), 1e-10);
    assertEquals(200, number(diagram, "mtbm"), 1e-10);
    assertEquals(30, number(diagram, "mdt"), 1e-10);
  }

  @Test
  void downtimeIsSplitByWhatTheTimeIsSpentOn() {
    Result result = diagram(PUMP + "block diagram D { top = Plant.Pump }");
    double outages = 8760.0 / 230;
    assertEquals(30 * outages, number(result, "downtimePerYear"), 1e-9);
    Map.of(
            "repairHours",
            1.6,
            "preventiveHours",
            2.4,
            "administrativeHours",
            2.0,
            "logisticsHours",
            24.0)
        .forEach(
            (name, hours) ->
                assertEquals(
                    hours * outages, (Double) column(result, "downtime", name).get(0), 1e-9));
  }

  @Test
  void randomVotingSystemsMatchAnEnumerationOfTheirStates() {
    Random random = new Random(5);
    for (int trial = 0; trial < 15; trial++) {
      int needed = 1 + random.nextInt(4);
      int[] mtbf = random.ints(4, 10, 200).toArray();
      int[] repair = random.ints(4, 1, 30).toArray();
      StringBuilder model =
          new StringBuilder("block diagram D { top = " + needed + " of (C0, C1, C2, C3) }");
      for (int i = 0; i < 4; i++) {
        model.append(" component C%s { mtbf %s h repair %s h }".formatted(i, mtbf[i], repair[i]));
      }
      double up = 0;
      double frequency = 0;
      for (int working = 0; working < 16; working++) {
        double chance = 1;
        double failureRate = 0;
        for (int i = 0; i < 4; i++) {
          boolean works = (working >> i & 1) == 1;
          chance *= (double) (works ? mtbf[i] : repair[i]) / (mtbf[i] + repair[i]);
          failureRate += works ? 1.0 / mtbf[i] : 0;
        }
        up += Integer.bitCount(working) >= needed ? chance : 0;
        frequency += Integer.bitCount(working) == needed ? chance * failureRate : 0;
      }
      Result result = diagram(model.toString());
      assertEquals(up, number(result, "inherentAvailability"), 1e-13);
      assertEquals(1, number(result, "mtbf") * frequency / up, 1e-10);
    }
  }

  @Test
  void anOverhaulOfTheWholeTakesRedundantPartsDownTogether() {
    assertEquals(
        0.99 * 0.95,
        operational(
            """
            component Skid {
              maintenance every 950 h takes 50 h
              component A { mtbf 90 h repair 10 h }
              component B { mtbf 90 h repair 10 h }
            }
            block diagram D { top = parallel(Skid.A, Skid.B) }
            """),
        1e-14);
  }

  @Test
  void aComponentWithPartsAgreesWithTheDiagramOfIt() {
    String model =
        """
        component Skid {
          mtbf 500 h repair 5 h
          maintenance every 950 h takes 50 h
          component A { life weibull(1, 90 h) repair 10 h }
          component Filter { maintenance every 100 h takes 1 h }
        }
        block diagram D { top = Skid }
        """;
    Result table = Models.result(Models.study(model), "availability", "model", null);
    double expected = 0.9 / 1.01 / (1 + 50.0 / 950) / 1.01;
    assertEquals(expected, operational(model), 1e-14);
    assertEquals(
        expected, (Double) column(table, "components", "operationalAvailability").get(0), 1e-14);
  }

  @Test
  void aCommonCauseDefeatsRedundancy() {
    double own = 0.009 / 1.009;
    assertEquals(
        (1 - own * own) / 1.001,
        operational(
            """
            component A { mtbf 1000 h repair 10 h }
            component B { mtbf 1000 h repair 10 h }
            common cause Both of A, B beta 0.1
            block diagram D { top = parallel(A, B) }
            """),
        1e-14);
  }

  @Test
  void whatTheEquationsDoNotCoverGivesAReasonAndNoNumber() {
    Map.of(
            "mtbf 100 h", "B has no repair time",
            "probability 0.1 repair 1 h", "B has no failure rate",
            "mtbf 100 h repair 1 h tested every 50 h", "fails unseen",
            "failure rate missionTime / (1e6 h * 1 h) repair 1 h", "changes with time")
        .forEach(
            (data, reason) -> {
              Result result =
                  diagram(
                      "component A { mtbf 100 h repair 1 h } component B { %s }".formatted(data)
                          + " block diagram D over 1 h { top = series(A, B) }");
              assertEquals(List.of(), result.values());
              assertTrue(result.findings().get(0).message().contains(reason), data);
            });
  }

  @Test
  void anUncertainRepairTimeGivesTheMeanOfTheClosedForm() {
    Result result =
        Models.result(
            """
            component A { mtbf 100 h repair uniform(0, 50) h }
            block diagram D { top = A }
            uncertainty U of D.operationalAvailability { trials 4000 }
            """,
            "uncertainty");
    assertEquals(2 * Math.log(1.5), number(result, "mean"), 0.005);
  }

  @Test
  void saysWhyMembersOfACommonCauseWithPartsGetNoAvailability() {
    Study study =
        Models.study(
            """
        component H1 { component P { mtbf 10000 h repair 10 h } }
        component H2 { component P { mtbf 10000 h repair 10 h } }
        common cause G of H1, H2 beta 10%
        block diagram S over 100 h { top = parallel(H1, H2) }
        """);
    assertEquals(
        List.of("no-availability"),
        Models.result(study, "availability", "S", null).findings().stream()
            .map(Finding::code)
            .toList());
  }

  @Test
  void maintenanceOfAPartWithoutNumbersSparesThePartsBesideIt() {
    String skid =
        """
        component Skid {
          mtbf 100 h repair 1 h
          component Filter { maintenance every 100 h takes 10 h }
          component Pump { mtbf 1000 h repair 10 h }
        }
        """;
    assertEquals(1 / 1.01, operational(skid + "block diagram D { top = Skid.Pump }"), 1e-14);
    assertEquals(
        1 / 1.01 / 1.01 / 1.1, operational(skid + "block diagram D { top = Skid }"), 1e-14);
  }

  @Test
  void aRepairTimeOnTheWholeAloneGetsARemark() {
    Result result =
        diagram(
            "component Skid { repair 10 h  component Motor { mtbf 1000 h } }  block diagram D { top = Skid }");
    assertEquals("no-availability", result.findings().get(0).code());
  }
}
