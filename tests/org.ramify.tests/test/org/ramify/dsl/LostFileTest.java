package org.ramify.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.testing.Run;

/** Nothing refers to a common cause, so no unknown name would show that its file was left out. */
class LostFileTest {
  private static final String MAIN =
      """
      model Plant
      %s
      event A probability 0.01
      event B probability 0.01
      fault tree T { top = A and B }
      require T.probability < 5e-4
      """;
  private static final String GROUP = "common cause G of A, B beta 10%\n";
  @TempDir Path folder;

  private void assertFails(String code, String imports) throws IOException {
    Run run =
        Run.ramify(
            "check", Files.writeString(folder.resolve("main.rams"), MAIN.formatted(imports)));
    assertEquals(1, run.status(), run.out());
    assertTrue(run.out().contains("[" + code + "]"), run.out());
  }

  @Test
  void aFileInALegacyCodePageIsReported() throws IOException {
    Files.writeString(
        folder.resolve("other.rams"),
        "model Plant // 80 \u00b0C\n" + GROUP,
        StandardCharsets.ISO_8859_1);
    assertFails("encoding", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"# a note", "import ramify.sparh.*", "/* never closed"})
  void aMistakeBeforeTheModelLineIsReported(String mistake) throws IOException {
    Files.writeString(folder.resolve("other.rams"), mistake + "\nmodel Plant\n" + GROUP);
    assertFails("syntax", "");
  }

  @Test
  void aModelLineInACommentJoinsNothing() throws IOException {
    Files.writeString(folder.resolve("other.rams"), "/*\nmodel Plant\n*/\nevent A probability 1");
    assertEquals(
        0,
        Run.ramify("check", Files.writeString(folder.resolve("main.rams"), MAIN.formatted("")))
            .status());
  }

  @ParameterizedTest
  @CsvSource({"other.rams, 20000", "OTHER.RAMS, 0"})
  void aLongCommentOrAnExtensionInCapitalsHidesNothing(String name, int lines) throws IOException {
    Files.writeString(folder.resolve(name), "// note\n".repeat(lines) + "model Plant\n" + GROUP);
    assertFails("requirement-broken", "");
  }

  @Test
  void anImportCountsThoughNothingInItIsNamed() throws IOException {
    Files.writeString(folder.resolve("other.rams"), "model Shared\nimport Plant.*\n" + GROUP);
    assertFails("requirement-broken", "import Shared.*");
  }

  @Test
  void aFileThatCannotBeOpenedIsReported() throws IOException {
    Files.createSymbolicLink(folder.resolve("other.rams"), folder.resolve("gone"));
    assertFails("file-error", "");
  }
}
