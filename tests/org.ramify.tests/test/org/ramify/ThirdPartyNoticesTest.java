package org.ramify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ramify.testing.SharedData;

class ThirdPartyNoticesTest {
  @Test
  void everyLibraryOfTheTargetPlatformIsListed() throws IOException {
    String notices = notices();
    String target = Files.readString(SharedData.project().resolve("targetplatform/ramify.target"));
    List<String> groups =
        Pattern.compile("<groupId>(.*?)</groupId>")
            .matcher(target)
            .results()
            .map(group -> group.group(1))
            .distinct()
            .toList();
    assertTrue(groups.contains("org.eclipse.xtext"));
    assertEquals(
        List.of(), groups.stream().filter(group -> !notices.contains("`" + group + "`")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "org.ramify.cli.archive/target/ramify-cli.zip, ramify/THIRD-PARTY.md",
    "org.ramify.repository/target/ramify-update-site.zip, THIRD-PARTY.md"
  })
  void anArchiveCarriesTheNotices(String archive, String entry) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(SharedData.built("releng/" + archive))) {
      assertEquals(notices(), Files.readString(zip.getPath(entry)));
    }
  }

  @Test
  void theWorkbenchCarriesTheNotices() throws IOException {
    Path products =
        SharedData.built("releng/org.ramify.repository/target/products/ramify-workbench");
    List<Path> scripts;
    try (Stream<Path> files = Files.walk(products)) {
      scripts = files.filter(file -> file.endsWith("ramify-workbench.cmd")).toList();
    }
    assertFalse(scripts.isEmpty());
    for (Path script : scripts) {
      assertEquals(notices(), Files.readString(script.resolveSibling("THIRD-PARTY.md")));
    }
  }

  private static String notices() throws IOException {
    return Files.readString(SharedData.project().resolve("THIRD-PARTY.md"));
  }
}
