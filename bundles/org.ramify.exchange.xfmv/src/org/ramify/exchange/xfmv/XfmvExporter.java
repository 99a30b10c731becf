package org.ramify.exchange.xfmv;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Exporter;
import org.ramify.analysis.Finding;
import org.ramify.model.Agent;
import org.ramify.model.Aspect;
import org.ramify.model.AspectKind;
import org.ramify.model.Element;
import org.ramify.model.Flow;
import org.ramify.model.Fram;
import org.ramify.model.Function;
import org.ramify.model.Model;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Writes a model's functions and their aspects for the FRAM Model Visualiser. */
public final class XfmvExporter implements Exporter {
  private static final String CODE = "xfmv-unsupported";

  @Override
  public void write(Context context, OutputStream out, Consumer<Finding> findings)
      throws IOException {
    List<Function> functions = context.all(Function.class);
    Model model = context.inputs().get(0);
    if (functions.isEmpty()) {
      throw new ModelException(
          model, CODE, "the model has no function, and .xfmv holds nothing else");
    }
    warnOfLosses(context, functions, findings);
    XmlElement root = XmlElement.named("FM");
    root.attributes().put("Version", "0,0,2,0");
    XmlElement section = root.add("Functions", "");
    List<Positions.Position> positions = Positions.of(functions);
    for (int id = 0; id < functions.size(); id++) {
      addFunction(section.add("Function", ""), functions.get(id), id, positions.get(id), findings);
    }
    Map<Flow, String> phrases = phrases(functions);
    for (AspectKind kind : AspectKind.values()) {
      addAspects(root.add(Vocabulary.tag(kind) + "s", ""), kind, functions, phrases);
    }
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    text.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    root.writeTo(text, "");
    text.flush();
  }

  private static void addFunction(
      XmlElement xml,
      Function function,
      int id,
      Positions.Position position,
      Consumer<Finding> findings) {
    Map<String, String> kept = Vocabulary.annotated(function);
    String type =
        Objects.requireNonNullElse(kept.remove(Vocabulary.FUNCTION_TYPE), Vocabulary.FOREGROUND);
    xml.add("IDNr", Integer.toString(id));
    xml.add(Vocabulary.FUNCTION_TYPE, function.isBackground() ? Vocabulary.BACKGROUND : type);
    xml.add("IDName", Objects.requireNonNullElse(function.getLabel(), Names.of(function)));
    if (kept.containsKey(Vocabulary.DESCRIPTION)) {
      xml.add(Vocabulary.DESCRIPTION, kept.remove(Vocabulary.DESCRIPTION));
    }
    xml.attributes().put("x", Integer.toString(position.x()));
    xml.attributes().put("y", Integer.toString(position.y()));
    xml.attributes().putAll(new TreeMap<>(Vocabulary.DEFAULTS));
    kept.forEach(
        (key, value) -> {
          List<String> path = List.of(key.split("/", -1));
          boolean metadata = path.get(0).equals(Vocabulary.METADATA) && path.size() <= 3;
          if (!path.stream().allMatch(XmlElement::isName) || path.size() > 1 && !metadata) {
            findings.accept(
                Finding.warning(
                    function,
                    CODE,
                    "the annotation key " + key + " is no XML name and is left out"));
          } else if (path.size() == 1) {
            xml.attributes().put(key, value);
          } else if (path.size() == 2) {
            xml.childOrNew(path.get(0)).childOrNew(path.get(1)).content().append(value);
          } else {
            xml.childOrNew(path.get(0))
                .childOrNew(path.get(1))
                .attributes()
                .put(path.get(2), value);
          }
        });
    if (function.getAgent() != Agent.UNSTATED) {
      xml.attributes()
          .put(Vocabulary.AGENT, Integer.toString(Vocabulary.AGENTS.indexOf(function.getAgent())));
    }
  }

  private static void addAspects(
      XmlElement section, AspectKind kind, List<Function> functions, Map<Flow, String> phrases) {
    for (int id = 0; id < functions.size(); id++) {
      Function function = functions.get(id);
      for (Aspect aspect : function.getAspects()) {
        if (aspect.getKind() == kind) {
          String number = Integer.toString(section.children().size());
          XmlElement xml = section.add(Vocabulary.tag(kind), "");
          xml.add("IDNr", number);
          xml.add("IDName", phrases.get(aspect.getFlow()));
          xml.add("FunctionIDNr", Integer.toString(id));
          String description =
              Vocabulary.annotated(aspect.getFlow()).get(Vocabulary.descriptionKey(function, kind));
          if (description != null) {
            xml.add(Vocabulary.DESCRIPTION, description);
          }
        }
      }
    }
  }

  /** FMV couples aspects by their text, so two flows must never share one. */
  private static Map<Flow, String> phrases(List<Function> functions) {
    Map<Flow, String> phrases = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (Function function : functions) {
      for (Aspect aspect : function.getAspects()) {
        phrases.computeIfAbsent(
            aspect.getFlow(),
            flow -> {
              String phrase = Vocabulary.phrase(Names.labelOrName(flow));
              while (!taken.add(phrase)) {
                phrase += " (" + Names.of(flow) + ")";
              }
              return phrase;
            });
      }
    }
    return phrases;
  }

  private static void warnOfLosses(
      Context context, List<Function> functions, Consumer<Finding> findings) {
    functions.stream()
        .filter(XfmvExporter::hasMoreThanAspects)
        .findFirst()
        .ifPresent(
            function ->
                findings.accept(
                    Finding.warning(
                        function,
                        CODE,
                        "the scores, gains and health rules of functions such as "
                            + Names.of(function)
                            + " have no place in .xfmv and are left out")));
    for (Model model : context.inputs()) {
      for (Element member : model.getMembers()) {
        boolean plainStudy =
            member instanceof Fram study
                && study.getThreshold() == null
                && study.getFunctions().isEmpty();
        if (!(member instanceof Function || member instanceof Flow || plainStudy)) {
          String message =
              ".xfmv holds only functions and flows; "
                  + Names.of(member)
                  + " and all else is left out";
          findings.accept(Finding.warning(member, CODE, message));
          return;
        }
      }
    }
  }

  private static boolean hasMoreThanAspects(Function function) {
    return function.getTiming() != null
        || function.getPrecision() != null
        || !function.getImpairments().isEmpty()
        || function.getAspects().stream().anyMatch(aspect -> !aspect.eContents().isEmpty());
  }
}
