package org.ramify.exchange.openpsa;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Exporter;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.common.Phrases;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Component;
import org.ramify.model.Container;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.Formula;
import org.ramify.model.Model;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Writes static fault trees, and block diagrams as the trees of their failure, as Open-PSA. */
public final class OpenPsaExporter implements Exporter {
  private static final String LEFT_OUT = "not-exported";

  @Override
  public void write(Context context, OutputStream out, Consumer<Finding> findings)
      throws IOException {
    Model model = context.inputs().get(0);
    List<Event> subjects = subjects(context);
    TreeExport export = new TreeExport(subjects, context, findings);
    List<XmlElement> rest = export.rest();
    boolean timed = rest.stream().anyMatch(part -> part.holds(Vocabulary.MISSION_TIME));
    List<XmlElement> content = new ArrayList<>();
    UniqueNames treeNames = new UniqueNames();
    for (Event subject : subjects) {
      Map<String, String> attributes = timed ? mission(subject, context, findings) : Map.of();
      content.add(
          Descriptions.write("define-fault-tree", subject, attributes, export.gatesOf(subject))
              .with("name", treeNames.claim(XmlText.identifier(subject.getName()))));
    }
    content.addAll(rest);
    warnOfTheRest(context, subjects, export, findings);
    XmlElement root = Descriptions.write("opsa-mef", model, Map.of(), content);
    XmlText.write(root.with("name", XmlText.identifier(Names.of(model))), out);
  }

  private static List<Event> subjects(Context context) {
    List<Event> subjects = new ArrayList<>();
    for (Model input : context.inputs()) {
      for (Element member : input.getMembers()) {
        if (member instanceof FaultTree || member instanceof BlockDiagram) {
          subjects.add((Event) member);
        }
      }
    }
    for (Event subject : subjects) {
      if (!Reach.isStatic(subject, context)) {
        throw new ModelException(
            subject,
            "not-exportable",
            Names.of(subject)
                + " is a dynamic tree, which Open-PSA cannot hold; write Galileo (.dft) instead");
      }
    }
    if (subjects.isEmpty()) {
      throw new ModelException(
          context.inputs().get(0),
          "not-exportable",
          "the model has no fault tree or block diagram to write");
    }
    return subjects;
  }

  private static Map<String, String> mission(
      Event subject, Context context, Consumer<Finding> findings) {
    OptionalDouble hours = context.missionTime(Missions.stated(subject));
    if (hours.isEmpty() || hours.getAsDouble() == Descriptions.DEFAULT_HOURS) {
      return Map.of();
    }
    String text = ExpressionExport.number(hours.getAsDouble()).required("value");
    findings.accept(
        Finding.warning(
            subject,
            "mission-time-not-standard",
            "Open-PSA has no mission time, so only Ramify reads that of "
                + Names.of(subject)
                + " back; run other tools with "
                + text
                + " hours"));
    return Map.of(Descriptions.MISSION_HOURS, text);
  }

  private static void warnOfTheRest(
      Context context, List<Event> subjects, TreeExport export, Consumer<Finding> findings) {
    List<Element> members = new ArrayList<>();
    context.inputs().forEach(input -> members.addAll(input.getMembers()));
    subjects.forEach(subject -> members.addAll(((Container) subject).getMembers()));
    members.removeAll(new HashSet<>(subjects));
    members.removeIf(member -> member instanceof Formula || isWritten(member, export));
    if (!members.isEmpty()) {

      findings.accept(
          Finding.warning(
              members.get(0),
              LEFT_OUT,
              "only fault trees, block diagrams and what they use are written; left out: "
                  + Phrases.firstFew(members, Names::of)));
    }
  }

  private static boolean isWritten(Element element, TreeExport export) {
    return export.hasWritten(element)
        || element instanceof Component component
            && component.getMembers().stream().anyMatch(member -> isWritten(member, export));
  }
}
