package org.ramify.exchange.xfmv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ramify.model.Agent;
import org.ramify.model.Annotation;
import org.ramify.model.AspectKind;
import org.ramify.model.Element;
import org.ramify.model.Entry;
import org.ramify.model.Function;
import org.ramify.model.RamifyFactory;

/** The names and codes of the FRAM Model Visualiser (FMV), and how its own data is annotated. */
final class Vocabulary {
  static final String ANNOTATION = "fmv";
  static final String DESCRIPTION = "Description";
  static final String METADATA = "metadata";
  static final String FUNCTION_TYPE = "FunctionType";
  static final String FOREGROUND = "0";
  static final String BACKGROUND = "2";

  /** The attribute that says who performs a function, by its position in {@link #AGENTS}. */
  static final String AGENT = "fnType";

  static final List<Agent> AGENTS =
      List.of(Agent.UNSTATED, Agent.TECHNICAL, Agent.HUMAN, Agent.ORGANISATIONAL);

  /** Attributes that FMV works out again whenever it opens a file. */
  static final Set<String> COMPUTED = Set.of("orphans", "isInput");

  /** Attributes of a function that are annotated only where they differ from these values. */
  static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          Map.entry("fnStyle", "0"),
          Map.entry("Tp", "-1"),
          Map.entry("Pp", "-1"),
          Map.entry("Kt", ""),
          Map.entry("Kp", ""),
          Map.entry("profileFn", ""),
          Map.entry("profileI", "All"),
          Map.entry("profileP", "All"),
          Map.entry("profileR", "All"),
          Map.entry("profileC", "All"),
          Map.entry("profileT", "All"));

  private Vocabulary() {}

  /** The element of one aspect, such as Input. Its section has the plural. */
  static String tag(AspectKind kind) {
    return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
  }

  /** The key under which a flow keeps what one function says of it. */
  static String descriptionKey(Function function, AspectKind kind) {
    return function.getName() + "_" + tag(kind);
  }

  static void annotate(Element element, String key, String value) {
    if (element.getAnnotations().isEmpty()) {
      Annotation annotation = RamifyFactory.eINSTANCE.createAnnotation();
      annotation.setName(ANNOTATION);
      element.getAnnotations().add(annotation);
    }
    Entry entry = RamifyFactory.eINSTANCE.createEntry();
    entry.setKey(key);
    entry.setValue(value);
    element.getAnnotations().get(0).getEntries().add(entry);
  }

  static Map<String, String> annotated(Element element) {
    Map<String, String> entries = new LinkedHashMap<>();
    element.getAnnotations().stream()
        .filter(annotation -> ANNOTATION.equals(annotation.getName()))
        .flatMap(annotation -> annotation.getEntries().stream())
        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    return entries;
  }

  /** Aspects couple by their names, in which one kind of space looks like another. */
  static String phrase(String name) {
    return name.replaceAll("[\\p{Z}\\s]+", " ").strip();
  }
}
