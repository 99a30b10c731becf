package org.ramify.analysis.faulttree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.testing.Models;

class PitfallsTest {
  private static final String PAIR = "component A { mtbf 100 h } component B { mtbf 100 h } ";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "transfer-mission; fault tree In over 1000 h { top = A } fault tree Out over 10 h { top = In }",
        "; fault tree In over 1 day { top = A } fault tree Out over 24 h { top = In }",
        "repeated-input; block diagram D over 1 h { top = 2 of (A, A, B) }",
        "repeated-input; block diagram D over 1 h { top = parallel(A, A) }",
        "repeated-input; fault tree T over 1 h { top = 2 of (A, A, B) }",
        "; fault tree T over 1 h { top = A and B or A }",
        "common-cause-likely; common cause G of A, B beta 20% fault tree T over 500 h { top = A }",
        "; common cause G of A, B beta 20% fault tree T over 1 h { top = A }",
        "upkeep-not-inherited; component W { tested every 1 day component P { mtbf 9 h } }",
        "common-cause-member; task X { probability 0.1 } task Y { probability 0.1 dependence low on X } common cause G of X, Y beta 0.1",
      })
  void whatIsHardlyMeantIsPointedOut(String code, String text) {
    assertEquals(Stream.ofNullable(code).toList(), Models.codes(PAIR + text));
  }

  @Test
  void aMissionThatEndsJustAfterATestIsPointedOut() {
    String model =
        "component G { mtbf 20 years  tested every 180 days } fault tree T over %s days { top = G }";
    BiPredicate<Integer, String> warns =
        (days, code) ->
            Models.result(model.formatted(days), "fault-tree").findings().stream()
                .anyMatch(f -> f.code().equals(code));
    assertTrue(warns.test(365, "higher-before"));
    assertFalse(warns.test(360, "higher-before"));
  }

  @Test
  void aGroupThatATreeCannotSeeOnItsOwnIsPointedOut(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("trees.rams"),
        "model Trees " + PAIR + "fault tree T over 1 h { top = A and B }");
    Files.writeString(
        folder.resolve("site.rams"), "model Site import Trees.* common cause G of A, B beta 10%");
    assertEquals(
        List.of("common-cause-elsewhere"),
        Models.study(folder).findings().stream().map(Finding::code).toList());
  }

  @Test
  void remarksOnAStandbyAndOnAnEarlierTaskThatTheTreeLeavesOut() {
    Result result =
        Models.result(
            """
        component Spare { failure rate 1e-4 per h  standby cold }
        task First { probability 0.01 }
        task Second { probability 0.02  dependence high on First }
        fault tree T over 10 h { top = Spare and Second }
        """,
            "fault-tree");
    assertEquals(
        List.of("standby-as-active", "earlier-error-assumed"),
        result.findings().stream().map(Finding::code).toList());
  }
}
