package org.ramify.analysis.fmeca;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.DynamicSinglePoints;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.Component;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.eval.Tops;

/** What the model's fault trees say about each failure mode. */
final class TreeCoverage {
  private final Map<FaultTree, Events> used = new LinkedHashMap<>();
  private final Map<FaultTree, Events> single = new LinkedHashMap<>();

  /** Some events, and the components that hold them. */
  private record Events(Set<EObject> events, Set<EObject> holders) {
    static Events of(List<? extends EObject> events) {
      Set<EObject> holders = new HashSet<>();
      for (EObject event : events) {
        for (EObject step = event; step != null; step = step.eContainer()) {
          holders.add(step);
        }
      }
      return new Events(new HashSet<>(events), holders);
    }

    /** A component in a tree stands for its hardware modes and its parts. */
    boolean cover(Event subject) {
      boolean hardware =
          subject instanceof Component
              || subject instanceof Mode mode && mode.getKind() == ModeKind.HARDWARE;
      for (EObject step = subject; hardware && step != null; step = step.eContainer()) {
        if (events.contains(step)) {
          return true;
        }
      }
      return holders.contains(subject);
    }
  }

  private TreeCoverage(Context context) {
    for (FaultTree tree : context.all(FaultTree.class)) {
      if (Tops.of(tree).isEmpty()) {
        continue;
      }
      if (Reach.isStatic(tree, context)) {
        used.put(tree, Events.of(Reach.below(tree).stream().filter(Leaves::isLeaf).toList()));
        single.put(
            tree,
            Events.of(
                FailureLogic.of(tree, context).singlePoints().stream()
                    .map(Cause::element)
                    .toList()));
      } else {
        DynamicSinglePoints dynamic = new DynamicSinglePoints(tree, context);
        used.put(tree, Events.of(dynamic.leaves()));
        single.put(tree, Events.of(dynamic.find().stream().map(Cause::element).toList()));
      }
    }
  }

  static TreeCoverage of(Context context) {
    return context.cached(TreeCoverage.class, TreeCoverage.class, () -> new TreeCoverage(context));
  }

  boolean hasTrees() {
    return !used.isEmpty();
  }

  List<FaultTree> treesUsing(Event subject) {
    return covering(used, subject);
  }

  List<FaultTree> treesFailedBy(Event subject) {
    return covering(single, subject);
  }

  private static List<FaultTree> covering(Map<FaultTree, Events> byTree, Event subject) {
    return byTree.keySet().stream().filter(tree -> byTree.get(tree).cover(subject)).toList();
  }
}
