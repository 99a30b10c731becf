package org.ramify.report.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Drawing;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Flow;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Task;
import org.ramify.model.source.Locations;
import org.ramify.model.source.Names;
import org.ramify.report.diagram.Caption;
import org.ramify.report.diagram.Palette;
import org.ramify.report.wording.Rounding;

/**
 * What is written on elements in one drawing. A working copy and its original count as the same
 * element, since results hold the one and editors the other.
 */
public final class Captions {
  private static final int DIGITS = 3;

  private final Map<EObject, String> notes = new HashMap<>();
  private final Map<EObject, List<Table.Row>> critical = new HashMap<>();

  /** Shows the drawing's values, then the notes, and marks what critical rows are about. */
  public Captions(Drawing drawing, Map<? extends Element, String> more, List<Table> tables) {
    drawing.values().forEach((element, value) -> note(element, Rounding.round(value, DIGITS)));
    more.forEach(this::note);
    for (Table table : tables) {
      for (Table.Row row : table.rows()) {
        if (row.tone() == Tone.CRITICAL && row.element().isPresent()) {
          critical
              .computeIfAbsent(Locations.original(row.element().get()), key -> new ArrayList<>())
              .add(row);
        }
      }
    }
  }

  private void note(Element element, String note) {
    notes.merge(Locations.original(element), note, (first, second) -> first + "\n" + second);
  }

  /** The caption of an element that is named as seen from a container. */
  Caption of(Element element, Element container) {
    if (element == null || element.eIsProxy()) {
      return Caption.of("unknown name");
    }
    String name = Names.within(element, container);
    String label = Objects.requireNonNullElse(element.getLabel(), "");
    return new Caption(
        Names.of(element),
        name,
        label.equals(name) ? "" : label,
        notes.getOrDefault(Locations.original(element), ""),
        critical.containsKey(Locations.original(element)));
  }

  /** A flow may join many elements, so a row marks the connection whose two ends it names. */
  boolean isCritical(Flow flow, String giver, String taker) {
    return critical.getOrDefault(Locations.original(flow), List.of()).stream()
        .anyMatch(row -> row.cells().contains(giver) && row.cells().contains(taker));
  }

  /** Sets people's failures apart from those of machines. */
  static Palette paletteOf(Event event) {
    boolean human =
        event instanceof Task || event instanceof Mode mode && mode.getKind() == ModeKind.HUMAN;
    return human ? Palette.HUMAN : Palette.TECHNICAL;
  }
}
