package org.ramify.exchange.xfmv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.run.Study;
import org.ramify.model.Aspect;
import org.ramify.model.Function;
import org.ramify.testing.Models;
import org.ramify.testing.Run;
import org.ramify.testing.SharedData;

class XfmvTest {
  private static final String TEA =
      """
      <FM>
      <Inputs><Input><IDName>Hot water</IDName><FunctionIDNr>7</FunctionIDNr><Description>90 °C</Description></Input></Inputs>
      <Functions>
      <Function x="1.5" y="2" fnType="1"><IDNr>3</IDNr><FunctionType>2</FunctionType><IDName>To boil &lt;water&gt;</IDName></Function>
      <Function x="9" y="2" fnType="2"><IDNr>7</IDNr><FunctionType>0</FunctionType><IDName>Tee aufgießen</IDName>
      <metadata><Delay equation="a &gt; b">4</Delay></metadata></Function>
      </Functions>
      <Outputs><Output><IDName>Hot water</IDName><FunctionIDNr>3</FunctionIDNr></Output></Outputs>
      </FM>
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("tea.xfmv"), text);
  }

  /** All that a file says of its functions, whatever their order in it. */
  private static Set<String> content(Path file) {
    Set<String> facts = new TreeSet<>();
    for (Function function : Models.study(file).context(null).all(Function.class)) {
      String label = function.getLabel();
      facts.add(
          label
              + function.getAgent()
              + function.isBackground()
              + new TreeMap<>(Vocabulary.annotated(function)));
      for (Aspect aspect : function.getAspects()) {
        facts.add(
            label
                + aspect.getKind()
                + aspect.getFlow().getLabel()
                + Vocabulary.annotated(aspect.getFlow()));
      }
    }
    return facts;
  }

  private Path throughRams(Path file) {
    Path text = folder.resolve("between.rams");
    Path back = folder.resolve("back.xfmv");
    assertEquals(0, Run.ramify("convert", file, text).status());
    Run export = Run.ramify("convert", text, back);
    assertTrue(export.status() == 0 && !export.err().contains("xfmv-unsupported"), export.err());
    return back;
  }

  @ParameterizedTest
  @CsvSource({
    "cup_noodles, 10, 12",
    "leave_harbour, 8, 14",
    "f1_pit_stop, 33, 65",
    "framalytics_simple, 6, 8"
  })
  void publishedModelsGiveTheirCountsAndSurviveARoundTrip(
      String name, int functions, int couplings) {
    Path file = SharedData.path("fram/" + name + ".xfmv");
    Path back = throughRams(file);
    for (Path each : List.of(file, back)) {
      Result result = Models.result(Models.study(each), "fram", null, null);
      assertEquals(functions, Models.number(result, "functionCount"));
      assertEquals(couplings, Models.number(result, "couplingCount"));
    }
    assertEquals(content(file), content(back));
  }

  @Test
  void positionsAgentsDescriptionsAndMetadataAreWrittenBack() throws IOException {
    String back = Files.readString(throughRams(write(TEA)));
    for (String kept :
        List.of(
            "x=\"1.5\"",
            "fnType=\"2\"",
            ">90 °C<",
            "To boil &lt;water&gt;",
            "<Delay equation=\"a &gt; b\">4<")) {
      assertTrue(back.contains(kept), kept);
    }
  }

  @Test
  void theEncodingOfAFileDoesNotMatter() throws IOException {
    Set<String> expected = content(write(TEA));
    Path file = folder.resolve("tea.xfmv");
    assertEquals(expected, content(Files.writeString(file, TEA, StandardCharsets.UTF_16)));
    String declared = "<?xml version='1.0' encoding='ISO-8859-1'?>" + TEA;
    assertEquals(expected, content(Files.writeString(file, declared, StandardCharsets.ISO_8859_1)));
    Files.writeString(file, TEA, StandardCharsets.ISO_8859_1);
    assertTrue(Models.study(file).findings().toString().contains("save it as UTF-8"));
  }

  @Test
  void twoFlowsWithOneLabelAreNotCoupledByExporting() throws IOException {
    String model =
        "model M flow A \"Go\" flow B \"Go\" function F { output A timing 2 } function G { input B }";
    Path back = folder.resolve("back.xfmv");
    Run run = Run.ramify("convert", Files.writeString(folder.resolve("m.rams"), model), back);
    assertTrue(run.err().contains("scores, gains and health rules"), run.err());
    assertEquals(
        0, Models.number(Models.result(Models.study(back), "fram", null, null), "couplingCount"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<FunctionIDNr>7 | <FunctionIDNr>8 | :2:1: error: the Input \"Hot water\" belongs to function 8",
        "<IDNr>7 | <IDNr>3 | :5:1: error: two functions have the IDNr 3",
        "<FunctionType>0 | <FunctionType>5 | :5:1: error: a FunctionType is 0, 1 or 2",
        "<FM> | <!DOCTYPE FM [<!ENTITY e 'x'>]><FM> | :1:1: error: the XML cannot be read",
        "</FM> | <Groups><Group/></Groups></FM> | :9:1: warning: <Groups> in <FM>"
      })
  void whatIsWrongOrLeftOutIsNamedWithItsLine(String sound, String changed, String message)
      throws IOException {
    String findings = Models.study(write(TEA.replace(sound, changed))).findings().toString();
    assertTrue(findings.contains("tea.xfmv" + message), findings);
  }

  @Test
  void aDamagedFileGivesAModelOrALocatedMessage() throws IOException {
    Random random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = TEA.getBytes(StandardCharsets.UTF_8);
      for (int change = random.nextInt(2); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt(256)
                : bytes[random.nextInt(bytes.length)];
      }
      List<Finding> findings = new ArrayList<>();
      Path file = Files.write(folder.resolve("damaged.xfmv"), bytes);
      if (new XfmvImporter()
          .read(List.of(file), Settings.defaults(), Progress.NONE, findings::add)
          .isEmpty()) {
        refused++;
        assertTrue(
            findings.stream().anyMatch(each -> each.isError() && each.location().isPresent()));
      }
    }
    assertTrue(refused > 100 && refused < 400, "refused " + refused);
  }

  @Test
  void aNoBreakSpaceDoesNotUndoACoupling() throws IOException {
    Path file = write(TEA.replaceFirst("Hot water", "Hot\u00A0water"));
    assertEquals(
        1, Models.number(Models.result(Models.study(file), "fram", null, null), "couplingCount"));
  }

  @Test
  void flowsWhoseLabelsDifferOnlyInSpacesStayApart() {
    Path file = folder.resolve("spaces.xfmv");
    String model =
        """
        flow A "Go  ahead"
        flow B "Go ahead"
        function F { output A }
        function G { input A  output B }
        function H { input B }
        """;
    Study.export(Models.study(model).context(null), file);
    assertEquals(
        2, Models.number(Models.result(Models.study(file), "fram", null, null), "couplingCount"));
  }
}
