package org.ramify.analysis.availability.apportionment;

import com.google.common.collect.FluentIterable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Apportionment;
import org.ramify.model.Component;
import org.ramify.model.Criterion;
import org.ramify.model.Element;
import org.ramify.model.Hierarchy;
import org.ramify.model.source.Names;

/**
 * One matrix that every expert fills in: the subsystems by a criterion, or the criteria of a
 * hierarchy by their importance.
 */
record Question(Hierarchy hierarchy, Optional<Criterion> criterion, List<Element> items) {
  static final String IMPORTANT = "important";

  /** The questions of both hierarchies, each one's criteria first. */
  static List<Question> all(Apportionment study, List<Component> subsystems) {
    List<Question> questions = new ArrayList<>();
    for (Hierarchy hierarchy : Hierarchy.values()) {
      List<Criterion> criteria =
          FluentIterable.from(study.getMembers())
              .filter(Criterion.class)
              .filter(criterion -> criterion.getHierarchy() == hierarchy)
              .toList();
      if (!criteria.isEmpty()) {
        questions.add(new Question(hierarchy, Optional.empty(), List.copyOf(criteria)));
      }
      criteria.forEach(
          c -> questions.add(new Question(hierarchy, Optional.of(c), List.copyOf(subsystems))));
    }
    return questions;
  }

  /** The word between "as" and "as" in a judgement. */
  String adjective() {
    return criterion.map(Criterion::getName).orElse(IMPORTANT);
  }

  String title() {
    return criterion.map(Criterion::getName).orElse(quantity() + " criteria");
  }

  String quantity() {
    return quantity(hierarchy);
  }

  static String quantity(Hierarchy hierarchy) {
    return hierarchy == Hierarchy.FAILURE ? "failure rate" : "repair time";
  }

  /** An item's name; its whole path if another item has the same one. */
  String name(int item) {
    String name = items.get(item).getName();
    boolean unique = items.stream().filter(other -> other.getName().equals(name)).count() == 1;
    return unique ? name : Names.of(items.get(item));
  }

  /** A comparison as the language says it, the heavier item first. */
  String sentence(int left, int right, double ratio) {
    if (ratio < 1) {
      return sentence(right, left, 1 / ratio);
    }
    String times = ratio == 1 ? "" : Numbers.brief(ratio, 3) + " times ";
    return name(left) + " is " + times + "as " + adjective() + " as " + name(right);
  }
}
