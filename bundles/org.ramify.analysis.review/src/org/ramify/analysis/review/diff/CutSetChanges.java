package org.ramify.analysis.review.diff;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramify.analysis.Context;
import org.ramify.analysis.faulttree.DynamicSinglePoints;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CutSet;
import org.ramify.analysis.faulttree.kernel.MinimalCutSets;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.BlockDiagram;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.source.Names;

/** Finds the minimal cut sets that trees and block diagrams gained and lost. */
final class CutSetChanges {
  private static final BigInteger MOST_COMPARED = BigInteger.valueOf(200_000);

  private CutSetChanges() {}

  static List<Difference.CutSetChange> of(Context before, Context after, String scenario) {
    Map<String, Event> old = subjects(before);
    List<Difference.CutSetChange> changes = new ArrayList<>();
    subjects(after)
        .forEach(
            (name, now) -> {
              if (old.containsKey(name)) {
                Listing was = list(old.get(name), before);
                Listing is = list(now, after);
                int order = Math.min(was.completeUpTo, is.completeUpTo);
                List<List<String>> added = is.notIn(was, order);
                List<List<String>> removed = was.notIn(is, order);
                boolean partial = order != Integer.MAX_VALUE;
                if (!added.isEmpty()
                    || !removed.isEmpty()
                    || partial && !was.count.equals(is.count)) {
                  changes.add(
                      new Difference.CutSetChange(
                          name, scenario, added, removed, partial ? order : 0));
                }
              }
            });
    return changes;
  }

  private static Map<String, Event> subjects(Context context) {
    Map<String, Event> subjects = new LinkedHashMap<>();
    context.all(Event.class).stream()
        .filter(event -> event instanceof FaultTree || event instanceof BlockDiagram)
        .forEach(event -> Comparison.putUnique(subjects, Names.of(event), event));
    return subjects;
  }

  /** All cut sets, or else all of the lowest orders that are not too many. */
  private static Listing list(Event subject, Context context) {
    if (subject instanceof FaultTree tree && !Reach.isStatic(tree, context)) {
      // A dynamic tree has sequences, not sets, so only its single points are compared.
      return new Listing(
          new DynamicSinglePoints(tree, context)
              .find().stream().map(cause -> List.of(cause.name(tree))).collect(Collectors.toSet()),
          1,
          BigInteger.ZERO);
    }
    FailureLogic logic = FailureLogic.of(subject, context);
    MinimalCutSets sets;
    try {
      sets = MinimalCutSets.of(logic.compiled(), Budget.ofHeap(context.progress()::checkpoint));
    } catch (TooComplexException e) {
      return singlePoints(logic, subject, BigInteger.ZERO);
    }
    int order = Integer.MAX_VALUE;
    BigInteger listed = sets.count();
    if (listed.compareTo(MOST_COMPARED) > 0) {
      List<BigInteger> byOrder = sets.countByOrder();
      listed = BigInteger.ZERO;
      order = -1;
      while (order + 1 < byOrder.size()
          && listed.add(byOrder.get(order + 1)).compareTo(MOST_COMPARED) <= 0) {
        order++;
        listed = listed.add(byOrder.get(order));
      }
    }
    if (order < 1) {
      return singlePoints(logic, subject, sets.count());
    }
    Set<List<String>> named = new HashSet<>();
    for (CutSet set : listed.signum() == 0 ? List.<CutSet>of() : sets.shortest(listed.intValue())) {
      named.add(
          Arrays.stream(set.events())
              .mapToObj(i -> logic.causes().get(i).name(subject))
              .sorted()
              .toList());
    }
    return new Listing(named, order, sets.count());
  }

  private static Listing singlePoints(FailureLogic logic, Event subject, BigInteger count) {
    return new Listing(
        logic.singlePoints().stream()
            .map(cause -> List.of(cause.name(subject)))
            .collect(Collectors.toSet()),
        1,
        count);
  }

  private record Listing(Set<List<String>> sets, int completeUpTo, BigInteger count) {
    List<List<String>> notIn(Listing other, int order) {
      return sets.stream()
          .filter(set -> set.size() <= order && !other.sets.contains(set))
          .sorted(Comparator.<List<String>>comparingInt(List::size).thenComparing(List::toString))
          .toList();
    }
  }
}
