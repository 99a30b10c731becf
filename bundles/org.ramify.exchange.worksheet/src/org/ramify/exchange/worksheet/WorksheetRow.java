package org.ramify.exchange.worksheet;

import java.util.List;
import java.util.Map;
import org.ramify.exchange.table.Place;

/**
 * One row of a worksheet, complete in itself: what stood "as above" is filled in.
 *
 * @param item the component, after those that contain it
 * @param figures rates per hour, times in hours, shares as fractions, the severity class as 1 to 4
 * @param ratings by factor; their product is the RPN
 * @param others the cells of unknown columns, and those that could not be read, by header
 */
public record WorksheetRow(
    Place place,
    List<String> item,
    Map<Field, String> texts,
    Map<Field, Double> figures,
    Map<String, Double> ratings,
    List<WorksheetAction> actions,
    Map<String, String> others) {

  /** Separates a component from the one that contains it, within one cell. */
  public static final String PATH_SEPARATOR = " > ";

  /** Stands in the mode column of a row that is about a component as a whole. */
  public static final String ANY_MODE = "(any)";

  /** The component of a row that names none. */
  public static final String NO_ITEM = "System";

  public String text(Field field) {
    return texts.getOrDefault(field, "");
  }
}
