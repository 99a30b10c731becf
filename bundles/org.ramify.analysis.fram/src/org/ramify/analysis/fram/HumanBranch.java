package org.ramify.analysis.fram;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.run.Derivation;
import org.ramify.model.BasicEvent;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.FaultTree;
import org.ramify.model.Fram;
import org.ramify.model.Function;
import org.ramify.model.Gate;
import org.ramify.model.RamifyFactory;
import org.ramify.model.Task;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Derives a tree's human branch from a FRAM study: the OR of the tasks that perform its human
 * functions in scope (Costantino et al. 2024). A function that no task performs is an event with no
 * number, so that the tree gives no probability rather than one that is too low.
 */
public final class HumanBranch implements Derivation {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;

  @Override
  public boolean appliesTo(Element element) {
    return ((FaultTree) element).getSource() instanceof Fram;
  }

  @Override
  public void derive(Element element, Context context, Consumer<Finding> findings) {
    FaultTree tree = (FaultTree) element;
    Fram study = (Fram) tree.getSource();
    Gate top = Logics.gate("top", null);
    List<Element> members = new ArrayList<>(List.of(top));
    Set<Event> events = new LinkedHashSet<>();
    for (Function function : FramModel.humanFunctions(study, context)) {
      List<Task> tasks = FramModel.tasksPerforming(function, context);
      events.addAll(tasks);
      if (tasks.isEmpty()) {
        BasicEvent unrated = FACTORY.createBasicEvent();
        unrated.setName(freeName(function.getName() + "Fails", members));
        unrated.setLabel(function.getLabel());
        members.add(unrated);
        events.add(unrated);
      }
    }
    if (events.isEmpty()) {
      throw new ModelException(
          tree,
          "not-derivable",
          Names.of(study)
              + " has no human function in scope; mark one 'human' and not 'background'");
    }
    top.setLogic(Logics.any(events.stream().map(Logics::reference).toList()));
    tree.getMembers().addAll(members);
  }

  private static String freeName(String wanted, List<Element> members) {
    boolean taken = members.stream().anyMatch(member -> member.getName().equals(wanted));
    return taken ? freeName(wanted + "_", members) : wanted;
  }
}
