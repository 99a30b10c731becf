package org.ramify.exchange.worksheet;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.CellText;
import org.ramify.exchange.table.OutputCell;
import org.ramify.exchange.table.Row;
import org.ramify.exchange.table.TableException;

/**
 * The unit that the header of a column of figures names.
 *
 * @param divisor how many of this unit make the model's: an hour, one per hour, or 1
 */
record ColumnUnit(String name, double divisor) {
  private static final ColumnUnit NONE = new ColumnUnit("", 1);
  private static final Set<Field> TIMED =
      EnumSet.of(Field.RATE, Field.MTBF, Field.TIME, Field.REPAIR);

  private record Period(String name, double hours, String spellings) {}

  private static final Period HOUR =
      new Period(
          "h",
          1,
          "[km]?h|hrs?|hours?|std|stunden?|heures?|horas?|ore|fh|uur|uren|timm(e|ar)|godz(in[aey]?)?");
  private static final List<Period> PERIODS =
      List.of(
          new Period(
              "yr",
              8760,
              "y|yrs?|years?|annum|jahre?n?|ans?|anos?|anni|anno|annual(ly)?|yearly|jahrlich|annees?|jaar|jaren|ar|rok|roku|lata?"),
          new Period(
              "month",
              730,
              "mo|months?|monate?n?|mois|mes|meses|mes[ei]|monthly|maand(en)?|manad(er)?|miesi[ae]c[ey]?"),
          new Period(
              "week",
              168,
              "wks?|weeks?|wochen?|semaines?|semanas?|settiman[ae]|weekly|weken|veck(a|or)|tydzien|tygodnie?"),
          new Period(
              "d", 24, "d|days?|tage?n?|jours?|dias?|giorn[io]|daily|dag(en|ar)?|dygn|dni|dzien"),
          new Period("min", 1.0 / 60, "mins?|minutes?|minuten|minut[io]s?|minut(er|y)?"),
          new Period("s", 1.0 / 3600, "s|secs?|seconds?|sekunden?|secondes?"),
          HOUR);

  private static final String NUMBER = "(?i)([\\d.,]{1,30}(?:e[+-]?\\d{1,3})?) ?";
  private static final String ANY_PERIOD =
      PERIODS.stream().map(Period::spellings).collect(Collectors.joining("|", "(?:", ")"));
  private static final Pattern OWN_TIME = Pattern.compile(NUMBER + "(" + ANY_PERIOD + ")");
  private static final Pattern OWN_RATE =
      Pattern.compile(NUMBER + "(fits?|fpmh|(?:/ ?|per )(?:million )?" + ANY_PERIOD + ")");

  /** What figures are counted in where it is no time. */
  private static final String USAGE =
      "cycles?|zyklen|ciclos?|cicli|km|miles?|demands?|operations|starts?|landings?|flights?|missions|ppm";

  private static final Pattern POWER_OF_TEN =
      Pattern.compile(
          "(?<![\\d.,])(?:10 ?(?:\\^|\\*\\*)? ?-?|(?:1|(?<![a-z]))e[+-]?0?)([3-9]|1[0-2])(?!\\d)");
  private static final Pattern GROUPED = Pattern.compile("(?<=\\d)[,.' ](?=\\d{3}(?!\\d))");
  private static final Pattern COUNT =
      Pattern.compile("(?<![\\d.,-])(?:(10{3,12})(?!\\d)|(?<=per |pro |/)([1-9]\\d*) ?(?=[a-z]))");

  private static final Pattern RAISED =
      Pattern.compile("(?<![\\d.,])10 ?(?:\\^|\\*\\*) ?-?([12])(?!\\d)");

  /** As in "100k h" and "1M h". */
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(?<![\\d.,^-])(\\d{1,6}) ?(k|m|thousand|million)(?= ?" + ANY_PERIOD + "\\b)");

  /** Where a header may name a unit: in brackets, or after a "per". */
  private static final Pattern UNIT_TEXT =
      Pattern.compile("(?i)(?:[(\\[/]|\\bp(?:er|ro|ar|or)\\b).*");

  /** The "a" of "1/a" and "p.a." is a year; elsewhere it is more often an article or a label. */
  private static final Pattern ANNUM = Pattern.compile("(?:/ ?|\\bp\\. ?)a\\b");

  boolean isPercent() {
    return name.startsWith("percent");
  }

  /** Whether figures under this header can be turned into hours; one per cycle cannot. */
  static boolean isConvertible(String header, Field field) {
    int periods = periods(header, field).size();
    return !TIMED.contains(field) || periods == 1 || periods == 0 && !names(header, USAGE);
  }

  /** Whether a header seems to name a unit, or a multiple of one, that was not understood. */
  static boolean isInDoubt(String header, Field field) {
    String unit = CellText.words(unitText(header)).replaceAll("\\b(1|lambda|\u03BB\\w?|t)\\b", "");
    int periods = periods(header, field).size();
    return TIMED.contains(field)
        && (periods > 1
            || count(header) == 1 && unit.matches(periods == 0 ? ".*\\S.*" : ".*\\d.*"));
  }

  static ColumnUnit of(SheetColumn column, Block block) throws TableException {
    if (column.field() == Field.SHARE || column.field() == Field.BETA) {
      return saysPercent(column.header()) || isAboveOne(column, block)
          ? new ColumnUnit("percent", 100)
          : NONE;
    }
    return of(column.header(), column.field());
  }

  private static ColumnUnit of(String header, Field field) {
    Period period = periods(header, field).stream().findFirst().orElse(HOUR);
    double count = count(header);
    String many = count == 1 ? "" : OutputCell.plain(count) + " ";
    boolean percent = saysPercent(header);
    return switch (field) {
      case RATE ->
          new ColumnUnit(
              (percent ? "percent " : "") + "per " + many + period.name(),
              (percent ? 100 : 1) * count * period.hours());
      case MTBF, TIME, REPAIR -> new ColumnUnit(many + period.name(), 1 / (count * period.hours()));
      case COST -> count == 1 ? NONE : new ColumnUnit("times " + many.strip(), 1 / count);
      default -> NONE;
    };
  }

  /**
   * A cell such as "30 min" or "2/yr", split into its number and a unit that beats the header's.
   */
  record OwnUnit(Cell number, ColumnUnit unit) {}

  static Optional<OwnUnit> inCell(Cell cell, Field field) {
    Matcher parts = (field == Field.RATE ? OWN_RATE : OWN_TIME).matcher(cell.text());
    return TIMED.contains(field) && parts.matches()
        ? Optional.of(
            new OwnUnit(
                Cell.of(cell.row(), cell.column(), parts.group(1)), of(parts.group(2), field)))
        : Optional.empty();
  }

  private static boolean saysPercent(String header) {
    return header.contains("%") || names(header, "percent|prozent");
  }

  /** Those that the unit names, or else the rest of the header. */
  private static List<Period> periods(String header, Field field) {
    String spelt = ANNUM.matcher(header).replaceAll("/yr");
    String text = field == Field.RATE ? spelt : spelt.replaceAll("[(\\[]a[)\\]]", "(yr)");
    return Stream.of(unitText(text), text)
        .map(part -> PERIODS.stream().filter(period -> names(part, period.spellings())).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String unitText(String header) {
    Matcher unit =
        UNIT_TEXT.matcher(withoutPlurals(Normalizer.normalize(header, Normalizer.Form.NFKC)));
    return unit.find() ? unit.group() : "";
  }

  /** The "(s)" of "Cost(s)" is a plural, and no unit. */
  private static String withoutPlurals(String header) {
    return header.replaceAll("(?<=\\p{L})(\\(s\\)|'s)", "");
  }

  /** The multiple in "per million h", "1E-6/h", "kEUR" or "per 1,000 h". */
  private static double count(String header) {
    String text =
        Normalizer.normalize(header, Normalizer.Form.NFKD)
            .replace('\u2212', '-')
            .toLowerCase(Locale.ROOT);
    Matcher power = POWER_OF_TEN.matcher(text);
    Matcher plain = COUNT.matcher(GROUPED.matcher(text).replaceAll(""));
    Matcher suffixed = SUFFIXED.matcher(text);
    Matcher raised = RAISED.matcher(text);
    if (suffixed.find()) {
      return Double.parseDouble(suffixed.group(1))
          * (suffixed.group(2).startsWith("m") ? 1e6 : 1e3);
    } else if (raised.find()) {
      return Math.pow(10, Integer.parseInt(raised.group(1)));
    } else if (names(header, "fits?|billions?")) {
      return 1e9;
    } else if (names(
            header, "millions?|millionen|mio|fpmh|pmh|ppm|mh|m (h|hrs?|hours?)|m(eur|usd|gbp)")
        || text.matches(".*\\bm\\p{Sc}.*")) {
      return 1e6;
    } else if (names(header, "thousands?|tausend|khr?s?|k (h|hrs?|hours?)|[kt](eur|usd|gbp)")
        || text.matches(".*(\\bk\\p{Sc}|\\p{Sc}k\\b).*")) {
      return 1e3;
    } else if (power.find()) {
      return Math.pow(10, Integer.parseInt(power.group(1)));
    }
    return plain.find() ? Double.parseDouble(plain.group(plain.group(1) != null ? 1 : 2)) : 1;
  }

  /** Whether a word of the header, which may follow a number without a gap, is one of these. */
  private static boolean names(String header, String spellings) {
    String words = CellText.words(withoutPlurals(header));
    return words.matches("(.*[ \\d])?(" + spellings + ")( .*)?");
  }

  private static boolean isAboveOne(SheetColumn column, Block block) throws TableException {
    for (Row row : block.rows()) {
      Cell cell = row.cell(column.index());
      if (!cell.text().endsWith("%") && block.sheet().number(cell).orElse(0) > 1) {
        return true;
      }
    }
    return false;
  }
}
