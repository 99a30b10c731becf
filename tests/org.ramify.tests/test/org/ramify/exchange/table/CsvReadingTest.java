package org.ramify.exchange.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
  private static Spreadsheet read(byte[] bytes) throws TableException {
    return Spreadsheet.read("t.csv", bytes, ReadOptions.DETECT);
  }

  private static HeadedTable table(String text) throws TableException {
    return HeadedTable.of(read(text.getBytes(StandardCharsets.UTF_8)).firstSheet());
  }

  private static String failure(String text) {
    return assertThrows(TableException.class, () -> table(text).numbers(1)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryUsualEncoding(String charset, boolean marked) throws TableException {
    String text = (marked ? "\uFEFF" : "") + "Teil;Stunden\r\nK\u00FChler;1,5\r\n";
    Spreadsheet book = read(text.getBytes(Charset.forName(charset)));
    HeadedTable table = HeadedTable.of(book.firstSheet());
    assertEquals(List.of("Teil", "Stunden"), table.headers());
    assertEquals("K\u00FChler", table.rows().get(0).text(0));
    assertEquals(charset.startsWith("windows") ? 1 : 0, book.notices().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part,hours\npump,1.5\nfan,1200.25\n",
        "part;hours\npump;1,5\nfan;1.200,25\n",
        "part\thours\rpump\t1.5\rfan\t1 200.25",
        "part|hours\npump, big|1.5\nfan|1'200.25\n",
        "sep=;\npart;hours\npump;1,5\nfan;1200,25\n",
        "Life data, 2024,\n\n Part , HOURS \n,\npump, \"1,5\"\n\nfan,\"1200,25\"\n,\n",
        "part,hours\npump,1.5\npart,hours\nfan,\"$1,200.25\"\n",
        "hours\n1,5\n1200,25\n",
        "Life data\nhours\n15E-1\n1200.25\n"
      })
  void givesTheSameNumbersHoweverTheFileWasSaved(String text) throws TableException {
    HeadedTable table = table(text);
    assertArrayEquals(new double[] {1.5, 1200.25}, table.numbers(table.column("hours")));
  }

  @Test
  void takesTheDecimalMarkOfAnAmbiguousNumberFromItsColumn() throws TableException {
    assertEquals(1234, table("a;b\nx;1.234\ny;2,5").numbers(1)[0]);
    assertEquals(1.234, table("a;b\nx;1.234\ny;2.5").numbers(1)[0]);
    assertEquals(1.234, table("a,b\nx,1.234").numbers(1)[0]);
  }

  @Test
  void refusesToGuessAnAmbiguousNumber() throws TableException {
    assertTrue(failure("a;b\nx;1,234").startsWith("t.csv:2:2: '1,234' can be 1234 or 1.234"));
    assertTrue(failure("a;b\n1.1;1.234").startsWith("t.csv:2:2: '1.234' can be"));
    ReadOptions comma = ReadOptions.DETECT.withDecimalMark(DecimalMark.COMMA);
    byte[] bytes = "a;b\nx;1,234".getBytes(StandardCharsets.UTF_8);
    assertEquals(
        1.234, HeadedTable.of(Spreadsheet.read("t", bytes, comma).firstSheet()).numbers(1)[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "0x10", "1d", "1.2.2024", "3-4", "1 2"})
  void takesOnlyFiniteDecimalsForNumbers(String text) {
    assertEquals(
        "t.csv:2:2: a number is needed here, but the cell holds '" + text + "'",
        failure("a,b\nx," + text));
  }

  @Test
  void readsPercentagesAsFractions() throws TableException {
    assertArrayEquals(new double[] {0.6, -0.015}, table("a;b\nx;60%\ny;\u22121,5 %").numbers(1));
  }

  @Test
  void namesTheRowOfAnUnclosedQuoteOrOfAnExtraCell() {
    assertTrue(failure("a,b\nx,1\n\"y,2\nz,3\n").startsWith("t.csv:3: a quotation mark"));
    assertTrue(failure("a,b\nx,1\ny,2,5\nz,3\n").startsWith("t.csv:3: the row has 3 cells"));
  }

  @Test
  void listsTheColumnsWhenOneIsMissing() throws TableException {
    HeadedTable table = table("a,b\n1,2");
    assertEquals(
        "t.csv: no column is named 'c'; the columns are a, b",
        assertThrows(TableException.class, () -> table.column("c")).getMessage());
  }

  @Test
  void refusesMoreCellsThanTheLimit() {
    assertTrue(failure(",".repeat((int) Limits.CELLS + 1)).contains("more than 5000000 cells"));
  }

  @Test
  void writesNoFormulaAndReadsTheTextBack() throws IOException, TableException {
    List<String> labels =
        List.of("=1+1", "+cmd|x", "-2+3", "@SUM(A1)", "'=kept", "a \"b\",\nc", "=\"007\"");
    StringBuilder csv = new StringBuilder();
    CsvWriter.write(
        new OutputSheet(
            "",
            List.of("=label", "value"),
            labels.stream()
                .map(label -> List.of(OutputCell.of(label), OutputCell.of(-1e-7)))
                .toList()),
        csv);
    assertFalse(Pattern.compile("(?m)^\"?[=+@-]").matcher(csv).find(), csv.toString());
    HeadedTable table = table(csv.toString());
    assertEquals(labels, table.rows().stream().map(row -> row.text(0)).toList());
    assertEquals(-1e-7, table.numbers(1)[0]);
  }

  @Test
  void warnsWhereAQuotedCellHasSwallowedRows() throws TableException {
    String swallowed =
        "Mode,S,O,Effect\nSeized,8,5,\"No fuel\nLeak,3,4,Smell\nBurst,9,9,\"Fire\"\n";
    assertEquals(
        2, read(swallowed.getBytes(StandardCharsets.UTF_8)).notices().get(0).place().row());
    String prose = "Mode,S,O,Effect\nSeized,8,5,\"No fuel\nNo light, heat, power, or water\"\n";
    assertEquals(List.of(), read(prose.getBytes(StandardCharsets.UTF_8)).notices());
  }
}
