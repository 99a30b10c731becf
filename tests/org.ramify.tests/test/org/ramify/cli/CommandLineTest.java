package org.ramify.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.testing.Run;
import org.ramify.testing.SharedData;

class CommandLineTest {
  private static final String MODEL =
      """
      component Pump "Pumpe <&> \\"1\\"" { failure rate 1e-3 per h }
      fault tree Loss over 100 h { top = Pump }
      scenario Worn { Pump.rate = 1e-2 per h }
      require Rare "Loss is <rare>": Loss.probability < 0.2
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model =
        Files.writeString(
            Files.createDirectories(folder.resolve("a b")).resolve("plant.rams"), MODEL);
  }

  private static double probability(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("results")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("values")
        .get("probability")
        .getAsDouble();
  }

  @Test
  void timeAndScenarioChangeTheResult() {
    assertEquals(
        -Math.expm1(-0.1), probability(Run.ramify("run", model, "--format", "json")), 1e-16);
    assertEquals(
        -Math.expm1(-0.05),
        probability(
            Run.ramify("run", model, "--format", "json", "--scenario", "Worn", "--time", 5)),
        1e-16);
  }

  @Test
  void checkShowsTheMarginAndFailsOnABrokenRequirement() {
    Run met = Run.ramify("check", model);
    assertEquals(0, met.status());
    assertEquals(
        model
            + ":4:1: info: Loss is <rare>: Loss.probability is 0.0951626; it meets < 0.2 with a margin of 0.104837 (52.4%) [requirement-met]",
        met.out().strip());
    assertEquals(1, Run.ramify("check", model, "--scenario", "Worn").status());
  }

  @Test
  void checkWritesJunitAndSarif() throws Exception {
    Path junit = folder.resolve("junit.xml");
    Path sarif = folder.resolve("out.sarif");
    Run.ramify("check", model, "--scenario", "Worn", "--junit", junit, "--sarif", sarif);
    org.w3c.dom.Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(junit.toFile())
            .getDocumentElement();
    assertEquals(
        List.of("2", "1"), List.of(suite.getAttribute("tests"), suite.getAttribute("failures")));
    assertTrue(
        suite.getElementsByTagName("failure").item(0).getTextContent().contains("Loss is <rare>"));
    JsonObject result =
        JsonParser.parseString(Files.readString(sarif))
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertEquals("requirement-broken", result.get("ruleId").getAsString());
    assertTrue(
        result
            .get("locations")
            .toString()
            .contains("a%20b/plant.rams\"},\"region\":{\"startLine\":4"));
  }

  @Test
  void wrongUsageExitsWithTwoAndNoStackTrace() {
    for (List<Object> arguments :
        List.<List<Object>>of(
            List.of(),
            List.of("rnu", model),
            List.of("run"),
            List.of("run", folder.resolve("none.rams")),
            List.of("run", model, "--format", "pdf"),
            List.of("run", model, "--analysis", "fault-three"),
            List.of("run", model, "--scenario", "Warn"),
            List.of("run", model, "--subject", "Lost"),
            List.of("run", model, "--time", "NaN"),
            List.of("run", model, "--threads", "0"),
            List.of("run", model, "--save", "nothing=x.csv"),
            List.of("report", model, "-o", model),
            List.of("convert", model, model),
            List.of("convert", model, folder.resolve("out.pdf")))) {
      Run run = Run.ramify(arguments.toArray());
      assertEquals(2, run.status(), arguments + run.err());
      assertEquals("", run.out());
      assertFalse(run.err().contains("Exception"), run.err());
    }
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(Run.ramify("run", "--help").out().contains("--probability-only"));
    assertTrue(Run.ramify("--version").out().startsWith("ramify "));
  }

  @Test
  void aModelWithErrorsGivesNoResultAndLeavesTheOldReport() throws IOException {
    Path report = Files.writeString(folder.resolve("report.html"), "old");
    Files.writeString(model, MODEL.replace("top = Pump", "top = Pmup"));
    Run run = Run.ramify("report", model, "-o", report);
    assertEquals(1, run.status());
    assertEquals(
        model + ":2:36: error: unknown name Pmup; did you mean Pump? [unknown-name]",
        run.err().strip());
    assertEquals("old", Files.readString(report));
  }

  @Test
  void formatCheckFailsUntilTheFileIsFormatted() throws IOException {
    Files.writeString(model, "component  P{mtbf 1h} // kept");
    assertEquals(1, Run.ramify("format", "--check", model).status());
    assertEquals(0, Run.ramify("format", model).status());
    assertEquals("component P { mtbf 1 h } // kept\n", Files.readString(model));
    assertEquals(0, Run.ramify("format", "--check", model).status());
  }

  @Test
  void formatLeavesAFileWithASyntaxErrorAlone() throws IOException {
    Files.writeString(model, "component  P{mtbf");
    assertEquals(1, Run.ramify("format", model).status());
    assertEquals("component  P{mtbf", Files.readString(model));
  }

  @Test
  void warnsOfAnOptionThatNothingTakes() {
    Path model = SharedData.project().resolve("examples/maritime");
    assertTrue(
        Run.ramify("check", model, "--option", "cutsets=5")
            .err()
            .contains("did you mean cutSets?"));
    assertFalse(
        Run.ramify("check", model, "--option", "cutSets=5", "--option", "column.mode=B")
            .err()
            .contains("option"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10d", "5f", "0x10", "1e999", "1,5"})
  void takesOnlyAPlainNumberOfHours(String time) {
    assertEquals(
        2,
        Run.ramify("check", SharedData.project().resolve("examples/maritime"), "--time", time)
            .status());
  }
}
