package org.ramify.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.analysis.Finding;
import org.ramify.model.Component;
import org.ramify.testing.Models;
import org.ramify.testing.Run;

/** What EMF's own reader would let pass, or report in its own terms. */
class XmiTest {
  private static final String MODEL =
      """
      <ramify:Model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:ramify="urn:ramify:model:1" name="M">
        <members xsi:type="ramify:BasicEvent" name="A">
          <probability xsi:type="ramify:NumberLiteral" value="0.1"/>
        </members>
        <members xsi:type="ramify:FaultTree" name="T">
          <members xsi:type="ramify:Gate" name="top">
            <logic xsi:type="ramify:EventReference" event="//@members.0"/>
          </members>
        </members>
      </ramify:Model>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value="0.1"/> | >0.1</probability> | 3 | holds text
      value="0.1"/> | /><probability xsi:type="ramify:NumberLiteral"/> | 3 | given twice
      value="0.1" | value="NaN" | 2 | BasicEvent A lacks
      value="0.1" | value="2" | 3 | from 0 to 1
      event="//@members.0" | '' | 6 | Gate T.top lacks
      event="//@members.0" | event="/" | 7 | cannot be a Model
      """)
  void aFaultIsNamedAtItsLine(String sound, String changed, int line, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("m.xmi"), MODEL.replace(sound, changed));
    Finding finding = Models.study(file).findings().get(0);
    assertTrue(finding.message().contains(message), finding.toString());
    assertEquals(line, finding.location().orElseThrow().line());
  }

  @Test
  void aControlCharacterDoesNotStopAnExport() throws IOException {
    Path text = Files.writeString(folder.resolve("m.rams"), "component P \"a\013b\"");
    assertEquals(0, Run.ramify("convert", text, folder.resolve("m.xmi")).status());
    assertEquals(
        "a\uFFFDb",
        Models.study(folder.resolve("m.xmi")).context(null).all(Component.class).get(0).getLabel());
  }
}
