package org.ramify.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hashing;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.Value;
import org.ramify.analysis.run.Report;
import org.ramify.exchange.table.Sheet;
import org.ramify.exchange.table.Spreadsheet;
import org.ramify.exchange.table.TableException;
import org.ramify.model.Element;
import org.ramify.report.wording.Rounding;
import org.ramify.testing.Run;

class RendererTest {
  private static final String SCENARIOS =
      """
      model M
      event A probability 0.1
      event B probability 0.5
      fault tree Moves { top = A and B }
      fault tree Stays { top = B }
      scenario Worse { A.probability = 0.3 }
      """;

  @TempDir Path folder;

  @Test
  void jsonHasThePromisedShapeAtFullPrecision() throws IOException {
    JsonObject result =
        JsonParser.parseString(Reports.text(Renderer.JSON, Reports.everything()))
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertEquals("vendor", result.get("analysis").getAsString());
    assertEquals("Pump", result.get("subject").getAsString());
    JsonObject values = result.getAsJsonObject("values");
    assertEquals(0.1 + 0.2, values.get("probability").getAsDouble());
    assertEquals("\"Infinity\"", values.get("mttf").toString());
    assertEquals("10000000000000000000000001", values.get("count").toString());
    assertEquals(
        "{\"name\":\"blank\",\"rate\":null}",
        result.getAsJsonObject("tables").getAsJsonArray("rows").get(1).toString());
    assertEquals(
        "{\"kind\":\"simulated\",\"lower\":1200000,\"upper\":1270000,\"confidence\":0.95}",
        result.getAsJsonObject("accuracy").get("cost").toString());
    assertEquals("EUR", result.getAsJsonObject("units").get("cost").getAsString());
  }

  @Test
  void textSaysHowEachNumberWasObtainedAndShowsNoMoreDigitsThanAreKnown() throws IOException {
    String text = Reports.text(Renderer.TEXT, Reports.everything()).replaceAll(" +", " ");
    assertTrue(text.contains("Probability 0.3 exact"), text);
    assertTrue(text.contains("Cost 1235000 EUR simulated, 95% interval 1200000 to 1270000"), text);
  }

  @Test
  void roundingNeverMakesASystemPerfectNorNarrowsABound() {
    assertEquals("0.99999991", Rounding.round(0.99999991, 3));
    assertEquals("1", Rounding.round(1 - 1e-16, 3));
    assertEquals("1e-15", Rounding.round(1e-15, 6));
    assertEquals("0.123 to 0.125", Rounding.interval(0.1239, 0.1241, 3));
    assertEquals("-1,234,567.12345 to 0.0012345", Rounding.grouped("-1234567.12345 to 0.0012345"));
  }

  @Test
  void aWorkbookReadsBackWithNumbersAsNumbersAndTextAsText() throws IOException, TableException {
    Path file =
        Files.write(folder.resolve("r.xlsx"), Reports.bytes(Renderer.XLSX, Reports.everything()));
    Spreadsheet book = Spreadsheet.read(file);
    Sheet rows = book.sheet("Pump rows").orElseThrow();
    assertEquals("Rate (per h)", rows.rows().get(0).cell(1).text());
    assertEquals(Reports.MARKUP, rows.rows().get(1).cell(0).text());
    assertEquals(9e-5, rows.requireNumber(rows.rows().get(1).cell(1)));
    assertTrue(book.sheet("Provenance").isPresent() && book.sheet("Findings").isPresent());
  }

  @Test
  void csvCanBeNarrowedToOneRectangularTable() throws IOException {
    Path model = Files.writeString(folder.resolve("m.rams"), SCENARIOS);
    List<String> lines =
        Run.ramify("run", model, "--format", "csv", "--option", "table=values")
            .out()
            .lines()
            .toList();
    assertEquals(
        "analysis,subject,name,value,unit,accuracy,lower,upper,confidence",
        lines.get(0).replace("\uFEFF", ""));
    assertTrue(lines.contains("fault-tree,Moves,probability,0.05,,exact,,,"), lines::toString);
    assertFalse(lines.contains(""));
    Run wrong = Run.ramify("run", model, "--format", "csv", "--option", "table=nope");
    assertTrue(wrong.status() != 0 && wrong.err().contains("there is no table nope"), wrong.err());
    assertFalse(Reports.text(Renderer.CSV, Reports.everything()).contains(",\"=1+1"));
  }

  @Test
  void thePagePutsErrorsFirstAndKeepsUsersTextAsText() throws IOException {
    String page = Reports.text(Renderer.HTML, Reports.everything());
    assertFalse(page.contains("<b id"));
    assertTrue(page.contains("1 error and no warnings"));
    assertTrue(page.indexOf("[second]") < page.indexOf("[first]"));
    assertTrue(page.indexOf("[first]") < page.indexOf("id=\"result-1\""));
    assertFalse(
        Pattern.compile("<\\w+ [^>]*(src|href)=\"(?!#|data:)")
            .matcher(page.substring(0, page.indexOf("<script>")))
            .find());
  }

  @Test
  void thePageNamesItsInputsByHashAndIsTheSameEachTime() throws IOException {
    Path model = Files.writeString(folder.resolve("m.rams"), SCENARIOS);
    List<String> pages = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      Path page = folder.resolve("report.html");
      assertEquals(
          0, Run.ramify("report", model, "-o", page, "--seed", 42, "--threads", threads).status());
      pages.add(Files.readString(page));
    }
    assertEquals(pages.get(0), pages.get(1));
    assertTrue(
        pages.get(0).contains(Hashing.sha256().hashBytes(Files.readAllBytes(model)).toString()));
    assertTrue(pages.get(0).contains("Seed</th><td>42<"));
    assertFalse(pages.get(0).contains(folder.toString()));
  }

  @Test
  void scenariosStandSideBySideWithOnlyWhatTheyChange() throws IOException {
    String page = Reports.text(Renderer.HTML, Reports.of(SCENARIOS));
    String compared =
        page.substring(page.indexOf("id=\"scenarios\""), page.indexOf("id=\"provenance\""));
    String words = compared.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    assertTrue(words.contains("As written Worse Top event probability 0.05 0.15 × 3"), words);
    assertTrue(words.contains("The same values under every scenario: Stays"), words);
  }

  @Test
  void valuesWhoseLabelsDifferAreNotComparedAsOne() throws IOException {
    String page =
        compared(
            Value.of("f", "Factor to the threshold", 1.5),
            Value.of("f", "Factor to the objective", 4.5));
    assertTrue(page.contains("Factor to the objective"));
    assertFalse(page.contains("× 3"));
  }

  @Test
  void simulationNoiseIsNotCalledAChange() throws IOException {
    Value before = Value.of("p", "P", 0.5).simulated(0.4, 0.6, 0.95);
    Value after = Value.of("p", "P", 0.55).simulated(0.45, 0.65, 0.95);
    assertTrue(compared(before, after).contains("intervals overlap"));
  }

  private static String compared(Value before, Value after) throws IOException {
    Element subject = Reports.everything().results().get(0).subject();
    List<Result> base = List.of(new Result.Builder("a", "A", subject, null).add(before).build());
    List<Result> other = List.of(new Result.Builder("a", "A", subject, "S").add(after).build());
    Report report = new Report("", "", Settings.defaults(), List.of(), "", List.of(), base, other);
    return Reports.text(Renderer.HTML, report);
  }

  @Test
  void textAndJsonLoadNoLayoutTemplateOrSpreadsheetCode() throws Exception {
    Report report = Reports.of(SCENARIOS);
    List<String> asked = new ArrayList<>();
    URL[] bundle = {Renderer.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader fresh =
        new URLClassLoader(bundle, Renderer.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            asked.add(name);
            if (!name.startsWith("org.ramify.report.")) {
              return super.loadClass(name, resolve);
            }
            return findLoadedClass(name) != null ? findLoadedClass(name) : findClass(name);
          }
        }) {
      Class<?> renderer = fresh.loadClass(Renderer.class.getName());
      for (String format : List.of("TEXT", "JSON")) {
        renderer
            .getMethod("write", Report.class, OutputStream.class)
            .invoke(renderer.getField(format).get(null), report, OutputStream.nullOutputStream());
      }
    }
    assertTrue(asked.contains("org.ramify.report.data.JsonReport"));
    assertEquals(
        List.of(),
        asked.stream()
            .filter(name -> name.matches(".*\\.(elk|html|diagram|mustache|table)\\..*"))
            .toList());
  }

  @Test
  void theContentsTellRequirementsWithoutANameApart() throws IOException {
    String page =
        Reports.text(
            Renderer.HTML,
            Reports.of(SCENARIOS + "require Moves.probability < 1 require Stays.probability < 1"));
    assertTrue(page.contains("Requirement<small>on Moves.probability</small></a>"));
    assertTrue(page.contains("Requirement<small>on Stays.probability</small></a>"));
  }
}
