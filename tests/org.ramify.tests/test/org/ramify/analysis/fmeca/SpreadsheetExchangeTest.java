package org.ramify.analysis.fmeca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.exchange.table.OutputCell;
import org.ramify.exchange.table.OutputSheet;
import org.ramify.exchange.table.XlsxWriter;
import org.ramify.testing.Models;
import org.ramify.testing.Run;
import org.ramify.testing.SharedData;

class SpreadsheetExchangeTest {
  private static final String SHEET =
      """
      ID,System,Part,Failure mode,Effect,Class,S,O,D,Fix effort rating,Failure rate (FIT),Mode ratio,Beta,Mission time,MTTR (min),Cost,Supplier,Action,Owner,O after,Action 2
      1,Fuel,Pump,=cmd|' /C calc'!A0,"<b>""Fire""</b>",I,9,2,3,2,500,60%,0.5,10,90,900,@Acme,+Seal,Design,1,Inspect
      2,,,Seized,"two
      lines",II,7,4,2,1,500,40%,1,10,30,100,,,,,
      3,Air,table,`row`,-1 bar,IV,2,2,2,1,20,,,10,,,Ünïcödé 泵,,,,
      """;

  @TempDir Path folder;

  private static Result ranked(Path file) {
    return Models.result(Models.study(file), "fmeca", null, null);
  }

  private static List<Map<String, Object>> content(Path file) {
    Table table = ranked(file).table("rows").orElseThrow();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Map<String, Object> cells = new TreeMap<>();
      table
          .columns()
          .forEach(
              column -> cells.put(column.label(), row.cells().get(table.indexOf(column.name()))));
      rows.add(cells);
    }
    return rows;
  }

  private Path convert(Path from, String name) {
    Run run = Run.ramify("convert", from, folder.resolve(name));
    assertEquals(0, run.status(), run.err());
    return folder.resolve(name);
  }

  private static List<String> warnings(Path file) {
    return Models.study(file).findings().stream()
        .filter(f -> f.severity() == Finding.Severity.WARNING)
        .map(Finding::message)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.xlsx", "out.csv", "out.rams"})
  void losesNothingOnTheWayOutAndBack(String name) throws IOException {
    Path source = Files.writeString(folder.resolve("in.csv"), SHEET);
    List<Map<String, Object>> expected = content(source);
    assertEquals(108L, expected.get(0).get("RPN"));
    assertEquals(54L, expected.get(0).get("RPN after"));
    assertEquals(
        0.5 * 0.6 * 500e-9 * 10 * 1e6,
        (Double) expected.get(0).get("Criticality per million"),
        1e-12);
    assertEquals(expected, content(convert(source, name)));
  }

  @Test
  void ranksTheWorkbookOfARunAgainAsItWas() {
    Path example = SharedData.project().resolve("examples/a10-cooling");
    Path workbook = folder.resolve("run.xlsx");
    assertEquals(0, Run.ramify("run", example, "--format", "xlsx", "-o", workbook).status());
    List<Object> rpns = Models.column(ranked(example), "rows", "rpn");
    assertEquals(rpns, Models.column(ranked(workbook), "rows", "rpn"));
    assertEquals(rpns, Models.column(ranked(convert(example, "review.xlsx")), "rows", "rpn"));
  }

  @Test
  void ranksTheSheetsOfAWorkbookTogetherAndNamesThoseLeftOut() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      XlsxWriter.write(
          List.of(
              sheet("Scales", List.of("Rank", "Severity", "Occurrence"), 10, "Deadly", "Daily"),
              sheet("Pump", List.of("Failure mode", "S", "O", "D"), "Leak", 2, 3, 4),
              sheet("Fan", List.of("D", "O", "S", "Fehlerart"), 5, 5, 5, "Steht")),
          out);
    }
    assertEquals(List.of(125L, 24L), Models.column(ranked(file), "rows", "rpn"));
    assertEquals(
        List.of("sheet 'Scales': the sheet has no FMEA header and is left out"), warnings(file));
    assertFalse(Run.ramify("run", file, "--option", "sheet=Pump").out().contains("Steht"));
  }

  private static OutputSheet sheet(String name, List<String> headers, Object... cells) {
    return new OutputSheet(name, headers, List.of(Stream.of(cells).map(OutputCell::of).toList()));
  }

  @Test
  void takesColumnsFromOptionsAndRefusesAnUnknownOne() throws IOException {
    Path file = Files.writeString(folder.resolve("odd.csv"), "What,Harm,Often\nLeak,7,3\n");
    assertTrue(Run.ramify("run", file).err().contains("--option column.mode=HEADER"));
    Run run =
        Run.ramify(
            "run",
            file,
            "--format",
            "json",
            "--option",
            "column.mode=What",
            "--option",
            "column.severity=B",
            "--option",
            "column.occurrence=Often");
    assertTrue(run.out().matches("(?s).*\"rpn\": ?21\\b.*"), run.out());
    assertTrue(run.err().contains("B 'Harm' as severity"), run.err());
    assertTrue(
        Run.ramify("run", file, "--option", "column.harm=B")
            .err()
            .contains("choose from id, item"));
  }

  @Test
  void givesAValidModelOrALocatedMessageForAnyDamage() throws IOException {
    List<String> pieces =
        List.of(",", "\n", "%", "0", "-", "1e308", " > ", "(any)", "rpn rating", "", "\"");
    Random random = new Random(9);
    for (int trial = 0; trial < 120; trial++) {
      StringBuilder text = new StringBuilder(SHEET);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(6), pieces.get(random.nextInt(pieces.size())));
      }
      Run run = Run.ramify("run", Files.writeString(folder.resolve("f.csv"), text));
      assertFalse(run.err().contains("Exception"), text + run.err());
      assertTrue(
          run.status() == 0 || run.err().matches("(?s).*f\\.csv:\\d+:\\d+: error.*"),
          text + run.err());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mining_truck_fmea.csv, 330, 36, 6", "battery_pfmea_semicolon.csv, 15, 60, 1",
    "two_tables_ragged.csv, 158, 945, 1", "cooling_fmea_merged.xlsx, 18, , 18",
    "ventilator_fmea.xlsx, 35, 2, 1"
  })
  void ranksAndConvertsThePublicWorksheets(String name, int rows, Long top, int times) {
    Path file = SharedData.path("worksheets/" + name);
    List<Object> rpns = Models.column(ranked(file), "rows", "rpn");
    assertEquals(rows, rpns.size());
    assertEquals(top, rpns.get(0));
    assertEquals(times, Collections.frequency(rpns, top));
    assertEquals(content(file), content(convert(convert(file, "model.rams"), "back.xlsx")));
  }

  @Test
  void reportsWhatIsAmissInThePublicWorksheets() {
    assertEquals(
        List.of("row 289 states RPN 0, but 2 x 2 x 3 is 12. The product is used"),
        warnings(SharedData.path("worksheets/mining_truck_fmea.csv")));
    assertTrue(
        warnings(SharedData.path("worksheets/ventilator_fmea.xlsx"))
            .get(0)
            .contains("high is good"));
    assertEquals(
        3,
        warnings(SharedData.path("worksheets/two_tables_ragged.csv")).stream()
            .filter(m -> m.contains("states RPN"))
            .count());
  }

  @Test
  void aSecondCauseBelongsToTheModeAbove() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("causes.csv"),
            """
            Component,Failure mode,Cause,Severity class,Failure rate (FIT),Mode share,Operating time (h)
            Pump,Seized,Dirt,I,1000,60%,1000
            ,,Heat,,,,
            ,Leak,Wear,I,,40%,1000
            """);
    assertEquals(List.of(600.0, 600.0, 400.0), Models.column(ranked(sheet), "rows", "criticality"));
    assertEquals(List.of(1000.0), Models.column(ranked(sheet), "items", "itemCriticality"));
  }

  @Test
  void anExportedTaskTakesNothingFromTheRowAboveAndNoFactorIsMadeUp() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("task.rams"),
            """
            import ramify.ratings.*
            component Pump { failure rate 100 per million h  mode Seized }
            task Fill { probability 0.01 }
            fmeca W using Basis over 1000 h {
              row Pump.Seized { cause "Dirt"  severityClass = I  singlePoint = yes }
              row Fill { severityClass = II }
            }
            """);
    Path book = folder.resolve("task.xlsx");
    assertEquals(0, Run.ramify("convert", model, book).status());
    assertEquals(List.of(100000.0), Models.column(ranked(book), "items", "itemCriticality"));
    assertEquals(Arrays.asList("Dirt", null), Models.column(ranked(book), "rows", "cause"));
    assertEquals("yes", content(book).get(0).get("Stated as a single point"));
    assertFalse(Run.ramify("run", book).err().contains("priority"));
  }
}
