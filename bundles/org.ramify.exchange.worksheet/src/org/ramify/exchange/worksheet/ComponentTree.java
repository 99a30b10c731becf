package org.ramify.exchange.worksheet;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.InternalEList;
import org.ramify.analysis.Finding;
import org.ramify.model.BinaryOperator;
import org.ramify.model.Component;
import org.ramify.model.Container;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.Mode;
import org.ramify.model.Model;
import org.ramify.model.RamifyFactory;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Locations;
import org.ramify.model.source.Names;

/** Builds the components and modes that the rows of worksheets speak of. */
final class ComponentTree {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;
  private static final int MAX_DEPTH = 20;
  private static final List<Field> MODE_FIGURES =
      List.of(Field.RATE, Field.MTBF, Field.SHARE, Field.REPAIR, Field.COST);

  private final Model model;
  private final Map<Container, Identifiers> names = new HashMap<>();
  private final Map<List<Object>, Component> components = new HashMap<>();
  private final Map<List<Object>, Mode> modes = new HashMap<>();
  private final Map<Component, Map<Event, Map<Field, Double>>> figures = new LinkedHashMap<>();

  ComponentTree(Model model) {
    this.model = model;
  }

  /** Adds an element under a free name that is made from a text, which stays as its label. */
  <T extends Element> T add(Container container, T element, String text, String fallback) {
    element.setName(
        names
            .computeIfAbsent(container, key -> new Identifiers())
            .unique(Identifiers.typeName(text, fallback)));
    if (!text.isEmpty() && !text.equals(element.getName())) {
      element.setLabel(text);
    }
    ((InternalEList<Element>) container.getMembers()).addUnique(element);
    return element;
  }

  /**
   * Rows share a mode if they name the same one and give it no other figures than the first did.
   */
  Event subjectOf(WorksheetRow row) {
    Component component = componentOf(row);
    Map<Field, Double> own = new EnumMap<>(Field.class);
    MODE_FIGURES.stream()
        .filter(row.figures()::containsKey)
        .forEach(field -> own.put(field, row.figures().get(field)));
    String text = row.text(Field.MODE);
    Map<Event, Map<Field, Double>> known =
        figures.computeIfAbsent(component, key -> new LinkedHashMap<>());
    if (text.equals(WorksheetRow.ANY_MODE) && own.equals(known.getOrDefault(component, own))) {
      known.put(component, own);
      return component;
    }
    Mode mode = modes.get(List.of(component, text));
    if (mode == null || text.isEmpty() || !known.get(mode).entrySet().containsAll(own.entrySet())) {
      mode = add(component, FACTORY.createMode(), text, "Mode");
      Locations.attach(mode, TableFindings.location(row.place()));
      modes.put(List.of(component, text), mode);
      known.put(mode, own);
    }
    return mode;
  }

  /** Gives every mode its figures, once all rows are known. */
  void finish(Consumer<Finding> findings) {
    figures.forEach((component, subjects) -> setFigures(component, subjects, findings));
  }

  private Component componentOf(WorksheetRow row) {
    List<String> path = row.item().isEmpty() ? List.of(WorksheetRow.NO_ITEM) : row.item();
    Container parent = model;
    for (int depth = 0; depth < Math.min(path.size(), MAX_DEPTH); depth++) {
      Container container = parent;
      String text =
          String.join(
              WorksheetRow.PATH_SEPARATOR,
              path.subList(depth, depth + 1 == MAX_DEPTH ? path.size() : depth + 1));
      parent =
          components.computeIfAbsent(
              List.of(container, text),
              key -> {
                Component component = add(container, FACTORY.createComponent(), text, "Item");
                Locations.attach(component, TableFindings.location(row.place()));
                return component;
              });
    }
    return (Component) parent;
  }

  /** The component keeps the rate and its modes their shares, where the rows agree on that. */
  private static void setFigures(
      Component component, Map<Event, Map<Field, Double>> subjects, Consumer<Finding> findings) {
    Collection<Map<Field, Double>> all = subjects.values();
    double shares = all.stream().mapToDouble(own -> own.getOrDefault(Field.SHARE, 0.0)).sum();
    boolean overfull = shares > 1 + 1e-9;
    boolean shared =
        !overfull
            && !subjects.containsKey(component)
            && all.stream().allMatch(own -> own.containsKey(Field.SHARE))
            && all.stream().map(ComponentTree::rate).distinct().count() == 1;
    if (overfull) {
      findings.accept(
          Finding.warning(
              component,
              "shares-sum",
              "the shares of "
                  + Names.labelOrName(component)
                  + " add up to more than 100%, so each mode got rate x share as its own rate"));
    }
    subjects.forEach(
        (subject, own) -> {
          if (subject instanceof Mode mode) {
            setFigures(mode, own, shared, !overfull);
          }
          if (shared || subject == component) {
            component.setRate(amount(own, Field.RATE, "per h"));
            component.setMtbf(own.containsKey(Field.RATE) ? null : amount(own, Field.MTBF, "h"));
          }
          if (subject == component) {
            component.setRepair(amount(own, Field.REPAIR, "h"));
            component.setCost(amount(own, Field.COST, null));
          }
        });
  }

  private static void setFigures(
      Mode mode, Map<Field, Double> own, boolean shared, boolean sharesFit) {
    mode.setRepair(amount(own, Field.REPAIR, "h"));
    mode.setCost(amount(own, Field.COST, null));
    Double share = own.get(Field.SHARE);
    if (shared || rate(own).isEmpty()) {
      if (share != null && sharesFit) {
        mode.setShare(
            Expressions.quantity(BigDecimal.valueOf(share).movePointRight(2).doubleValue(), "%"));
      }
    } else if (own.containsKey(Field.RATE)) {
      Expression rate = amount(own, Field.RATE, "per h");
      mode.setRate(
          share == null
              ? rate
              : Expressions.binary(Expressions.number(share), BinaryOperator.TIMES, rate));
    } else {
      mode.setRate(
          Expressions.binary(
              Expressions.number(share == null ? 1 : share),
              BinaryOperator.DIVIDE,
              amount(own, Field.MTBF, "h")));
    }
  }

  private static Optional<Double> rate(Map<Field, Double> own) {
    return Optional.ofNullable(own.get(Field.RATE))
        .or(() -> Optional.ofNullable(own.get(Field.MTBF)).map(mtbf -> 1 / mtbf));
  }

  private static Expression amount(Map<Field, Double> own, Field field, String unit) {
    Double value = own.get(field);
    if (value == null) {
      return null;
    }
    return unit == null ? Expressions.number(value) : Expressions.quantity(value, unit);
  }
}
