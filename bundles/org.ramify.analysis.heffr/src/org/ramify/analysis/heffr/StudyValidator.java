package org.ramify.analysis.heffr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Validator;
import org.ramify.analysis.heffr.kernel.Behaviour;
import org.ramify.analysis.heffr.kernel.Health;
import org.ramify.analysis.heffr.kernel.ModeKind;
import org.ramify.analysis.heffr.kernel.Simulation;
import org.ramify.analysis.heffr.kernel.Transitions;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.model.CommonCause;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Function;
import org.ramify.model.Heffr;
import org.ramify.model.Mode;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.Names;

/** Checks the behaviour that a study follows, without generating a scenario. */
public final class StudyValidator implements Validator {
  @Override
  public void check(Element element, Context context, Consumer<Finding> findings) {
    Heffr study = (Heffr) element;
    CompiledSystem system = CompiledSystem.of(study, context);
    Simulation start = CompiledSystem.located(study, () -> new Simulation(system.behaviour()));
    for (int f = 0; f < system.scope().functions().size(); f++) {
      checkFunction(system.scope().functions().get(f), start.health(f), findings);
    }
    Transitions moves = new Transitions(system.behaviour());
    for (int c = 0; c < system.scope().components().size(); c++) {
      checkModes(system, c, moves, findings);
    }
    UnusedData.check(study, system, findings);
    checkCommonCauses(study, system, context, findings);
    study.getReplays().forEach(replay -> Replays.events(replay, system, moves));
  }

  private static void checkCommonCauses(
      Heffr study, CompiledSystem system, Context context, Consumer<Finding> findings) {
    List<Component> components = system.scope().components();

    for (CommonCause group : context.all(CommonCause.class)) {
      if (group.getEvents().stream()
          .anyMatch(
              event ->
                  components.contains(event)
                      || event instanceof Mode && components.contains(event.eContainer()))) {
        findings.accept(
            Finding.info(
                study,
                "independent-failures",
                Names.of(study)
                    + " treats all failures as independent, so it leaves out the common cause "
                    + Names.of(group)
                    + "; a derived fault tree counts it"
                    + (group.getEvents().stream().anyMatch(Component.class::isInstance)
                        ? " once it is a group of modes"
                        : "")));
      }
    }
  }

  private static void checkFunction(Function function, Health atStart, Consumer<Finding> findings) {
    if (atStart != Health.OPERATING) {
      String message =
          function.getName()
              + " is "
              + atStart.label()
              + " before anything has happened; correct its rule or the start values";
      findings.accept(
          atStart == Health.LOST && function.isCritical()
              ? Finding.error(function, "failed-at-start", message)
              : Finding.warning(function, "failed-at-start", message));
    }
  }

  private static void checkModes(
      CompiledSystem system, int c, Transitions moves, Consumer<Finding> findings) {
    Behaviour.Component component = system.behaviour().components().get(c);
    List<Integer> reached = new ArrayList<>(List.of(component.start()));
    for (int at = 0; at < reached.size(); at++) {
      for (int to = 0; to < component.modes().size(); to++) {
        if (!reached.contains(to) && moves.allows(c, reached.get(at), to)) {
          reached.add(to);
        }
      }
    }
    List<Mode> modes = FailureData.modes(system.scope().components().get(c));
    for (int m = 0; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      if (!reached.contains(m)) {
        findings.accept(
            Finding.warning(
                mode,
                "unreachable-mode",
                "nothing leads to "
                    + Names.of(mode)
                    + ", so no scenario holds it; give it a rule in the component's sequence"));
      } else if (component.kind(m) != ModeKind.HARDWARE && !moves.allows(c, m, m)) {
        findings.accept(
            Finding.warning(
                mode,
                "fleeting-mode",
                "no combination of outcomes keeps "
                    + Names.of(mode)
                    + ", so it ends whenever another component changes; add a rule that keeps it"));
      }
    }
  }
}
