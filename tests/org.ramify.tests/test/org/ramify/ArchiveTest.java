package org.ramify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.model.Element;
import org.ramify.testing.Run;
import org.ramify.testing.SharedData;

/** The command-line archive, unpacked as a user would and run as a process. */
class ArchiveTest {
  private static final String STOCKED =
      """
      import example.catalogue.*
      component Pump @example.stock(count = "2") { failure rate pumpRate }
      fault tree Loss over 1 year { top = Pump }
      """;

  @TempDir static Path scratch;
  private static Path home;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws IOException {
    SharedData.assumeProgram("unzip");
    Path archive = SharedData.built("releng/org.ramify.cli.archive/target/ramify-cli.zip");
    Path target = Files.createDirectories(scratch.resolve("my tools"));
    assertEquals(
        0,
        new ProcessBuilder("unzip", "-q", archive.toString())
            .directory(target.toFile())
            .start()
            .onExit()
            .join()
            .exitValue());
    home = target.resolve("ramify");
  }

  @AfterEach
  void removeVendorBundles() throws IOException {
    Files.deleteIfExists(home.resolve("dropins/vendor.jar"));
  }

  private Run ramify(String javaOptions, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/ramify").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "PATH",
                "/usr/bin:/bin",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HOME",
                scratch.toString(),
                "RAMIFY_JAVA_OPTIONS",
                javaOptions));
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    int status =
        builder
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .onExit()
            .join()
            .exitValue();
    return new Run(status, Files.readString(out), Files.readString(err));
  }

  private static String example(String name) {
    return home.resolve("examples").resolve(name).toString();
  }

  @Test
  void writesAReportFromAnotherFolderWithOnlyJava() throws IOException {
    Run run = ramify("", "report", example("maritime"));
    assertEquals(0, run.status(), run.err());
    assertTrue(
        run.err().contains("Wrote " + work.toRealPath().resolve("maritime-report.html")),
        run.err());
    assertTrue(Files.readString(work.resolve("maritime-report.html")).contains("<svg"));
    assertEquals("ramify 1.0.0\n", ramify("", "--version").out());
  }

  @Test
  void turkishAndGermanLocalesChangeNothing() throws IOException {
    String[] command = {"run", example("pumping-station"), example("t38"), "--format", "TEXT"};
    Run plain = Run.ramify((Object[]) command);
    assertEquals(0, plain.status(), plain.err());
    assertEquals(
        plain.out(),
        ramify("-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9", command).out());
    assertEquals(plain.out(), ramify("-Duser.language=de -Duser.country=DE", command).out());
  }

  @Test
  void aVendorsBundleAddsAnAnalysisAValidatorAFormatAndALibrary() throws IOException {
    Files.copy(
        SharedData.built("samples/org.example.spares/target/org.example.spares-1.0.0-SNAPSHOT.jar"),
        home.resolve("dropins/vendor.jar"));
    Files.writeString(work.resolve("m.rams"), STOCKED);
    Run run = ramify("", "run", "m.rams", "--analysis", "example-spares", "--format", "json");
    JsonObject values =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("values");
    assertEquals(
        new PoissonDistribution(0.876).cumulativeProbability(2),
        values.get("covered").getAsDouble(),
        1e-12);

    assertEquals(0, ramify("", "report", "m.rams").status());
    assertTrue(
        Files.readString(work.resolve("m-report.html")).contains("Chance that the stock lasts"));

    assertEquals(0, ramify("", "convert", "m.rams", "list.parts").status());
    assertEquals(0, ramify("", "convert", "list.parts", "back.rams").status());
    assertTrue(Files.readString(work.resolve("back.rams")).contains("failure rate 1e-4 per h"));

    Files.writeString(work.resolve("m.rams"), STOCKED.replace("\"2\"", "\"some\""));
    assertTrue(ramify("", "check", "m.rams").out().contains("[example-stock]"));
  }

  @Test
  void aContributionThatThrowsIsNamedAndTakesNothingElseDown() throws IOException {
    String extensions =
        """
        <plugin>
          <extension point="org.ramify.analysis.analyses">
            <analysis id="acme-throws" label="Throws" element="Component" class="%s"/>
            <analysis id="acme-missing" label="Missing" element="Component" class="acme.Gone"/>
          </extension>
          <extension point="org.ramify.analysis.validators">
            <validator element="Component" class="acme.Gone"/>
          </extension>
        </plugin>
        """
            .formatted(Throwing.class.getName());
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Bundle-SymbolicName", "acme.broken;singleton:=true");
    String classFile = Throwing.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar =
            new JarOutputStream(
                Files.newOutputStream(home.resolve("dropins/vendor.jar")), manifest);
        InputStream code = Throwing.class.getClassLoader().getResourceAsStream(classFile)) {
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(extensions.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry(classFile));
      code.transferTo(jar);
    }
    Files.writeString(
        work.resolve("m.rams"),
        "component Pump { probability 0.25 } fault tree Loss { top = Pump }");
    Run run = ramify("", "run", "m.rams");
    assertEquals(1, run.status());
    for (String name : List.of("acme-throws", "acme-missing", "acme.Gone")) {
      assertTrue(run.err().contains(name + " from acme.broken failed"), run.err());
    }
    assertTrue(
        run.out().contains("0.25")
            && !run.out().contains("Half done")
            && !run.err().contains("\tat "),
        run.toString());
  }

  /** A vendor's analysis with a bug. */
  public static final class Throwing implements Analysis {
    @Override
    public void run(Element subject, Context context, Result.Builder result) {
      result.add(Value.of("partial", "Half done", 1));
      throw new IllegalStateException("a bug");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ramify-workbench", "ramify-workbench.app/Contents/Eclipse"})
  void startsTheWorkbenchThatIsUnpackedBesideIt(String folder) throws IOException {
    Run missing = ramify("", "workbench");
    assertEquals(2, missing.status());
    assertTrue(missing.err().contains("unpack it beside this one"), missing.err());

    Path script = Files.createDirectories(home.resolveSibling(folder)).resolve("ramify-workbench");
    Files.writeString(script, "#!/bin/sh\necho \"started with $2\"\n");
    assertTrue(script.toFile().setExecutable(true));
    try {
      assertEquals("started with my work\n", ramify("", "workbench", "-data", "my work").out());
    } finally {
      Files.delete(script);
    }
  }
}
