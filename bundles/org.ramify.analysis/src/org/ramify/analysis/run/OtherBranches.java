package org.ramify.analysis.run;

import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Factor;
import org.ramify.model.Matrix;
import org.ramify.model.RatingTable;
import org.ramify.model.Reference;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Names;

/** Finds what an evaluation did not read, but could have read with other inputs. */
final class OtherBranches {
  private final WorkingModel model;
  private final Set<Expression> found = new HashSet<>();
  private final Set<Element> opened = new HashSet<>();
  private final Deque<Expression> waiting = new ArrayDeque<>();

  OtherBranches(WorkingModel model) {
    this.model = model;
  }

  /**
   * The expressions read, both sides of each {@code if}, and every rule of a factor that was used.
   */
  Set<Expression> around(Collection<Expression> read) {
    waiting.addAll(read);
    while (!waiting.isEmpty()) {
      Expression next = waiting.poll();
      if (!found.contains(next)) {
        Expressions.reachable(next).stream().filter(found::add).forEach(this::follow);
      }
    }
    return found;
  }

  private void follow(Expression expression) {
    Element owner = Names.owner(expression);
    if (owner instanceof Factor || owner instanceof Matrix) {
      open(owner);
    }
    if (expression instanceof Reference use
        && use.getTarget().eContainer() instanceof RatingTable) {
      replacements(use.getTarget()).forEach(this::open);
    }
  }

  private void open(Element element) {
    if (opened.add(element)) {
      Iterators.filter(element.eAllContents(), Expression.class).forEachRemaining(waiting::add);
    }
  }

  /** What takes a member's place in the tables that are like its own. */
  private Stream<Element> replacements(Element member) {
    return model.all(RatingTable.class).stream()
        .filter(
            table ->
                Stream.iterate(table.getLike(), Objects::nonNull, RatingTable::getLike)
                    .anyMatch(parent -> parent == member.eContainer()))
        .flatMap(table -> table.getMembers().stream())
        .filter(other -> member.getName().equals(other.getName()));
  }
}
