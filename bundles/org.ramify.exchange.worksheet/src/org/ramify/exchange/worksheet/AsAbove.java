package org.ramify.exchange.worksheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ramify.exchange.table.Cell;
import org.ramify.exchange.table.Row;

/** Fills in the cells that people leave blank, or mark with a ditto, to mean "as above". */
final class AsAbove {
  private static final Set<Field> DESCRIPTIONS =
      EnumSet.of(Field.CAUSE, Field.LOCAL_EFFECT, Field.NEXT_EFFECT, Field.END_EFFECT);

  private final List<SheetColumn> columns;
  private final boolean blanksRepeat;
  private Row above = new Row(0, List.of());

  AsAbove(Block block, List<SheetColumn> columns) {
    this.columns = columns;
    // A sheet that writes out every component and mode means a blank cause or effect as blank.
    blanksRepeat =
        columns.stream()
            .filter(column -> column.field() == Field.ITEM || column.field() == Field.MODE)
            .anyMatch(
                c ->
                    block.rows().stream()
                        .anyMatch(row -> row.width() > 1 && row.cell(c.index()).isBlank()));
  }

  /** The next row with its gaps filled. Nothing is carried over into another component. */
  Row complete(Row row) {
    List<Cell> cells = new ArrayList<>();
    for (int index = 0; index < Math.max(columns.size(), row.width()); index++) {
      Cell cell = row.cell(index);
      cells.add(Entries.isDitto(cell) ? above.cell(index).movedTo(row.number(), index) : cell);
    }
    boolean sameItem = carry(cells, EnumSet.of(Field.ITEM), true);
    boolean sameFunction = carry(cells, EnumSet.of(Field.FUNCTION), sameItem);
    boolean sameMode = carry(cells, EnumSet.of(Field.MODE), sameFunction);
    boolean sameEffect = true;
    for (SheetColumn column : columns) {
      if (DESCRIPTIONS.contains(column.field())) {
        boolean same = carry(cells, EnumSet.of(column.field()), sameItem && blanksRepeat);
        sameEffect &= same || column.field() == Field.CAUSE;
      }
    }
    // Severity belongs to the effect, and is written once for all of a mode's causes.
    carry(
        cells,
        EnumSet.of(Field.SEVERITY, Field.SEVERITY_CLASS),
        blanksRepeat && sameMode && sameEffect);
    carry(cells, EnumSet.of(Field.RATE, Field.MTBF), sameItem && blanksRepeat && has(Field.SHARE));
    carry(cells, EnumSet.of(Field.TIME), sameMode && blanksRepeat);
    above = new Row(row.number(), cells);
    return above;
  }

  private boolean has(Field field) {
    return columns.stream().anyMatch(column -> column.field() == field);
  }

  /** Copies blank cells from above, up to the first that differs, and says if none did. */
  private boolean carry(List<Cell> cells, Set<Field> fields, boolean allowed) {
    boolean same = allowed;
    for (SheetColumn column : columns) {
      int index = column.index();
      if (same && fields.contains(column.field())) {
        Cell cell = cells.get(index);
        if (cell.isBlank()) {
          cells.set(index, above.cell(index).movedTo(cell.row(), index));
        } else {
          same = cell.text().equals(above.text(index));
        }
      }
    }
    return same;
  }
}
