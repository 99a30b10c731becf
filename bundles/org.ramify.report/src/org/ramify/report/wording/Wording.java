package org.ramify.report.wording;

import java.util.Objects;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.model.Model;
import org.ramify.model.Requirement;
import org.ramify.model.Slot;
import org.ramify.model.source.Locations;
import org.ramify.model.source.Names;

/** The words for values, units and accuracy that all renderers share. */
public record Wording(String currency) {
  private static final int VALUE_DIGITS = 6;
  private static final int CELL_DIGITS = 5;

  /** A unit with the model's currency in the place of "money". */
  public String unit(String unit) {
    return unit.startsWith(Value.MONEY)
        ? (currency + unit.substring(Value.MONEY.length())).strip()
        : unit;
  }

  /** A column's label with its unit. */
  public String heading(Table.Column column) {
    String unit = unit(column.unit());
    return unit.isEmpty() ? column.label() : column.label() + " (" + unit + ")";
  }

  /** A value without its unit. */
  public static String content(Value value) {
    if (value.accuracy() instanceof Accuracy.Simulated estimate
        && value.content() instanceof Double mean) {
      return Rounding.estimate(mean, digits(estimate));
    }
    return text(value.content(), VALUE_DIGITS);
  }

  /** A cell of a table. */
  public static String cell(Object content) {
    return text(content, CELL_DIGITS);
  }

  /** How a number was obtained, with its interval; empty for a text. */
  public static String accuracy(Value value) {
    return (method(value) + " " + interval(value)).strip();
  }

  /** How a number was obtained; empty for a text. */
  public static String method(Value value) {
    if (value.accuracy() instanceof Accuracy.Simulated estimate) {
      return "simulated, "
          + Rounding.round(100 * estimate.confidence(), VALUE_DIGITS)
          + "% interval";
    } else if (value.accuracy() instanceof Accuracy.Bounded) {
      return "bounded";
    }
    return value.content() instanceof Number ? "exact" : "";
  }

  /** The bounds or the confidence interval of a value; empty if it is exact. */
  public static String interval(Value value) {
    if (value.accuracy() instanceof Accuracy.Simulated estimate) {
      return Rounding.interval(estimate.lower(), estimate.upper(), digits(estimate));
    } else if (value.accuracy() instanceof Accuracy.Bounded bounds) {
      return Rounding.interval(bounds.lower(), bounds.upper(), VALUE_DIGITS);
    }
    return "";
  }

  /** What tells a result's subject from others of its name: mostly its label. May be empty. */
  public static String label(Result result) {
    if (result.subject() instanceof Requirement line
        && line.getName() == null
        && line.getLabel() == null) {
      Slot slot = line.getResult();
      return "on "
          + Names.of(slot.getElement())
          + (slot.getProperty() == null ? "" : "." + slot.getProperty());
    } else if (result.subject() instanceof Model model) {
      // The files of one model share its name.
      return Locations.file(model).map(file -> String.valueOf(file.getFileName())).orElse("");
    }
    String label = Objects.requireNonNullElse(result.subject().getLabel(), "");
    return label.equals(Names.of(result.subject())) ? "" : label;
  }

  /** A count with its noun, such as "1 error" or "2 errors". */
  public static String count(long count, String noun) {
    return Rounding.grouped(Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
  }

  /** As many digits as show the width of the interval to two places. */
  private static int digits(Accuracy.Simulated estimate) {
    double size = Math.max(Math.abs(estimate.lower()), Math.abs(estimate.upper()));
    double ratio = size / (estimate.upper() - estimate.lower());
    return Double.isFinite(ratio)
        ? (int) Math.min(12, Math.max(3, Math.log10(ratio) + 3))
        : VALUE_DIGITS;
  }

  private static String text(Object content, int digits) {
    if (content instanceof Number number) {
      return Rounding.round(number, digits);
    } else if (content instanceof Boolean holds) {
      return holds ? "yes" : "no";
    }
    return Objects.toString(content, "");
  }

  /** The unit to show beside a value: none beside the word for infinity. */
  public String unitBeside(Value value) {
    return value.number().stream().anyMatch(Double::isInfinite) ? "" : unit(value.unit());
  }
}
