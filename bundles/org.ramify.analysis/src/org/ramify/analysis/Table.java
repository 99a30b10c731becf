package org.ramify.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramify.model.Element;

/**
 * A table of a result.
 *
 * @param name the stable name in JSON, in camel case
 * @param title what a reader sees
 */
public record Table(String name, String title, List<Column> columns, List<Row> rows) {
  /** Checks that every row fills the columns. */
  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new IllegalArgumentException("a row of " + name + " does not fit its columns");
      }
    }
  }

  /** The position of the column of a name, or -1. */
  public int indexOf(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  /**
   * A column. Units are those of {@link Value}.
   *
   * @param name the stable name in JSON, in camel case
   */
  public record Column(String name, String label, String unit) {
    /** A column without a unit. */
    public Column(String name, String label) {
      this(name, label, "");
    }
  }

  /**
   * A row.
   *
   * @param cells each a {@link Number}, a {@link String}, a {@link Boolean} or null
   * @param element what the row is about; {@code require} finds the row's cells under its name
   * @param accuracies by the name of their column, for the cells that are not exact
   */
  public record Row(
      List<Object> cells, Optional<Element> element, Tone tone, Map<String, Accuracy> accuracies) {
    /** A row whose cells are all exact. */
    public Row(List<Object> cells, Optional<Element> element, Tone tone) {
      this(cells, element, tone, Map.of());
    }

    /** A row of the given cells. */
    public static Row of(Object... cells) {
      return new Row(
          Collections.unmodifiableList(Arrays.asList(cells.clone())),
          Optional.empty(),
          Tone.NEUTRAL);
    }

    /** This row, linked to an element. */
    public Row about(Element subject) {
      return new Row(cells, Optional.ofNullable(subject), tone, accuracies);
    }

    /** This row in a tone. */
    public Row toned(Tone newTone) {
      return new Row(cells, element, newTone, accuracies);
    }

    /**
     * This row, with how one cell was obtained; {@code require} holds its whole interval to a
     * limit.
     */
    public Row with(String column, Accuracy accuracy) {
      Map<String, Accuracy> all = new HashMap<>(accuracies);
      all.put(column, accuracy);
      return new Row(cells, element, tone, Map.copyOf(all));
    }
  }
}
