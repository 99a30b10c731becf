package org.ramify.model.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.model.Element;
import org.ramify.model.Model;
import org.ramify.model.text.EditDistance;

/** The names by which elements are shown. */
public final class Names {
  private Names() {}

  /** The names from the model down to the element, without the model's own. */
  public static List<String> path(Element element) {
    Deque<String> path = new ArrayDeque<>();
    for (EObject step = element; step != null; step = step.eContainer()) {
      if (step instanceof Element named && !(step instanceof Model) && named.getName() != null) {
        path.addFirst(named.getName());
      }
    }
    return List.copyOf(path);
  }

  /** The dotted path of an element, such as {@code MainPump.Seized}; for a model, its name. */
  public static String of(Element element) {
    if (element instanceof Model) {
      return Objects.requireNonNullElse(element.getName(), "model");
    }
    if (element.getName() == null) {
      return Objects.requireNonNullElse(element.getLabel(), element.eClass().getName());
    }
    return String.join(".", path(element));
  }

  /** As {@link #of}, but an element inside the given one goes by its path from there. */
  public static String within(Element element, Element container) {
    if (element == container || !EcoreUtil.isAncestor(container, element)) {
      return of(element);
    }
    List<String> path = path(element);
    return String.join(".", path.subList(path(container).size(), path.size()));
  }

  /** The label if there is one, otherwise the dotted path. */
  public static String labelOrName(Element element) {
    return element.getLabel() == null || element.getLabel().isBlank()
        ? of(element)
        : element.getLabel();
  }

  /** The nearest element that is the object or holds it; null if there is none. */
  public static Element owner(EObject object) {
    EObject current = object;
    while (current != null && !(current instanceof Element)) {
      current = current.eContainer();
    }
    return (Element) current;
  }

  /** The candidate that a misspelt name most likely meant. */
  public static Optional<String> closest(String misspelt, Iterable<String> candidates) {
    String wanted = misspelt.toLowerCase(Locale.ROOT);
    int bestDistance = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
    String best = null;
    for (String candidate : candidates) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      String last = lower.substring(lower.lastIndexOf('.') + 1);
      int distance =
          Math.min(
              EditDistance.of(wanted, lower, bestDistance),
              EditDistance.of(wanted, last, bestDistance));
      if (distance < bestDistance) {
        bestDistance = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }
}
