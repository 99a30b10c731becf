package org.ramify.exchange.xfmv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.model.Aspect;
import org.ramify.model.AspectKind;
import org.ramify.model.Flow;
import org.ramify.model.Fram;
import org.ramify.model.Function;
import org.ramify.model.Model;
import org.ramify.model.RamifyFactory;
import org.ramify.model.source.Location;
import org.ramify.model.source.Locations;

/** Turns one parsed file into a model. Aspects of the same name are uses of one flow. */
final class FmvReading {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;

  private final Path file;
  private final Consumer<Finding> findings;
  private final Identifiers names = new Identifiers();
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final Map<String, Flow> flows = new LinkedHashMap<>();
  private final Set<List<Object>> aspects = new HashSet<>();
  private final Set<String> said = new HashSet<>();

  FmvReading(Path file, Consumer<Finding> findings) {
    this.file = file;
    this.findings = findings;
  }

  Model read(XmlElement root, String name) throws FmvException {
    if (!root.name().equals("FM")) {
      throw new FmvException(
          root.line(), "a FRAM model starts with <FM>, not <" + root.name() + ">");
    }
    Fram study = FACTORY.createFram();
    study.setName(names.from(name + " study", "Work"));
    Set<String> known = new HashSet<>(Set.of("Functions", "Aspects"));
    for (XmlElement function : items(root, "Function")) {
      readFunction(function);
    }
    if (functions.isEmpty()) {
      throw new FmvException(root.line(), "the model has no <Function>");
    }
    for (AspectKind kind : AspectKind.values()) {
      known.add(Vocabulary.tag(kind) + "s");
      for (XmlElement aspect : items(root, Vocabulary.tag(kind))) {
        readAspect(aspect, kind);
      }
    }
    warnOfOthers(root, known);
    root.child("Aspects")
        .filter(curves -> !curves.children().isEmpty())
        .ifPresent(
            curves ->
                say(
                    Finding.Severity.INFO,
                    curves,
                    "the curves of couplings and the display settings are not kept"));
    Model model = FACTORY.createModel();
    model.setName(name);
    model.getMembers().addAll(flows.values());
    model.getMembers().addAll(functions.values());
    model.getMembers().add(study);
    place(model, root);
    return model;
  }

  /** The items of every section of one kind: sections come in any order, and may repeat. */
  private List<XmlElement> items(XmlElement root, String tag) {
    List<XmlElement> items = new ArrayList<>();
    for (XmlElement section : root.children()) {
      if (section.name().equals(tag + "s")) {
        warnOfOthers(section, Set.of(tag));
        section.children().stream().filter(item -> item.name().equals(tag)).forEach(items::add);
      }
    }
    return items;
  }

  private void readFunction(XmlElement xml) throws FmvException {
    String id = required(xml, "IDNr");
    String phrase = optional(xml, "IDName");
    Function function = FACTORY.createFunction();
    if (functions.put(id, function) != null) {
      throw new FmvException(xml.line(), "two functions have the IDNr " + id);
    }
    function.setName(names.from(phrase, "Function"));
    function.setLabel(phrase);
    place(function, xml);
    String type =
        xml.child(Vocabulary.FUNCTION_TYPE).map(XmlElement::text).orElse(Vocabulary.BACKGROUND);
    if (!type.matches("[012]")) {
      throw new FmvException(
          xml.line(), "a FunctionType is 0, 1 or 2, not \"" + type + "\" as in function " + id);
    }
    function.setBackground(type.equals(Vocabulary.BACKGROUND));
    if (type.equals("1")) {
      Vocabulary.annotate(function, Vocabulary.FUNCTION_TYPE, type);
    }
    for (Map.Entry<String, String> attribute : xml.attributes().entrySet()) {
      readAttribute(function, xml, attribute.getKey(), attribute.getValue());
    }
    if (!optional(xml, Vocabulary.DESCRIPTION).isEmpty()) {
      Vocabulary.annotate(function, Vocabulary.DESCRIPTION, optional(xml, Vocabulary.DESCRIPTION));
    }
    for (XmlElement datum :
        xml.child(Vocabulary.METADATA).map(XmlElement::children).orElse(List.of())) {
      String key = Vocabulary.METADATA + "/" + datum.name();
      Vocabulary.annotate(function, key, datum.text());
      datum
          .attributes()
          .forEach((name, value) -> Vocabulary.annotate(function, key + "/" + name, value));
      warnOfOthers(datum, Set.of());
      say(
          Finding.Severity.INFO,
          datum,
          "metadata is kept as annotations; its equations are not evaluated");
    }
    warnOfOthers(
        xml,
        Set.of(
            "IDNr",
            "IDName",
            Vocabulary.FUNCTION_TYPE,
            Vocabulary.DESCRIPTION,
            Vocabulary.METADATA));
  }

  private void readAttribute(Function function, XmlElement xml, String name, String value)
      throws FmvException {
    if (name.equals(Vocabulary.AGENT)) {
      if (!value.strip().matches("[0-3]?|-1")) {
        throw new FmvException(xml.line(), "a fnType is 0, 1, 2 or 3, not \"" + value + "\"");
      }
      function.setAgent(Vocabulary.AGENTS.get(Math.max(0, "0123".indexOf(value.strip()))));
    } else if (!Vocabulary.COMPUTED.contains(name)
        && !value.equals(Vocabulary.DEFAULTS.get(name))) {
      Vocabulary.annotate(function, name, value);
      if (name.equals("Tp") || name.equals("Pp")) {
        say(
            Finding.Severity.WARNING,
            xml,
            "the variability in Tp and Pp is kept as an annotation but not analysed; convert the"
                + " file and state 'timing' and 'precision'");
      }
    }
  }

  private void readAspect(XmlElement xml, AspectKind kind) throws FmvException {
    String phrase = Vocabulary.phrase(optional(xml, "IDName"));
    String owner = required(xml, "FunctionIDNr");
    Function function = functions.get(owner);
    if (function == null) {
      throw new FmvException(
          xml.line(),
          "the "
              + xml.name()
              + " \""
              + phrase
              + "\" belongs to function "
              + owner
              + ", which is not in the file");
    }
    if (phrase.isEmpty() || !aspects.add(List.of(owner, kind, phrase))) {
      String why =
          phrase.isEmpty() ? " without a name" : " \"" + phrase + "\" that is stated twice";
      say(
          Finding.Severity.WARNING,
          xml,
          "the " + xml.name() + why + " in " + function.getName() + " is left out");
      return;
    }
    Aspect aspect = FACTORY.createAspect();
    aspect.setKind(kind);
    aspect.setFlow(flows.computeIfAbsent(phrase, label -> flow(label, xml)));
    function.getAspects().add(aspect);
    place(aspect, xml);
    String description = optional(xml, Vocabulary.DESCRIPTION);
    if (!description.isEmpty()) {
      Vocabulary.annotate(aspect.getFlow(), Vocabulary.descriptionKey(function, kind), description);
    }
    warnOfOthers(xml, Set.of("IDNr", "IDName", "FunctionIDNr", Vocabulary.DESCRIPTION));
    xml.attributes().keySet().stream()
        .filter(name -> !name.equals("orphan"))
        .forEach(
            name ->
                say(
                    Finding.Severity.WARNING,
                    xml,
                    "the attribute " + name + " of aspects is left out"));
  }

  private Flow flow(String label, XmlElement xml) {
    Flow flow = FACTORY.createFlow();
    flow.setName(names.from(label, "Flow"));
    flow.setLabel(label);
    place(flow, xml);
    return flow;
  }

  private void warnOfOthers(XmlElement parent, Set<String> known) {
    for (XmlElement child : parent.children()) {
      boolean empty =
          child.children().isEmpty() && child.text().isEmpty() && child.attributes().isEmpty();
      if (!known.contains(child.name()) && !empty) {
        say(
            Finding.Severity.WARNING,
            child,
            "<"
                + child.name()
                + "> in <"
                + parent.name()
                + "> has no counterpart in Ramify and is left out");
      }
    }
  }

  /** Each message is given once, at its first place. */
  private void say(Finding.Severity severity, XmlElement xml, String message) {
    if (said.add(message)) {
      findings.accept(
          Finding.at(severity, Location.of(file, xml.line(), 1), "xfmv-unsupported", message));
    }
  }

  private void place(EObject object, XmlElement xml) {
    Locations.attach(object, Location.of(file, xml.line(), 1));
  }

  private static String optional(XmlElement xml, String tag) {
    return xml.child(tag).map(XmlElement::text).orElse("");
  }

  private static String required(XmlElement xml, String tag) throws FmvException {
    if (optional(xml, tag).isEmpty()) {
      throw new FmvException(xml.line(), "this " + xml.name() + " has no " + tag);
    }
    return optional(xml, tag);
  }
}
