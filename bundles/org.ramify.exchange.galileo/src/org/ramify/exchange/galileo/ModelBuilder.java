package org.ramify.exchange.galileo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.common.Logics;
import org.ramify.model.BasicEvent;
import org.ramify.model.Builtin;
import org.ramify.model.Combination;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.FaultTree;
import org.ramify.model.Gate;
import org.ramify.model.Logic;
import org.ramify.model.Model;
import org.ramify.model.Operator;
import org.ramify.model.RamifyFactory;
import org.ramify.model.Standby;
import org.ramify.model.StandbyKind;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Location;
import org.ramify.model.source.Locations;

/** Turns the content of a Galileo file into a model. */
final class ModelBuilder {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;
  private static final String TOP = "top";

  private final Path file;
  private final GalileoTree source;
  private final Map<String, Event> events = new LinkedHashMap<>();
  private final boolean hasSpares;

  ModelBuilder(Path file, GalileoTree source) {
    this.file = file;
    this.source = source;
    hasSpares =
        source.elements().values().stream()
            .anyMatch(
                element ->
                    element instanceof GalileoElement.Gate gate
                        && gate.type() == GalileoElement.Type.SPARE);
  }

  Model build() {
    for (GalileoElement element : source.elements().values()) {
      Event event =
          element instanceof GalileoElement.Event basic ? basicEvent(basic) : FACTORY.createGate();
      event.setName(element.name().text());
      events.put(event.getName(), located(event, element.name()));
    }
    for (GalileoElement element : source.elements().values()) {
      if (element instanceof GalileoElement.Gate gate) {
        ((Gate) events.get(gate.name().text())).setLogic(logic(gate));
      }
    }
    String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    FaultTree tree = FACTORY.createFaultTree();
    tree.setName(stem);
    Gate top = top();
    tree.getMembers().add(top);
    tree.getMembers().addAll(events.values().stream().filter(event -> event != top).toList());
    Model model = FACTORY.createModel();
    // The prefix keeps a file named like a keyword, such as and.dft, printable.
    model.setName("dft_" + stem.replaceAll("\\W", "_"));
    model.getMembers().add(located(tree, source.elements().get(source.top()).name()));
    Locations.attach(model, Location.of(file, 1, 1));
    return model;
  }

  /** A tree starts at its gate named top, or else at its first gate. */
  private Gate top() {
    Event top = events.get(source.top());
    Event namesake = events.get(TOP);
    if (namesake != null && !(namesake == top && top instanceof Gate)) {
      namesake.setLabel(TOP);
      namesake.setName(
          Stream.iterate(TOP + "_", name -> name + "_")
              .filter(name -> !events.containsKey(name))
              .findFirst()
              .orElseThrow());
    }
    if (top instanceof Gate gate) {
      return gate;
    }
    Gate gate = Logics.gate(TOP, null);
    gate.setLogic(reference(source.elements().get(source.top()).name()));
    return gate;
  }

  private Logic logic(GalileoElement.Gate gate) {
    Operator operator =
        switch (gate.type()) {
          case AND -> Operator.AND;
          case OR -> Operator.OR;
          case VOTE -> Operator.AT_LEAST;
          case PAND -> Operator.PAND;
          case POR -> Operator.POR;
          case SPARE -> Operator.SPARE;
          case SEQ -> Operator.SEQ;
          case MUTEX -> Operator.MUTEX;
          case FDEP, PDEP -> Operator.FDEP;
        };
    if (gate.inputs().size() == 1 && (operator == Operator.AND || operator == Operator.OR)) {
      return reference(gate.inputs().get(0));
    }
    Combination combination =
        Logics.combination(operator, gate.inputs().stream().map(this::reference).toList());
    if (gate.type() == GalileoElement.Type.VOTE) {
      combination.setLeast((int) gate.number());
    } else if (gate.type() == GalileoElement.Type.PDEP) {
      combination.setProbability(Expressions.number(gate.number()));
    }
    return combination;
  }

  private Logic reference(Word name) {
    return located(Logics.reference(events.get(name.text())), name);
  }

  private BasicEvent basicEvent(GalileoElement.Event read) {
    BasicEvent event = FACTORY.createBasicEvent();
    double first = read.numbers().get(0);
    double last = read.numbers().get(read.numbers().size() - 1);
    switch (read.law()) {
      case PROBABILITY -> event.setProbability(Expressions.number(first));
      case EXPONENTIAL, ERLANG -> {
        if (read.law() == GalileoElement.Law.EXPONENTIAL
            || last == 1
            || Double.isInfinite(1 / first)) {
          event.setRate(Expressions.quantity(first, "per h"));
        } else {
          event.setLife(life(Builtin.GAMMA, last, 1 / first));
        }
      }
      case WEIBULL -> event.setLife(life(Builtin.WEIBULL, first, last));
      case LOGNORMAL -> event.setLife(life(Builtin.LOGNORMAL, first, last));
    }
    double dormancy = read.dormancy().orElse(1);
    if (hasSpares && dormancy != 1) {
      Standby standby = FACTORY.createStandby();
      standby.setKind(dormancy == 0 ? StandbyKind.COLD : StandbyKind.WARM);
      standby.setFactor(dormancy == 0 ? null : Expressions.number(dormancy));
      event.setStandby(standby);
    }
    return event;
  }

  private static Expression life(Builtin family, double first, double second) {
    return Expressions.quantity(
        Expressions.call(family, Expressions.number(first), Expressions.number(second)), "h");
  }

  private <T extends EObject> T located(T object, Word at) {
    Locations.attach(object, Location.of(file, at.line(), at.column()));
    return object;
  }
}
