package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Table;
import org.ramify.analysis.Value;
import org.ramify.analysis.fmeca.rating.Rated;

/** Builds a table of a result column by column, and leaves out the columns that no row fills. */
final class Columns<T> {
  private final List<Definition<T>> definitions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private record Definition<T>(Table.Column column, boolean always, Function<T, ?> cell) {}

  /** A cell may also be an optional value; an empty one, or an empty text, is blank. */
  Columns<T> add(String name, String label, String unit, Function<T, ?> cell) {
    return define(name, label, unit, false, cell);
  }

  Columns<T> add(String name, String label, Function<T, ?> cell) {
    return define(name, label, "", false, cell);
  }

  Columns<T> always(String name, String label, Function<T, ?> cell) {
    return define(name, label, "", true, cell);
  }

  Table table(
      String name, String title, List<T> items, BiFunction<T, Table.Row, Table.Row> finish) {
    List<Definition<T>> kept =
        definitions.stream()
            .filter(
                d ->
                    d.always()
                        || items.stream().anyMatch(item -> plain(d.cell().apply(item)) != null))
            .toList();
    List<Table.Row> rows = new ArrayList<>();
    for (T item : items) {
      rows.add(
          finish.apply(
              item, Table.Row.of(kept.stream().map(d -> plain(d.cell().apply(item))).toArray())));
    }
    return new Table(name, title, kept.stream().map(Definition::column).toList(), rows);
  }

  /**
   * An item's row, with each number bounded by what its column gives for some variants of the item.
   */
  Table.Row spanning(Table.Row row, T item, List<T> variants) {
    Table.Row bounded = row;
    for (Definition<T> definition : definitions) {
      DoubleSummaryStatistics range =
          Stream.concat(Stream.of(item), variants.stream())
              .flatMapToDouble(
                  each -> Value.of("", "", plain(definition.cell().apply(each))).number().stream())
              .summaryStatistics();
      if (range.getMin() < range.getMax()) {
        bounded =
            bounded.with(
                definition.column().name(), new Accuracy.Bounded(range.getMin(), range.getMax()));
      }
    }
    return bounded;
  }

  /** Users name factors and notes, so a name may be taken. */
  private Columns<T> define(
      String name, String label, String unit, boolean always, Function<T, ?> cell) {
    String free = name;
    for (int copy = 2; !names.add(free); copy++) {
      free = name + copy;
    }
    definitions.add(new Definition<>(new Table.Column(free, label, unit), always, cell));
    return this;
  }

  private static Object plain(Object cell) {
    if (cell instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    } else if (cell instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (cell instanceof Rated rated) {
      return rated.shown();
    }
    return "".equals(cell) ? null : cell;
  }
}
