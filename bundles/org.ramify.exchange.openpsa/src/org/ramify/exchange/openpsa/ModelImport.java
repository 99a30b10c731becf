package org.ramify.exchange.openpsa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.model.BasicEvent;
import org.ramify.model.Combination;
import org.ramify.model.CommonCause;
import org.ramify.model.CommonCauseKind;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Gate;
import org.ramify.model.HouseEvent;
import org.ramify.model.Item;
import org.ramify.model.Logic;
import org.ramify.model.Operator;
import org.ramify.model.Parameter;
import org.ramify.model.RamifyFactory;
import org.ramify.model.source.Locations;

/** Fills the elements that Open-PSA files define with their logic and their numbers. */
final class ModelImport {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;
  private static final Set<String> BASE_UNITS =
      Set.of("bool", "int", "float", "hours", "hours-1", "demands");
  private static final Set<String> OTHER_UNITS = Set.of("years", "years-1", "fit");

  private final Definitions definitions;
  private final Consumer<Finding> findings;
  private final List<Element> added = new ArrayList<>();
  private final ExpressionImport expressions;
  private final LawImport laws;
  private final Map<Boolean, HouseEvent> constants = new HashMap<>();
  private final Set<Element> usedInOwnTree = new HashSet<>();

  ModelImport(Definitions definitions, Consumer<Finding> findings) {
    this.definitions = definitions;
    this.findings = findings;
    expressions = new ExpressionImport(definitions, added::add);
    laws = new LawImport(expressions);
    // Parameters first: the form of a law can depend on their values.
    for (Definition definition : definitions.all()) {
      if (definition.element() instanceof Parameter parameter) {
        checkUnit(definition);
        parameter.setValue(expressions.read(only(definition), definition.scope()));
      }
    }
    definitions.all().forEach(this::fill);
  }

  /** The formulas, constants and parameters that the files do not define by name. */
  List<Element> added() {
    return added;
  }

  /** Whether no gate of its own fault tree uses a gate. */
  boolean isTop(Element element) {
    return element instanceof Gate && !usedInOwnTree.contains(element);
  }

  private void fill(Definition definition) {
    Element element = definition.element();
    Locations.attach(element, definition.xml().place());
    Descriptions.read(definition.xml(), element);
    if (element instanceof Gate gate) {
      gate.setLogic(logic(only(definition), definition));
    } else if (element instanceof BasicEvent event) {
      definition.xml().content(0, 1).forEach(law -> laws.read(law, definition.scope(), event));
    } else if (element instanceof HouseEvent house) {
      List<XmlElement> value = definition.xml().content(0, 1);
      house.setValue(ExpressionImport.truth(!value.isEmpty() && constant(value.get(0))));
    } else if (element instanceof CommonCause group) {
      fillGroup(definition, group);
    }
  }

  private static XmlElement only(Definition definition) {
    return definition.xml().content(1, 1).get(0);
  }

  private void checkUnit(Definition parameter) {
    String unit = parameter.xml().attributes().getOrDefault("unit", "float");
    if (OTHER_UNITS.contains(unit)) {
      findings.accept(
          Finding.at(
              Finding.Severity.WARNING,
              parameter.xml().place(),
              "unit-not-converted",
              parameter.name()
                  + " is in "
                  + unit
                  + ", but Open-PSA units convert nothing and the mission time is in hours; check its uses"));
    } else if (!BASE_UNITS.contains(unit)) {
      throw parameter.xml().refusal("unit=\"" + unit + "\" is not a unit of Open-PSA");
    }
  }

  private Logic logic(XmlElement xml, Definition gate) {
    Logic logic =
        switch (xml.tag()) {
          case "event", "gate", "basic-event", "house-event" -> {
            Definition target = definitions.event(xml, gate.scope());
            if (target.tree() == gate.tree()) {
              usedInOwnTree.add(target.element());
            }
            yield Logics.reference((Event) target.element());
          }
          case "constant" ->
              Logics.reference(constants.computeIfAbsent(constant(xml), this::house));
          default -> combination(xml, gate);
        };
    Locations.attach(logic, xml.place());
    return logic;
  }

  private Logic combination(XmlElement xml, Definition gate) {
    Operator operator =
        switch (xml.tag()) {
          case "and", "or", "not", "xor", "nand", "nor", "iff", "imply" ->
              Operator.valueOf(xml.allowing().tag().toUpperCase(Locale.ROOT));
          case "atleast" -> Operator.AT_LEAST;
          case "cardinality" -> Operator.BETWEEN;
          default -> throw xml.refusal("<" + xml.tag() + "> is not a formula of Open-PSA");
        };
    List<Logic> inputs = new ArrayList<>();
    for (XmlElement input : xml.arguments(1, operator == Operator.NOT ? 1 : Integer.MAX_VALUE)) {
      inputs.add(logic(input, gate));
    }
    if (inputs.size() == 1 && Set.of(Operator.AND, Operator.OR, Operator.XOR).contains(operator)) {
      return inputs.get(0);
    }
    Combination combination = Logics.combination(operator, inputs);
    if (operator == Operator.AT_LEAST) {
      combination.setLeast(xml.allowing("min").count("min"));
    } else if (operator == Operator.BETWEEN) {
      combination.setLeast(xml.allowing("min", "max").count("min"));
      combination.setMost(xml.count("max"));
    }
    return combination;
  }

  private static boolean constant(XmlElement xml) {
    if (!xml.tag().equals("constant")) {
      throw xml.refusal("expected <constant>, not <" + xml.tag() + ">");
    }
    xml.arguments(0, 0);
    return xml.allowing("value").truth("value");
  }

  private HouseEvent house(boolean value) {
    HouseEvent house = FACTORY.createHouseEvent();
    house.setName(value ? "Always" : "Never");
    house.setValue(ExpressionImport.truth(value));
    added.add(house);
    return house;
  }

  private void fillGroup(Definition definition, CommonCause group) {
    XmlElement xml = definition.xml();
    CommonCauseKind kind = Vocabulary.COMMON_CAUSE_MODELS.get(xml.required("model"));
    if (kind == null) {
      throw xml.refusal(
          "model=\""
              + xml.required("model")
              + "\" is not one of "
              + String.join(", ", Vocabulary.COMMON_CAUSE_MODELS.keySet()));
    }
    group.setKind(kind);
    XmlElement distribution = xml.content().get(1);
    if (!distribution.tag().equals("distribution")) {
      throw distribution.refusal("expected <distribution>, not <" + distribution.tag() + ">");
    }
    XmlElement law = distribution.allowing().arguments(1, 1).get(0);
    expressions.shareDraws(law, definition.scope(), definition.name() + "Data");
    for (Definition member : definitions.membersOf(definition)) {
      laws.read(law, definition.scope(), (Item) member.element());
      group.getEvents().add((Event) member.element());
    }
    XmlElement list = xml.content().get(2);
    int level = Vocabulary.firstLevel(kind, group.getEvents().size());
    boolean several = list.tag().equals("factors");
    List<XmlElement> factors =
        new ArrayList<>(several ? list.allowing().arguments(1, Integer.MAX_VALUE) : List.of(list));
    if (factors.stream().allMatch(factor -> factor.attributes().containsKey("level"))) {
      factors.sort(Comparator.comparingInt(factor -> factor.count("level")));
    }
    for (XmlElement factor : factors) {
      if (!factor.tag().equals("factor")) {
        throw factor.refusal("expected <factor>, not <" + factor.tag() + ">");
      } else if (factor.allowing("level").attributes().containsKey("level")
          && factor.count("level") != level) {
        throw factor.refusal("expected the factor of level " + level + " here");
      }
      group.getFactors().add(expressions.read(factor.arguments(1, 1).get(0), definition.scope()));
      level++;
    }
  }
}
