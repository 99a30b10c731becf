package org.ramify.analysis.review.diff;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ramify.analysis.common.ModelText;
import org.ramify.analysis.review.Requirements;
import org.ramify.analysis.run.Study;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.ModeKind;
import org.ramify.model.Model;
import org.ramify.model.RamifyPackage;
import org.ramify.model.Requirement;
import org.ramify.model.Variable;
import org.ramify.model.eval.FailureData;
import org.ramify.model.eval.Tops;
import org.ramify.model.source.Locations;
import org.ramify.model.source.Names;

/** Finds what was edited, whatever the layout, the comments and the file that it stands in. */
final class InputChanges {
  private InputChanges() {}

  static List<Difference.InputChange> of(Study before, Study after) {
    Map<String, Element> old = elements(before);
    Map<String, Element> now = elements(after);
    List<Difference.InputChange> changes = new ArrayList<>();
    now.forEach(
        (name, element) -> {
          Element was = old.get(name);
          if (was != null && was.eClass() == element.eClass()) {
            compare(name, was, element, changes);
            compareOrder(name, was, element, changes);
          } else if (was != null || isOutermost(element, old)) {
            changes.add(
                new Difference.InputChange(
                    name, was == null ? null : summary(was), summary(element)));
          }
        });
    old.forEach(
        (name, element) -> {
          if (!now.containsKey(name) && isOutermost(element, now)) {
            changes.add(new Difference.InputChange(name, summary(element), null));
          }
        });
    Map<String, String> oldFiles = dataFiles(before);
    dataFiles(after)
        .forEach(
            (name, hash) -> {
              if (oldFiles.containsKey(name) && !oldFiles.get(name).equals(hash)) {
                changes.add(new Difference.InputChange(name, oldFiles.get(name), hash));
              }
            });
    return changes;
  }

  private static void compare(
      String name, Element was, Element now, List<Difference.InputChange> changes) {
    for (EStructuralFeature feature : properties(now)) {
      String input =
          Set.of("value", "logic", "structure").contains(feature.getName())
              ? name
              : name + "." + feature.getName();
      List<String> before = texts(was, feature);
      List<String> after = texts(now, feature);
      if (before.equals(after)) {
        continue;
      }
      // Of a long list, such as a worksheet's rows, only the entries that differ are shown.
      List<String> gone = without(before, after);
      List<String> added = without(after, before);
      boolean reordered = gone.isEmpty() && added.isEmpty();
      changes.add(
          new Difference.InputChange(
              input, joined(reordered ? before : gone), joined(reordered ? after : added)));
    }
  }

  /** Elements go by name, but in a few places their order has a meaning. */
  private static void compareOrder(
      String name, Element was, Element now, List<Difference.InputChange> changes) {
    List<String> before = new ArrayList<>(ordered(was));
    List<String> after = new ArrayList<>(ordered(now));
    if (now instanceof Variable) {
      // Levels that came or went are listed as such.
      before.retainAll(after);
      after.retainAll(before);
    }
    if (!before.equals(after) && !before.isEmpty() && !after.isEmpty()) {
      String what =
          now instanceof Variable ? "levels" : now instanceof Component ? "first mode" : "top";
      changes.add(
          new Difference.InputChange(name + " (" + what + ")", joined(before), joined(after)));
    }
  }

  private static List<String> ordered(Element element) {
    Stream<? extends Element> parts = Stream.empty();
    if (element instanceof FaultTree tree) {
      parts = Tops.of(tree).stream();
    } else if (element instanceof BlockDiagram diagram) {
      parts = Tops.of(diagram).stream();
    } else if (element instanceof Variable variable) {
      parts = variable.getLevels().stream();
    } else if (element instanceof Component component) {
      parts =
          FailureData.modes(component).stream()
              .filter(mode -> mode.getKind() == ModeKind.NOMINAL)
              .limit(1);
    }
    return parts.map(Element::getName).toList();
  }

  private static List<String> without(List<String> texts, List<String> others) {
    Multiset<String> rest = HashMultiset.create(others);
    return texts.stream().filter(text -> !rest.remove(text)).toList();
  }

  private static String joined(List<String> texts) {
    return texts.isEmpty() ? null : String.join(", ", texts);
  }

  private static List<String> texts(Element element, EStructuralFeature feature) {
    if (!element.eIsSet(feature)) {
      return List.of();
    }
    Object value = element.eGet(feature);
    return value instanceof List<?> list
        ? list.stream().map(ModelText::of).toList()
        : List.of(ModelText.of(value));
  }

  /** All features but the name and those that hold other elements, which are compared by name. */
  private static List<EStructuralFeature> properties(Element element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> feature != RamifyPackage.Literals.ELEMENT__NAME)
        .filter(
            feature ->
                !(feature instanceof EReference reference
                    && reference.isContainment()
                    && RamifyPackage.Literals.ELEMENT.isSuperTypeOf(reference.getEReferenceType())))
        .toList();
  }

  private static String summary(Element element) {
    String kind =
        element.eClass().getName().replaceAll("(?<=[a-z])([A-Z])", " $1").toLowerCase(Locale.ROOT);
    String details =
        properties(element).stream()
            .filter(feature -> element.eIsSet(feature) && !(element instanceof Requirement))
            .map(feature -> feature.getName() + " " + joined(texts(element, feature)))
            .collect(Collectors.joining("; "));
    return details.isEmpty() ? kind : kind + ": " + details;
  }

  /** The parts of something that was added or removed whole are not listed. */
  private static boolean isOutermost(Element element, Map<String, Element> other) {
    return element.eContainer() instanceof Model
        || other.containsKey(Names.of(Names.owner(element.eContainer())));
  }

  private static Map<String, Element> elements(Study study) {
    Map<String, Element> elements = new LinkedHashMap<>();
    for (Element derived : study.context(null).all(Element.class)) {
      Element element = (Element) Locations.original(derived);
      if (!(element instanceof Model) && element.eResource() != null) {
        Comparison.putUnique(
            elements,
            element instanceof Requirement r ? Requirements.title(r) : Names.of(element),
            element);
      }
    }
    return elements;
  }

  private static Map<String, String> dataFiles(Study study) {
    Map<String, String> hashes = new TreeMap<>();
    for (Path file : study.dataFiles()) {
      try {
        String hash = MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
        hashes.put(shortName(file, study.dataFiles()), "SHA-256 " + hash.substring(0, 12));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return hashes;
  }

  /** The name of a file, with as many of its folders as tell it from the others. */
  private static String shortName(Path file, List<Path> all) {
    int count = file.getNameCount();
    Path name = file.getFileName();
    for (int first = count - 2; first >= 0 && isShared(name, all); first--) {
      name = file.subpath(first, count);
    }
    return name.toString().replace(File.separatorChar, '/');
  }

  private static boolean isShared(Path name, List<Path> all) {
    return all.stream().filter(file -> file.endsWith(name)).count() > 1;
  }
}
