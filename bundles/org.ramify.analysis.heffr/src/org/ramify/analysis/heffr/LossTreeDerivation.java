package org.ramify.analysis.heffr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Logics;
import org.ramify.analysis.heffr.kernel.Behaviour;
import org.ramify.analysis.heffr.kernel.Fault;
import org.ramify.analysis.heffr.kernel.LossCauses;
import org.ramify.analysis.heffr.kernel.Scenario;
import org.ramify.analysis.heffr.kernel.TimingCheck;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.analysis.run.Derivation;
import org.ramify.model.ConstantKind;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.Function;
import org.ramify.model.Gate;
import org.ramify.model.Health;
import org.ramify.model.Heffr;
import org.ramify.model.HouseEvent;
import org.ramify.model.Logic;
import org.ramify.model.RamifyFactory;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Fills a fault tree with the minimal combinations of modes that lose a function. */
public final class LossTreeDerivation implements Derivation {
  private static final RamifyFactory FACTORY = RamifyFactory.eINSTANCE;
  private static final String BOUND = "tree-is-bound";

  /**
   * More inputs than this are grouped under gates of their own, to keep lines and drawings legible.
   */
  private static final int MAX_PLAIN_INPUTS = 6;

  @Override
  public boolean appliesTo(Element element) {
    return element instanceof FaultTree tree && tree.getSource() instanceof Function;
  }

  @Override
  public void derive(Element element, Context context, Consumer<Finding> findings) {
    FaultTree tree = (FaultTree) element;
    Function function = (Function) tree.getSource();
    CompiledSystem system = system(tree, function, context);
    int position = system.scope().functions().indexOf(function);
    Runnable checkpoint = context.progress()::checkpoint;
    LossCauses causes =
        CompiledSystem.located(
            tree, () -> new LossCauses(system.behaviour(), position, checkpoint));
    List<List<Fault>> cutSets = CompiledSystem.located(tree, causes::cutSets);
    if (cutSets.contains(List.of())) {
      throw new ModelException(
          tree,
          "failed-at-start",
          function.getName()
              + " is lost with no fault at all; correct its rule or the start values");
    }
    addGates(tree, function, system, cutSets);
    UnusedData.check(tree, system, findings);
    if (tree.getMission() == null
        && tree.getStudy() instanceof Heffr study
        && study.getLife() != null) {
      tree.setMission(EcoreUtil.copy(study.getLife()));
    }
    if (system.adjustable().stream()
        .flatMap(number -> Expressions.reachable(number).stream())
        .anyMatch(Expressions::isDistribution)) {
      findings.accept(
          Finding.warning(
              tree,
              "uncertain-rule",
              "a behaviour rule holds an uncertain number, and "
                  + Names.of(tree)
                  + " is derived at its mean; compare other values as scenarios"));
    }
    TimingCheck timing = new TimingCheck(system.behaviour(), position, cutSets, checkpoint);
    CompiledSystem.located(tree, () -> caveats(tree, system.behaviour(), causes, timing))
        .forEach(findings);
  }

  private static CompiledSystem system(FaultTree tree, Function function, Context context) {
    if (function.getImpairments().stream().noneMatch(rule -> rule.getHealth() == Health.LOST)) {
      throw new ModelException(
          tree,
          "not-derivable",
          function.getName() + " has no 'lost when' rule to derive a tree from; give it one");
    }
    if (tree.getStudy() == null) {
      return CompiledSystem.behind(function, context);
    }
    if (tree.getStudy() instanceof Heffr study
        && CompiledSystem.of(study, context).scope().functions().contains(function)) {
      return CompiledSystem.of(study, context);
    }
    throw new ModelException(
        tree,
        "not-derivable",
        Names.of(tree.getStudy())
            + " is no heffr study that follows "
            + function.getName()
            + "; name another, or leave out 'in'");
  }

  private static void addGates(
      FaultTree tree, Function function, CompiledSystem system, List<List<Fault>> cutSets) {
    Gate top = gate(tree, "top", "Lost: " + Names.labelOrName(function));
    Map<Integer, List<Logic>> byOrder = new TreeMap<>();
    List<Gate> combinations = new ArrayList<>();
    for (List<Fault> cutSet : cutSets) {
      List<Logic> modes =
          cutSet.stream().map(fault -> Logics.reference(system.mode(fault))).toList();
      Logic input = Logics.all(modes);
      if (modes.size() > 1 && cutSets.size() > 1) {
        Gate combination = Logics.gate("Cut" + (combinations.size() + 1), null);
        combination.setLogic(input);
        combinations.add(combination);
        input = Logics.reference(combination);
      }
      byOrder.computeIfAbsent(cutSet.size(), order -> new ArrayList<>()).add(input);
    }
    List<Logic> inputs = new ArrayList<>();
    byOrder.forEach(
        (order, sets) -> {
          if (cutSets.size() <= MAX_PLAIN_INPUTS || byOrder.size() == 1) {
            inputs.addAll(sets);
          } else {
            Gate group =
                gate(
                    tree,
                    "Order" + order,
                    order == 1 ? "One fault alone" : order + " faults together");
            group.setLogic(Logics.any(sets));
            inputs.add(Logics.reference(group));
          }
        });
    if (inputs.isEmpty()) {
      HouseEvent never = FACTORY.createHouseEvent();
      never.setName("NoCause");
      never.setLabel("No combination of held faults loses the function");
      never.setValue(Expressions.constant(ConstantKind.FALSE));
      tree.getMembers().add(never);
      inputs.add(Logics.reference(never));
    }
    top.setLogic(Logics.any(inputs));
    tree.getMembers().addAll(combinations);
  }

  private static Gate gate(FaultTree tree, String name, String label) {
    Gate gate = Logics.gate(name, label);
    tree.getMembers().add(gate);
    return gate;
  }

  /** Where the static tree and the behaviour part ways, each with an example. */
  private static List<Finding> caveats(
      FaultTree tree, Behaviour behaviour, LossCauses causes, TimingCheck timing) {
    String name = Names.of(tree);
    String function = tree.getSource().getName();
    List<Finding> caveats = new ArrayList<>();
    if (causes.cutSets().isEmpty()) {
      caveats.add(
          Finding.warning(
              tree,
              "no-cut-sets",
              "no combination of held faults loses " + function + "; check its 'lost when' rule"));
    }
    causes
        .masking()
        .ifPresent(
            faults ->
                caveats.add(
                    Finding.info(
                        tree,
                        BOUND,
                        name
                            + " overstates the loss where one fault masks another: "
                            + faults.stream()
                                .map(f -> f.name(behaviour))
                                .collect(Collectors.joining(" + "))
                            + " holds a cut set, yet "
                            + function
                            + " survives it")));
    TimingCheck.Verdict over = timing.cutSetWithoutLoss();
    over.example()
        .ifPresent(
            example ->
                caveats.add(
                    Finding.info(
                        tree,
                        BOUND,
                        name
                            + " overstates the loss where order matters: "
                            + function
                            + " survives "
                            + quote(example, behaviour)
                            + ", which is a cut set")));
    TimingCheck.Verdict under = timing.lossWithoutCutSet();
    under
        .example()
        .ifPresent(
            example ->
                caveats.add(
                    Finding.warning(
                        tree,
                        "tree-misses-sequences",
                        name
                            + " can understate the loss: "
                            + quote(example, behaviour)
                            + " loses "
                            + function
                            + " at step "
                            + example.lastStep()
                            + " and holds no cut set; a heffr study counts"
                            + " such sequences")));
    if (!over.decided() || !under.decided()) {
      caveats.add(
          Finding.info(
              tree,
              "timing-not-checked",
              function
                  + " has too many sequences of modes to try them all, so "
                  + name
                  + " is exact only for faults that arrive together and stay"));
    }
    return caveats;
  }

  private static String quote(Scenario example, Behaviour behaviour) {
    return "the sequence \"" + example.describe(behaviour) + "\"";
  }
}
