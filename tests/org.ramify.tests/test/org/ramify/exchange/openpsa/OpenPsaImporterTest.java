package org.ramify.exchange.openpsa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ramify.analysis.Finding;
import org.ramify.analysis.run.Study;
import org.ramify.testing.Models;

class OpenPsaImporterTest {
  private static final String TIME = "<system-mission-time/>";
  private static final String INCLUDE =
      "<opsa-mef xmlns:xi='http://www.w3.org/2001/XInclude'><xi:include href='%s'/></opsa-mef>";

  private static final String SAMPLE =
      """
      <opsa-mef name="Cooling">
        <define-fault-tree name="Loss">
          <label>Kühlung &lt;fällt&gt; aus</label>
          <define-gate name="main"><or><gate name="Pumps.both"/><not><house-event name="power"/></not>
            <atleast min="2"><event name="a"/><basic-event name="b"/><event name="c"/></atleast></or></define-gate>
          <define-component name="Pumps" role="private">
            <define-gate name="both"><and><event name="a"/><event name="p1"/><event name="p2"/></and></define-gate>
            <define-basic-event name="a"><float value="0.5"/></define-basic-event>
          </define-component>
        </define-fault-tree>
        <define-CCF-group name="Pair" model="MGL">
          <members><basic-event name="p1"/><basic-event name="p2"/></members>
          <distribution><uniform-deviate><float value="0.1"/><float value="0.3"/></uniform-deviate></distribution>
          <factor level="2"><float value="0.1"/></factor>
        </define-CCF-group>
        <model-data>
          <define-house-event name="power"><constant value="true"/></define-house-event>
          <define-parameter name="a" unit="float"><float value="0.1"/></define-parameter>
          <define-basic-event name="a">
            <attributes><attribute name="room" value="B 12" type="string"/></attributes><parameter name="a"/>
          </define-basic-event>
          <define-basic-event name="b"><parameter name="a"/></define-basic-event>
          <define-basic-event name="c"><exponential><float value="0"/><system-mission-time/></exponential></define-basic-event>
        </model-data>
      </opsa-mef>
      """;

  private static final double SAMPLE_PROBABILITY =
      1 - 0.99 * (1 - 0.5 * (0.02 + 0.98 * 0.18 * 0.18));

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static String tree(String definitions) {
    return "<opsa-mef><define-fault-tree name='T'>"
        + definitions
        + "</define-fault-tree></opsa-mef>";
  }

  private static String event(String expression) {
    return tree(
        "<define-gate name='g'><event name='e'/></define-gate><define-basic-event name='e'>"
            + expression
            + "</define-basic-event>");
  }

  /** An element of operands, each a number or other XML. */
  private static String of(String tag, Object... operands) {
    return Stream.of(operands)
        .map(
            operand ->
                operand instanceof Number ? "<float value='" + operand + "'/>" : operand.toString())
        .collect(Collectors.joining("", "<" + tag + ">", "</" + tag + ">"));
  }

  private static double probability(Path... files) {
    return Trees.probabilities(Trees.results(Models.study(files)))[0];
  }

  private void assertRefused(String text, String words) throws IOException {
    assertRefused(write("refused.xml", text), words);
  }

  private static void assertRefused(Path file, String words) {
    Finding error =
        Models.study(file).findings().stream().filter(Finding::isError).findFirst().orElseThrow();
    assertTrue(error.message().contains(words), error.toString());
    assertTrue(error.location().orElseThrow().line() > 0, error.toString());
  }

  @Test
  void privateNamesGroupsAndAttributesSurviveARoundTrip() throws IOException {
    Path file = write("sample.xml", SAMPLE);
    assertEquals(SAMPLE_PROBABILITY, probability(file), 1e-15);
    Path text = Trees.convert(Models.study(file), folder.resolve("sample.rams"));
    assertEquals(
        1, Files.readString(text).split("uniform\\(").length - 1, "the members share one draw");
    Path back = Trees.convert(Models.study(text), folder.resolve("back.xml"));
    assertEquals(SAMPLE_PROBABILITY, probability(back), 1e-15);
    assertTrue(
        Files.readString(back)
            .contains("<attribute name=\"room\" value=\"B 12\" type=\"string\"/>"));
    assertTrue(Files.readString(back).contains("<label>Kühlung &lt;fällt&gt; aus</label>"));
  }

  @TestFactory
  Stream<DynamicTest> expressionsHaveTheValuesThatScramGivesThem() {
    String half = of("div", TIME, 2);
    return Stream.of(
            of("GLM", 0.2, 1e-4, 1e-3, TIME),
            of("GLM", 0.2, 1e-4, 0, TIME),
            of("GLM", 0.2, 1e-4, 1e-3, half),
            of("Weibull", 9000, 1.7, 500, TIME),
            of("Weibull", 9000, 1.7, 500, half),
            of("exponential", 1e-4, 24),
            of("periodic-test", 1e-4, 1000, 300, TIME),
            of("periodic-test", 1e-4, 2190, 0, TIME),
            of("periodic-test", 1e-4, 1000, 300, half),
            of("periodic-test", 7e-4, 4e-3, 500, 120, TIME),
            of("mul", of("sinh", 0.3), of("cosh", 0.2), of("tanh", 0.7), of("div", "<pi/>", 4, 2)),
            of("mean", of("log", 1.5), of("log10", 2), of("sqrt", 0.2), of("abs", of("neg", 0.3))),
            of("sub", of("pow", 0.9, 2), of("min", 0.1, 0.2), of("div", of("mod", 7, 4), 10)),
            of(
                "switch",
                of("case", of("gt", 1, 2), 0.1),
                of("case", of("not", of("df", 2, 2)), 0.2),
                0.3),
            of("ite", of("and", of("leq", 1, 1), "<bool value='false'/>"), 0.1, 0.4),
            of("lognormal-deviate", -6, 0.5),
            of("lognormal-deviate", 1e-3, 3, 0.95),
            of("gamma-deviate", 2, 0.001),
            of("beta-deviate", 2, 300),
            of("histogram", 0, of("bin", 0.1, 3), of("bin", 0.4, 1)))
        .map(
            expression ->
                dynamicTest(expression, () -> assertAgreesThereAndBack(event(expression))));
  }

  private void assertAgreesThereAndBack(String model) throws IOException, InterruptedException {
    Path file = write("expression.xml", model);
    double[] ours = {probability(file)};
    Path text = Trees.convert(Models.study(file), folder.resolve("expression.rams"));
    Path back = Trees.convert(Models.study(text), folder.resolve("back.xml"));
    assertEquals(ours[0], probability(back), 1e-14);
    Scram.assertAgrees(ours, Scram.probabilities(file, 8760));
    Scram.assertAgrees(ours, Scram.probabilities(back, 8760));
  }

  @Test
  void everyTopOfATreeIsAnalysedEvenAboveAGateNamedTop() throws IOException {
    String model =
        tree(
            """
            <define-gate name="top"><or><event name="a"/><event name="b"/></or></define-gate>
            <define-gate name="above"><not><gate name="top"/></not></define-gate>
            <define-gate name="beside"><and><event name="a"/><event name="b"/><constant value="true"/></and></define-gate>
            <define-basic-event name="a"><float value="0.1"/></define-basic-event>
            <define-basic-event name="b"><float value="0.2"/></define-basic-event>
            """);
    assertArrayEquals(
        new double[] {0.02, 0.72},
        Trees.probabilities(Trees.results(Models.study(write("tops.xml", model)))),
        1e-15);
  }

  @Test
  void theSameModelInOtherEncodingsGivesTheSameResult() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
      String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
      String text = mark + "<?xml version='1.0' encoding='" + encoding + "'?>\n" + SAMPLE;
      Path file = folder.resolve("encoded.xml");
      Files.writeString(file, text.replace("\n", "\r\n"), Charset.forName(encoding));
      assertEquals(SAMPLE_PROBABILITY, probability(file), 1e-15);
    }
    assertRefused(
        Files.writeString(folder.resolve("legacy.xml"), SAMPLE, StandardCharsets.ISO_8859_1),
        "Save the file as UTF-8");
  }

  @Test
  void whatIsNotUnderstoodIsRefusedByName() throws IOException {
    assertRefused(event("<float value='0.1' unit='fit'/>"), "no attribute 'unit'");
    assertRefused(event("<float value='1.5'/>"), "from 0 to 1");
    assertRefused(event("<float value='0,5'/>"), "decimal point");
    assertRefused(event("<float value='NaN'/>"), "not a finite number");
    assertRefused(event("<float value='1e999'/>"), "not a finite number");
    assertRefused(event(of("div", 0, 0)), "no value");
    assertRefused(event(of("acos", 1)), "<acos> is not supported");
    assertRefused(event("0.5"), "holds text");
    assertRefused(SAMPLE.replace("min=\"2\"", "min=\"4\""), "4 of 3");
    assertRefused(SAMPLE.replace("level=\"2\"", "level=\"3\""), "level 2");
    assertRefused(
        SAMPLE.replace("<house-event name=\"power\"", "<house-event name=\"powr\""),
        "did you mean power");
    assertRefused(SAMPLE.replace("<basic-event name=\"b\"", "<gate name=\"b\""), "not a gate");
    assertRefused(
        SAMPLE.replace("event name=\"c\"><exp", "event name=\"b\"><exp"), "already defined");
    assertRefused("<opsa-mef><define-event-tree name='E'/></opsa-mef>", "<define-event-tree>");
    assertRefused("<project/>", "<opsa-mef>");
    assertRefused("", "well-formed");
  }

  @Test
  void cyclesAreReported() throws IOException {
    assertRefused(
        tree(
            "<define-gate name='a'><gate name='b'/></define-gate><define-gate name='b'><gate name='a'/></define-gate>"),
        "depends on itself");
    assertRefused(
        SAMPLE.replace("unit=\"float\"><float value=\"0.1\"/>", "><parameter name=\"a\"/>"),
        "depends on itself");
  }

  @Test
  void entitiesAreNeverExpanded() throws IOException {
    write("other.txt", "0.5");
    assertRefused(
        "<!DOCTYPE opsa-mef [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]><opsa-mef>&b;</opsa-mef>",
        "entity");
    assertRefused(
        "<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM 'other.txt'>]><opsa-mef><label>&x;</label></opsa-mef>",
        "entity");
    assertEquals(
        SAMPLE_PROBABILITY,
        probability(write("typed.xml", "<!DOCTYPE opsa-mef SYSTEM 'absent.dtd'>" + SAMPLE)),
        1e-15);
  }

  @Test
  void nestingIsLimitedButChainsOfGatesAreNot() throws IOException {
    assertRefused(tree("<define-gate name='g'>" + "<not>".repeat(100_000)), "nest deeper");
    StringBuilder chain = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      chain.append(
          "<define-gate name='g"
              + i
              + "'><not><event name='g"
              + (i + 1)
              + "'/></not></define-gate>");
    }
    chain.append("<define-basic-event name='g20000'><float value='0.25'/></define-basic-event>");
    assertEquals(0.25, probability(write("chain.xml", tree(chain.toString()))));
  }

  @Test
  void includesStayInTheFolderOfTheModel() throws IOException {
    Path outside = write("outside.xml", SAMPLE);
    Path inside = write("model/parts/my part.xml", SAMPLE);
    Path main = write("model/main.xml", INCLUDE.formatted("parts/my%20part.xml"));
    assertEquals(SAMPLE_PROBABILITY, probability(main), 1e-15);
    assertEquals(SAMPLE_PROBABILITY, probability(inside, main), 1e-15);
    for (String href :
        List.of(
            "../outside.xml", "../absent.xml", outside.toString(), outside.toUri().toString())) {
      assertRefused(write("model/main.xml", INCLUDE.formatted(href)), "model's folder");
    }
    assertRefused(write("model/main.xml", INCLUDE.formatted("main.xml")), "cycle");
    assertRefused(write("model/main.xml", INCLUDE.formatted("absent.xml")), "no such file");
  }

  @Test
  void aLinkIsNoWayOutOfTheFolder() throws IOException {
    assumeTrue(File.separatorChar == '/', "links need a privilege on Windows");
    Path main = write("model/main.xml", INCLUDE.formatted("link.xml"));
    Files.createSymbolicLink(main.resolveSibling("link.xml"), write("outside.xml", SAMPLE));
    assertRefused(main, "model's folder");
  }

  @Test
  void aDamagedFileGivesAResultOrALocatedMessage() throws IOException {
    List<String> tokens = List.of(SAMPLE.split("(?=<)|(?<=>)"));
    List<String> words =
        Pattern.compile("[\\w.-]+").matcher(SAMPLE).results().map(MatchResult::group).toList();
    SplittableRandom random = new SplittableRandom(1);
    int analysed = 0;
    for (int trial = 0; trial < Integer.getInteger("ramify.fuzzTrials", 400); trial++) {
      List<String> damaged = new ArrayList<>(tokens);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(damaged.size());
        String other = tokens.get(random.nextInt(tokens.size()));
        String word = random.nextInt(5) == 0 ? "-1" : words.get(random.nextInt(words.size()));
        switch (random.nextInt(5)) {
          case 0 -> damaged.remove(at);
          case 1 -> damaged.add(at, other);
          case 2 -> damaged.set(at, damaged.get(at).replaceFirst("[\\w-]+", word));
          default -> damaged.set(at, damaged.get(at).replaceFirst("\"[^\"]*\"", '"' + word + '"'));
        }
      }
      String text = String.join("", damaged);
      Study study = Models.study(write("fuzz.xml", text));
      List<Finding> findings = new ArrayList<>(study.findings());
      if (findings.stream().noneMatch(Finding::isError)) {
        study
            .run(null, (analysis, subject) -> true)
            .forEach(result -> findings.addAll(result.findings()));
        analysed++;
      }
      for (Finding finding : findings) {
        assertTrue(finding.location().orElseThrow().line() > 0, finding + "\n" + text);
        assertFalse(finding.message().contains("Exception"), finding + "\n" + text);
      }
    }
    assertTrue(analysed > 20, "the damage left too few files readable");
  }

  @Test
  void anUnknownEntityInAnAttributeIsNotDropped(@TempDir Path scratch) throws IOException {
    Path file =
        Files.writeString(
            scratch.resolve("e.xml"),
            """
        <!DOCTYPE opsa-mef SYSTEM "absent.dtd">
        <opsa-mef><define-basic-event name="A"><float value="0.&z;1"/></define-basic-event></opsa-mef>
        """);
    assertTrue(Models.study(file).findings().get(0).message().contains("the entity 'z'"));
  }
}
