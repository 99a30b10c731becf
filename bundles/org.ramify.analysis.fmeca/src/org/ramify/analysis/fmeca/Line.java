package org.ramify.analysis.fmeca;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.heffr.ModeEffects;
import org.ramify.exchange.worksheet.WorksheetRow;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Fmeca;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.Remark;
import org.ramify.model.RemarkKind;
import org.ramify.model.Row;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.Names;

/**
 * One line of a worksheet before it is rated: what the user wrote about a mode, with what the model
 * adds to it.
 *
 * @param written empty for a mode that is listed only because it belongs to the worksheet's system
 * @param notes further columns, by heading
 * @param derived what the worksheet's propagation study finds for the mode
 */
record Line(
    Event subject,
    Optional<Row> written,
    Map<RemarkKind, String> remarks,
    Map<String, String> notes,
    ModeData data,
    Optional<ModeEffects> derived) {

  /** The written rows, and then the modes of the worksheet's system or study that have none. */
  static List<Line> of(Fmeca fmeca, Context context, Evaluator values) {
    Map<Mode, ModeEffects> effects =
        fmeca.getStudy() == null ? Map.of() : ModeEffects.of(fmeca.getStudy(), context);
    List<Line> lines = new ArrayList<>();
    Set<Event> listed = new HashSet<>();

    for (Row row : fmeca.getRows()) {
      lines.add(of(row.getSubject(), row, effects, values));
      listed.add(row.getSubject());
    }
    List<Event> implied = new ArrayList<>();
    if (fmeca.getSystem() != null) {
      collect(fmeca.getSystem(), listed, implied);
    } else {
      implied.addAll(effects.keySet());
    }
    implied.stream()
        .filter(listed::add)
        .forEach(mode -> lines.add(of(mode, null, effects, values)));
    return lines;
  }

  private static Line of(Event subject, Row row, Map<Mode, ModeEffects> effects, Evaluator values) {
    Map<RemarkKind, String> remarks = new EnumMap<>(RemarkKind.class);
    Map<String, String> notes = new LinkedHashMap<>();
    for (Remark remark : row == null ? List.<Remark>of() : row.getRemarks()) {
      if (remark.getColumn() == null) {
        remarks.merge(remark.getKind(), remark.getText(), Line::both);
      } else {
        notes.merge(remark.getColumn(), remark.getText(), Line::both);
      }
    }
    Optional<ModeEffects> derived =
        Optional.ofNullable(subject instanceof Mode mode ? effects.get(mode) : null);
    // Derived effects only fill what the user left open, and are never written into the model.
    derived.ifPresent(
        found -> {
          remarks.putIfAbsent(RemarkKind.LOCAL_EFFECT, found.localEffect());
          remarks.putIfAbsent(RemarkKind.NEXT_EFFECT, found.nextEffect());
          remarks.putIfAbsent(RemarkKind.END_EFFECT, found.endEffect());
        });
    return new Line(
        subject, Optional.ofNullable(row), remarks, notes, ModeData.of(subject, values), derived);
  }

  /** A component that has a row of its own stands for all its modes and parts. */
  private static void collect(Component component, Set<Event> listed, List<Event> found) {
    if (listed.contains(component)) {
      return;
    }
    List<Mode> faulty =
        FailureData.modes(component).stream()
            .filter(mode -> mode.getKind() != ModeKind.NOMINAL)
            .toList();
    found.addAll(faulty);
    if (FailureData.faults(component).isEmpty() && Composition.statesLaw(component)) {
      found.add(component);
    }
    FailureData.parts(component).forEach(part -> collect(part, listed, found));
  }

  private static String both(String first, String second) {
    return first + "; " + second;
  }

  /** The cost of one occurrence, if the study has put a price on anything that the mode does. */
  OptionalDouble derivedCost() {
    return derived.stream().mapToDouble(ModeEffects::cost).filter(cost -> cost > 0).findAny();
  }

  /** The derived end effect, where the user's own stands in its column. */
  Optional<String> displacedEndEffect() {
    return derived
        .map(ModeEffects::endEffect)
        .filter(text -> !text.equals(remarks.get(RemarkKind.END_EFFECT)));
  }

  /** What a message about this line points at. */
  EObject place() {
    return written.isPresent() ? written.get() : subject;
  }

  /** The components that hold the subject, the outermost first. */
  List<Component> components() {
    Deque<Component> path = new ArrayDeque<>();
    for (EObject step = subject; step != null; step = step.eContainer()) {
      if (step instanceof Component component) {
        path.addFirst(component);
      }
    }
    return List.copyOf(path);
  }

  String component() {
    return components().stream()
        .map(Line::shown)
        .collect(Collectors.joining(WorksheetRow.PATH_SEPARATOR));
  }

  String mode() {
    return written
        .map(Row::getLabel)
        .orElse(subject instanceof Component ? WorksheetRow.ANY_MODE : shown(subject));
  }

  /** The shortest name that tells the line from others, for a chart. */
  String shortName() {
    String id = remarks.get(RemarkKind.ID);
    List<String> path = Names.path(subject);
    String name =
        String.join(
            ".",
            path.subList(
                Math.max(0, path.size() - (subject instanceof Mode ? 2 : 1)), path.size()));
    return id == null ? name : id + " " + name;
  }

  static String shown(Element element) {
    return element.getLabel() == null || element.getLabel().isBlank()
        ? element.getName()
        : element.getLabel();
  }
}
