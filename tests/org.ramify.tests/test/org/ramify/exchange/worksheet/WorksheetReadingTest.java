package org.ramify.exchange.worksheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ramify.exchange.table.ReadOptions;
import org.ramify.exchange.table.Spreadsheet;
import org.ramify.exchange.table.TableException;
import org.ramify.exchange.table.Workbooks;

class WorksheetReadingTest {
  private static final String HEADER = "Component,Failure mode,Effect,Cause,S,O,D,RPN\n";

  private static WorksheetFile read(String csv, WorksheetOptions options) throws TableException {
    byte[] bytes = csv.getBytes(StandardCharsets.UTF_8);
    return WorksheetFile.read(Spreadsheet.read("t.csv", bytes, ReadOptions.DETECT), options);
  }

  private static WorksheetFile read(String csv) throws TableException {
    return read(csv, WorksheetOptions.DETECT);
  }

  private static List<WorksheetRow> rows(String csv) throws TableException {
    return read(csv).worksheets().get(0).rows();
  }

  private static Map<String, Double> ratings(double severity, double occurrence, double detection) {
    return Map.of("severity", severity, "occurrence", occurrence, "detection", detection);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Item;Potential Failure Mode;Potential Effect(s) of Failure;Cause(s);SEV;OCC;DET;R.P.N.",
        "Comp.;Fail. mode;Eff.;Root cause;Sev.;Occur.;Detect.;RPN",
        "Componnet;Faliure mode;Efect of failure;Causes;Severty (1-10);Occurance;Detecton;RPN",
        "COMPONENT;FAILURE_MODE;FailureEffect;failure-cause;S (1-10);O (1-10);D (1-10);RPN (SxOxD)",
        "Bauteil;M\u00F6glicher Fehler;Fehlerfolgen;Fehlerursachen;B;A;E;RPZ",
        "Composant;Mode de d\u00E9faillance;Effets;Causes;Gravit\u00E9;Fr\u00E9quence;D\u00E9tection;Criticit\u00E9",
        "Componente;Modo de fallo;Efecto;Causa;Severidad;Ocurrencia;Detecci\u00F3n;NPR",
        "Componente;Modo di guasto;Effetti;Causa;G;P;R;IPR",
        "Componente;Modo de falha;Efeito;Causa;Severidade;Ocorr\u00EAncia;Detec\u00E7\u00E3o;NPR",
        "Onderdeel;Faalwijze;Gevolg;Oorzaak;Ernst;Kans;Detectie;RPN"
      })
  void recognisesHeadersAsPeopleWriteThem(String header) throws TableException {
    WorksheetFile file =
        read("Pump FMEA\nItem:;Pump;Owner:;Design\n\n" + header + "\nPump;Leak;Fire;Wear;7;3;2;42");
    WorksheetRow row = file.worksheets().get(0).rows().get(0);
    assertEquals(List.of("Pump"), row.item());
    assertEquals(
        Map.of(Field.MODE, "Leak", Field.END_EFFECT, "Fire", Field.CAUSE, "Wear"), row.texts());
    assertEquals(ratings(7, 3, 2), row.ratings());
    assertEquals(Map.of(), row.others());
    assertEquals(List.of(), file.warnings());
  }

  @Test
  void fillsBlanksFromAboveButNotIntoAnotherComponent() throws TableException {
    List<WorksheetRow> rows =
        rows(
            HEADER
                + "Pump,Leak,Fire,Wear,7,3,2,\n,,,Impact,,1,2,\n,Seized,,ditto,,2,2,\nFan,Stops,,,4,2,2,");
    assertEquals("Leak", rows.get(1).text(Field.MODE));
    assertEquals(ratings(7, 1, 2), rows.get(1).ratings());
    assertEquals("Impact", rows.get(2).text(Field.CAUSE));
    assertFalse(rows.get(2).ratings().containsKey("severity"));
    assertEquals("", rows.get(3).text(Field.END_EFFECT));
  }

  @Test
  void reportsAStatedRpnThatDiffersWithItsRow() throws TableException {
    assertEquals(
        "[t.csv:3:8: row 3 states RPN 480, but 8 x 1 x 6 is 48. The product is used]",
        read(HEADER + "a,b,c,d,2,2,2,8\na,e,c,d,8,1,6,480").warnings().toString());
  }

  @Test
  void ratesAShiftedRowOnlyWhereItsRpnProvesTheRatings() throws TableException {
    List<WorksheetRow> rows =
        rows(HEADER + "a,b,c,d,2,2,2,8\n".repeat(3) + "a,b,c,9,7,5,315\na,b,c,9,7,5,300");
    assertEquals(ratings(9, 7, 5), rows.get(3).ratings());
    assertEquals(Map.of(), rows.get(4).ratings());
    assertEquals("a | b | c | 9 | 7 | 5 | 300", rows.get(4).others().get("Cells as read"));
  }

  @Test
  void letsTheUserChooseColumnsAndKeepsTheRest() throws TableException {
    String csv = "What,Harm,Often,Severity,Supplier\nLeak,7,3,1,Acme";
    WorksheetOptions options =
        WorksheetOptions.DETECT
            .with(Field.MODE, "what")
            .with(Field.SEVERITY, "B")
            .with(Field.OCCURRENCE, "Often");
    WorksheetRow row = read(csv, options).worksheets().get(0).rows().get(0);
    assertEquals(Map.of("severity", 7.0, "occurrence", 3.0), row.ratings());
    assertEquals(Map.of("Severity", "1", "Supplier", "Acme"), row.others());
    assertThrows(TableException.class, () -> read(csv, options.with(Field.CAUSE, "Reason")));
  }

  @Test
  void findsFurtherFactorsFromTheStatedRpn() throws TableException {
    Worksheet sheet =
        read("Failure Mo,Severity,MTBF,Severity,OCCUR,DET,COST,PROTECT,RPN\n"
                + "Turbine,Class II,\"2,302.00\",7,6,3,5,7,4410\nPrecooler,Class II,\"11,693.00\",4,5,7,4,7,3920")
            .worksheets()
            .get(0);
    assertEquals(
        List.of("severity", "occurrence", "detection", "cost", "protect"), sheet.factors());
    assertEquals(
        Map.of(Field.SEVERITY_CLASS, 2.0, Field.MTBF, 2302.0), sheet.rows().get(0).figures());
  }

  @Test
  void turnsAPercentageDetectedIntoTheShareMissed() throws TableException {
    assertEquals(ratings(5, 2, 10), rows("Mode,S,O,Detection %\nLeak,5,2,90").get(0).ratings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Failure rate;4",
        "Failure rate (FIT);4e-9",
        "Failure rate per 10^6 h;4e-6",
        "Failure rate (E-6/h);4e-6",
        "Failure rate (1/yr);4.56621004566e-4",
        "Failure rate (per 10\u2076 h);4e-6",
        "Failure rate (x10\u207B\u2076/h);4e-6",
        "Failure rate (1E+06 h);4e-6",
        "Failure rate (per 1,000,000 hours);4e-6",
        "Failure rate (per 100000 h);4e-5",
        "Failure rate (per 500 h);8e-3",
        "Failure rate (1/kh);4e-3",
        "Failure rate (%/1000h);4e-5",
        "Failure rate (per month);5.47945205479e-3",
        "Failure rate (1/s);14400",
        "Failure rate (per 100k h);4e-5",
        "Failure rate (per 10k hours);4e-4",
        "Failure rate (per 1M h);4e-6",
        "Failure rate (per 2 million hours);2e-6",
        "Failure rate (per M hours);4e-6",
        "Failure rate (PPM/h);4e-6",
        "Failure rate (per 10^2 years);4.566210045662e-6",
        "Ausfallrate (1/a);4.566210045662e-4",
        "Failure rate (p.a.);4.566210045662e-4",
        "Failure rate (annual);4.566210045662e-4",
        "Failure rate (per \u00E5r);4.566210045662e-4",
        "Failure rate (1/rok);4.566210045662e-4",
        "Failure rate (in a month);5.47945205479e-3",
        "Failure rate (SN 29500);4",
        "Failure rate (MIL-HDBK-217);4",
        "Failure rate(s);4"
      })
  void readsARateInTheUnitOfItsHeader(String header, double perHour) throws TableException {
    Map<Field, Double> figures = rows("Mode;" + header + ";Share\nLeak;4;60").get(0).figures();
    assertEquals(perHour, figures.get(Field.RATE), 1e-10 * perHour);
    assertEquals(0.6, figures.get(Field.SHARE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Detec", "Xyz"})
  void neverTakesAnActionResultForTheCurrentRating(String detection) throws TableException {
    WorksheetFile file =
        read(
            "Item / Function,Potential Failure Mode,Sev,Occur,Current Design Controls Detection,"
                + detection
                + ",RPN,Recommended Action(s),Actions Taken,Sev,Occ,Det,RPN\n"
                + "Door,Corroded,7,6,Test,7,294,Add a test,Done,7,2,2,28\n"
                + "Door,Sticks,7,4,Test,5,140,,,,,,");
    WorksheetRow row = file.worksheets().get(0).rows().get(0);
    assertEquals(List.of(7.0, 6.0, 7.0), List.copyOf(row.ratings().values()));
    assertEquals(ratings(7, 2, 2), row.actions().get(0).ratings());
    assertEquals(List.of(), file.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "MTBF (1000 h),MTBF,4000",
    "MTBF (months),MTBF,2920",
    "MTBF (million h),MTBF,4e6",
    "Repair time (weeks),REPAIR,672",
    "MTTR (s),REPAIR,1.11111111111e-3",
    "Cost (kEUR),COST,4000",
    "Cost （kEUR）,COST,4000",
    "Cost ($k),COST,4000",
    "Cost (2026),COST,4"
  })
  void readsTimesAndCostsInTheUnitOfTheirHeaders(String header, Field field, double expected)
      throws TableException {
    assertEquals(
        expected,
        rows("Mode,S,O," + header + "\nLeak,2,3,4").get(0).figures().get(field),
        1e-10 * expected);
  }

  @Test
  void scalesAPercentageOnceIfHeaderAndCellBothHaveTheSign() throws TableException {
    assertEquals(
        Map.of(Field.RATE, 4e-5),
        rows("Mode,S,O,Failure rate (%/1000 h)\nLeak,2,3,4%").get(0).figures());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Failure rate (per cycle)", "Failure rate (1/km)", "MTBF (cycles)"})
  void keepsAsTextAFigureThatIsNotCountedInTime(String header) throws TableException {
    WorksheetRow row = rows("Mode,S,O," + header + "\nLeak,2,3,4").get(0);
    assertEquals(Map.of(), row.figures());
    assertEquals(Map.of(header, "4"), row.others());
  }

  @Test
  void takesUnitsFromARowBelowTheHeader() throws TableException {
    List<WorksheetRow> rows =
        rows("Mode,S,O,Failure rate,MTTR\n,1-10,1-10,FIT,min\nLeak,2,3,\uFF14,90");
    assertEquals(Map.of(Field.RATE, 4e-9, Field.REPAIR, 1.5), rows.get(0).figures());
    assertEquals(Map.of("severity", 2.0, "occurrence", 3.0), rows.get(0).ratings());
  }

  @Test
  void readsTheActionResultsUnderATwoRowHeader() throws IOException, TableException {
    String[][] cells = {
      {
        "Item",
        "Failure mode",
        "S",
        "O",
        "D",
        "Recommended action",
        "Responsibility",
        "Action results"
      },
      {"", "", "", "", "", "", "", "S", "O", "D", "RPN"},
      {"Pump", "Leak", "7 - High", "3", "2", "New seal", "Design", "7", "1", "2", "14"},
      {"", "", "", "", "", "Inspect"},
      {"Total", "", "7", "3", "2"}
    };
    byte[] bytes =
        Workbooks.of(
            sheet -> {
              for (int row = 0; row < cells.length; row++) {
                for (int column = 0; column < cells[row].length; column++) {
                  sheet.value(row, column, cells[row][column]);
                }
              }
              sheet.range(0, 7, 0, 10).merge();
            });
    WorksheetFile file =
        WorksheetFile.read(
            Spreadsheet.read("t", bytes, ReadOptions.DETECT), WorksheetOptions.DETECT);
    List<WorksheetRow> rows = file.worksheets().get(0).rows();
    assertEquals(1, rows.size());
    assertEquals(ratings(7, 3, 2), rows.get(0).ratings());
    assertEquals(
        List.of(
            new WorksheetAction(
                Map.of(Field.ACTION, "New seal", Field.OWNER, "Design"), ratings(7, 1, 2)),
            new WorksheetAction(Map.of(Field.ACTION, "Inspect"), Map.of())),
        rows.get(0).actions());
    assertTrue(file.warnings().toString().contains("row 5 sums up"));
  }

  @Test
  void givesAResultOrALocatedMessageForAnyText() {
    String sound =
        "Component,Failure mode,Failure rate,Share,Class,S,O,D,RPN,Action,O after\n"
            + "Pump,Leak,1e-6,60%,II,7,3,2,42,Seal,1\n,Seized,,40%,I,9,2,2,36,,\n";
    List<String> pieces =
        List.of(
            ",", ";", "\"", "\n", "\r", "%", ".", "-", "e9", "999", "\uFEFF", "=", " > ", " h",
            "ditto", HEADER);
    Random random = new Random(7);
    int read = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edit = random.nextInt(6); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        read += read(text.toString()).worksheets().isEmpty() ? 0 : 1;
      } catch (TableException e) {
        assertTrue(e.place().row() > 0, e.getMessage());
      }
    }
    assertTrue(read > 500, "read " + read);
  }

  @Test
  void aUnitInACellBeatsThatOfItsHeader() throws TableException {
    List<WorksheetRow> rows =
        rows("Mode,S,O,Failure rate,MTTR (min)\nA,2,3,5 FIT,2 days\nB,2,3,8.76/yr,30");
    assertEquals(Map.of(Field.RATE, 5e-9, Field.REPAIR, 48.0), rows.get(0).figures());
    assertEquals(Map.of(Field.RATE, 1e-3, Field.REPAIR, 0.5), rows.get(1).figures());
  }

  @Test
  void warnsOfCostsInTwoCurrencies() throws TableException {
    assertTrue(
        read("Mode,S,O,Cost\nA,2,3,$100\nB,2,3,200 EUR")
            .warnings()
            .get(0)
            .message()
            .contains("in EUR and in USD"));
    assertEquals(List.of(), read("Mode,S,O,Cost\nA,2,3,$100\nB,2,3,200 USD").warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Failure rate (SN 29500);1",
        "Failure rate (per shift);1",
        "MTBF (in 5 h);1",
        "Failure rate (1/h);0",
        "Failure rate (\u03BBp);0",
        "Failure rate(s);0",
        "MTBF (a);0"
      })
  void warnsOfAUnitThatItDoesNotUnderstand(String header, int warnings) throws TableException {
    assertEquals(warnings, read("Mode;" + header + "\nLeak;4").warnings().size());
  }

  @Test
  void keepsAColumnWithTwoUnitsOfTimeAsText() throws TableException {
    WorksheetRow row = rows("Mode;Effect;Operating time (h/yr)\nLeak;Smell;4000").get(0);
    assertEquals(Map.of("Operating time (h/yr)", "4000"), row.others());
  }
}
