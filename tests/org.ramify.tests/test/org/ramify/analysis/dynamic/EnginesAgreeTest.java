package org.ramify.analysis.dynamic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ramify.analysis.run.Study;
import org.ramify.model.source.Names;
import org.ramify.testing.Models;

/** A dynamic gate that can never fail sends a tree to the other engine, and must change nothing. */
class EnginesAgreeTest {
  private static final String IDLE = "event Z1 failure rate 0  event Z2 failure rate 0\n";
  private static final List<String> BODIES =
      List.of(
          "failure rate #R\n mode A share 30%\n mode B",
          "probability #P  failure rate #R\n mode A share 30%\n mode B share 50%",
          "probability #P\n mode A failure rate #R\n mode B failure rate #R",
          "probability #P\n mode A share 25%\n mode B",
          "mode A failure rate #R\n mode B failure rate #R",
          "failure rate 1e-3 per h\n mode A failure rate #R\n mode B",
          "probability #P  life weibull(2, 3000 h)\n mode A share 40%\n mode B",
          "mtbf 9000 h\n mode A share 10%\n mode B\n component Part { probability #P\n mode C failure rate #R }");

  private static double probability(Study study, String tree) {
    return Models.number(
        study.run(null, (analysis, subject) -> Names.of(subject).equals(tree)).get(0),
        "probability");
  }

  @Test
  void onRandomTreesOverComponentsAndTheirModes() {
    SplittableRandom random = new SplittableRandom(11);
    StringBuilder text = new StringBuilder(IDLE);
    for (int i = 0; i < BODIES.size(); i++) {
      String body =
          BODIES.get(i).replace("#P", "0.0" + (i + 1)).replace("#R", (i + 1) + "e-4 per h");
      text.append("component C" + i + " {\n " + body + "\n}\n");
    }
    Supplier<String> leaf =
        () ->
            "C"
                + random.nextInt(BODIES.size())
                + List.of("", "", ".A", ".B").get(random.nextInt(4));
    int trees = 60;
    for (int i = 0; i < trees; i++) {
      String logic = leaf.get() + " or " + leaf.get() + " and " + leaf.get();
      text.append("fault tree S%d over 700 h { top = %s }%n".formatted(i, logic));
      text.append("fault tree D%d over 700 h { top = %s or pand(Z1, Z2) }%n".formatted(i, logic));
    }
    Study study = Models.study(text.toString());
    for (int i = 0; i < trees; i++) {
      assertEquals(probability(study, "S" + i), probability(study, "D" + i), 1e-9, "tree " + i);
    }
  }

  @Test
  void aStandbyThatMayFailToStartAlsoFailsWhileItRuns() {
    Study study =
        Models.study(
            """
        component Main { failure rate 1e-3 per h }
        component Diesel {
          probability 0.01
          standby cold
          mode Stops failure rate 1e-3 per h
        }
        fault tree T over 1000 h { top = spare(Main, Diesel) }
        """);
    assertEquals(
        0.01 * (1 - Math.exp(-1)) + 0.99 * (1 - 2 * Math.exp(-1)), probability(study, "T"), 1e-9);
  }

  @Test
  void aDependencyHoldsForATreeThatUsesTheEventsBesideIt() {
    Study study =
        Models.study(
            IDLE
                + """
        event S probability 0.1
        fault tree Inner over 1 h {
          top = A and B
          event A probability 0.2
          event B probability 0.2
          Feed = fdep(S, A, B)
        }
        fault tree Plain over 1 h { top = Inner.A and Inner.B }
        fault tree Idle over 1 h { top = Inner.A and Inner.B or pand(Z1, Z2) }
        """);
    assertEquals(0.1 + 0.9 * 0.04, probability(study, "Plain"), 1e-12);
    assertEquals(0.1 + 0.9 * 0.04, probability(study, "Idle"), 1e-12);
  }

  @Test
  void aMutexOfFixedProbabilitiesSaysThatTheyDoNotAddUp() {
    Models.assertFinds(
        "dynamic-semantics",
        "less than their sum",
        "event A probability 0.3 event B probability 0.4 fault tree T over 1 h { top = A or B  X = mutex(A, B) }");
  }
}
