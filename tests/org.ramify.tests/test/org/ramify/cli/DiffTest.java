package org.ramify.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.testing.Git;
import org.ramify.testing.Run;

class DiffTest {
  private static final String MODEL =
      """
      model Plant
      event A probability 0.1
      event B probability 0.2
      event C probability 0.3
      fault tree Loss { top = A and B and C }
      fault tree Other { top = B or C }
      require Loss.probability < 0.01
      """;

  @TempDir Path folder;

  private Run diff(String before, String after, String format) throws IOException {
    return Run.ramify(
        "diff",
        Files.writeString(folder.resolve("old.rams"), before),
        Files.writeString(folder.resolve("new.rams"), after),
        "--format",
        format);
  }

  private static JsonArray part(Run run, String name) {
    return JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray(name);
  }

  private static List<String> field(JsonArray entries, String name) {
    return entries.asList().stream()
        .map(entry -> entry.getAsJsonObject().get(name).getAsString())
        .toList();
  }

  @Test
  void layoutAndCommentsAreNoChange() throws IOException {
    Run run = diff(MODEL, "// a note\n" + MODEL.replace("0.1\n", "1e-1\n\n"), "text");
    assertEquals(new Run(0, "No input or result changed.\n", ""), run);
  }

  @Test
  void aChangedInputMovesOnlyTheResultsThatRestOnIt() throws IOException {
    Run run = diff(MODEL, MODEL.replace("A probability 0.1", "A probability 0.15"), "json");
    assertEquals(0, run.status());
    assertEquals(List.of("A.probability"), field(part(run, "inputs"), "input"));
    assertEquals(List.of("Loss"), field(part(run, "results"), "subject"));
    assertEquals(
        0.009, part(run, "results").get(0).getAsJsonObject().get("after").getAsDouble(), 1e-17);
  }

  @Test
  void aNewSinglePointOfFailureAndABrokenRequirementAreReported() throws IOException {
    String worse = MODEL.replace("A and B and C", "A or B and C");
    Run run = diff(MODEL, worse, "json");
    assertEquals(1, run.status());
    assertEquals(List.of("broken"), field(part(run, "requirements"), "change"));
    JsonObject cutSets = part(run, "cutSets").get(0).getAsJsonObject();
    assertEquals("[[\"A\"],[\"B\",\"C\"]]", cutSets.get("added").toString());
    assertEquals("[[\"A\",\"B\",\"C\"]]", cutSets.get("removed").toString());
    assertTrue(
        diff(MODEL, worse, "markdown")
            .out()
            .contains(
                "### Single points of failure\n\n| Change | Of | Event |\n| --- | --- | --- |\n| new | Loss | A |\n"));
    assertEquals(
        List.of("mended"), field(part(diff(worse, MODEL, "json"), "requirements"), "change"));
  }

  @Test
  void aDependencyThatDefeatsASpareIsANewSinglePointOfFailure() throws IOException {
    String tree =
        "event A mtbf 9 h event B mtbf 9 h event Bus mtbf 99 h fault tree T over 1 h { top = spare(A, B) %s }";
    Run run =
        diff(
            tree.formatted("Feed = fdep(Bus, A)"),
            tree.formatted("Feed = fdep(Bus, A, B)"),
            "json");
    assertEquals(
        "[[\"Bus\"]]", part(run, "cutSets").get(0).getAsJsonObject().get("added").toString());
  }

  @Test
  void anotherSampleOfTheSameDistributionIsNoChangeButAShiftIs() throws IOException {
    String model =
        "parameter p = %s parameter q = %s parameter x = p * q uncertainty U of x { trials 2000 }";
    String before = model.formatted("uniform(1, 2)", "normal(10, 1)");
    for (String same :
        List.of(
            model.formatted("normal(10, 1)", "uniform(1, 2)"), before.replace("2000", "3001"))) {
      assertEquals(List.of(), field(part(diff(before, same, "json"), "results"), "value"));
    }
    assertTrue(
        field(part(diff(before, before.replace("10, 1", "12, 1"), "json"), "results"), "value")
            .contains("mean"));
  }

  @Test
  void labelsStayTextInMarkdown() throws IOException {
    String out =
        diff(MODEL, MODEL.replace("event A", "event A \"<b>|[x](y) @all\""), "markdown").out();
    assertTrue(out.contains("\\<b\\>\\|\\[x\\](y) \\@all"), out);
  }

  @Test
  void gitRevisionsAreComparedWithEachOtherOrWithTheCheckout() throws IOException {
    Path model = Files.createDirectories(folder.resolve("my models/plant"));
    Files.writeString(model.resolve("plant.rams"), MODEL);
    Git.run(folder, "init");
    Git.run(folder, "add", ".");
    Git.run(folder, "commit", "-m", "first");
    Files.writeString(model.resolve("plant.rams"), MODEL.replace("0.3", "0.4"));
    Run uncommitted = Run.ramify("diff", "HEAD", model, "--format", "json");
    assertEquals(List.of("C.probability"), field(part(uncommitted, "inputs"), "input"));
    Git.run(folder, "commit", "-am", "second");
    assertEquals(
        uncommitted,
        Run.ramify("diff", "HEAD~1", "HEAD", model.resolve("plant.rams"), "--format", "json"));
    assertEquals(2, Run.ramify("diff", "nonesuch", "HEAD", model).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "component P { mtbf 1000 h repair 10 h logistics delay # h }; 1; 100; results; value; operationalAvailability",
        "import ramify.ratings.* hazards L using MilStd882E { hazard H { injury = death probability = # } }; 1e-7; 0.5; results; after; High",
        "event A probability 0.1 fault tree T { # }; G1 = A G2 = not A; G2 = not A G1 = A; inputs; input; T (top)",
        "flow F { # }; low, high; high, low; inputs; input; F (levels)"
      })
  void aChangeThatNoValueShowsIsStillReported(
      String model, String old, String now, String section, String name, String expected)
      throws IOException {
    Run run = diff(model.replace("#", old), model.replace("#", now), "json");
    assertEquals(List.of(expected), field(part(run, section), name), run.out());
  }

  @Test
  void dataFilesOfOneNameAreToldApart() throws IOException {
    for (String version : List.of("old", "new")) {
      for (String site : List.of("a", "b")) {
        String last = "new".equals(version) && "a".equals(site) ? "900" : "400";
        Files.writeString(
            Files.createDirectories(folder.resolve(version).resolve(site)).resolve("lives.csv"),
            "hours\n100\n250\n300\n350\n" + last + "\n");
      }
      Files.writeString(
          folder.resolve(version).resolve("m.rams"),
          "fit A from \"a/lives.csv\" in h  fit B from \"b/lives.csv\" in h");
    }
    Run run = Run.ramify("diff", folder.resolve("old"), folder.resolve("new"), "--format", "json");
    assertEquals(List.of("a/lives.csv"), field(part(run, "inputs"), "input"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "spare(A, B); common cause G of A, B beta 0.1; G (common cause)",
        "pand(C, D) or Pair; G = fdep(C, A, B); C",
        "pand(C, D) or Mesh; common cause G of A, B beta 0.1; G (common cause)"
      })
  void aCauseThatNewlyFailsADynamicTreeAloneIsReported(String top, String added, String point)
      throws IOException {
    String before =
        """
        event A mtbf 9 h  event B mtbf 9 h  event C mtbf 9 h  event D mtbf 9 h
        block diagram Pair { top = parallel(A, B) }
        block diagram Mesh { top = network { entry A, B  exit A, B } }
        fault tree T over 1 h { top = %s
        """
            .formatted(top);
    JsonArray changes = part(diff(before + "}", before + added + "}", "json"), "cutSets");
    assertEquals(
        "[[\"" + point + "\"]]",
        changes
            .get(field(changes, "subject").indexOf("T"))
            .getAsJsonObject()
            .get("added")
            .toString());
  }

  @Test
  void aRequirementThatFailedUnderAScenarioIsNewlyBrokenAsWritten() throws IOException {
    String night = "scenario Night { A.probability = 0.5 }\n" + "require Loss.probability < 0.02";
    assertEquals(
        1,
        diff(
                MODEL.replace("require", "//") + night + " under Night",
                MODEL.replace("require", "//").replace("0.1\n", "0.4\n") + night,
                "text")
            .status());
  }
}
