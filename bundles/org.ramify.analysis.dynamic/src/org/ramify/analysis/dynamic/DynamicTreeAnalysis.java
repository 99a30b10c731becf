package org.ramify.analysis.dynamic;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.common.InnerSimulation;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.dynamic.kernel.Effort;
import org.ramify.analysis.faulttree.Reach;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Dynamic fault trees: unreliability, mean time to failure and the likeliest sequences. */
public final class DynamicTreeAnalysis implements Analysis {

  @Override
  public boolean appliesTo(Element subject, Context context) {
    return !Reach.isStatic((FaultTree) subject, context);
  }

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    try (Threads threads = new Threads(context.settings().threads())) {
      new DynamicRun((FaultTree) subject, context, result)
          .run(effort(context).withWorkers(threads));
    }
  }

  @Override
  public Optional<ToDoubleFunction<Evaluator>> compile(
      Element subject, String value, Context context) {
    FaultTree tree = (FaultTree) subject;
    boolean timed = context.missionTime(tree.getMission()).isPresent();
    if (!value.equals("mttf") && !(value.equals("probability") && timed)) {
      return Optional.empty();
    }
    DynamicLogic logic = DynamicLogic.of(tree, context);
    Effort effort = effort(context).withTrials(InnerSimulation.TRIALS, InnerSimulation.PRECISION);
    if (value.equals("mttf")) {
      return Optional.of(
          values ->
              logic
                  .solve(values, 0, effort)
                  .meanTimeToFailure()
                  .orElseThrow(
                      () ->
                          new ModelException(
                              tree,
                              "no-mttf",
                              Names.of(tree) + " has negations, so it has no mean time to failure"))
                  .value());
    }
    return Optional.of(
        values -> {
          double hours = Missions.hours(tree.getMission(), context, values).orElseThrow();
          if (!(hours >= 0 && Double.isFinite(hours))) {
            throw new ModelException(
                tree,
                "out-of-range",
                "the mission time of "
                    + Names.of(tree)
                    + " reaches "
                    + hours
                    + " h; keep it finite and 0 or more");
          }
          return DynamicRun.reported(logic.solve(values.at(hours), hours, effort).probability());
        });
  }

  private static Effort effort(Context context) {
    Effort usual = Effort.standard(context.settings().seed(), context.progress()::checkpoint);
    Effort effort = usual.withMostStates(option(context, "states", 0, usual.mostStates()));
    boolean fixedTrials = context.settings().options().containsKey("trials");
    return fixedTrials ? effort.withTrials(option(context, "trials", 10_000, 0), 0) : effort;
  }

  private static int option(Context context, String key, int least, int usual) {
    String text = context.settings().options().get(key);
    Integer number = text == null ? Integer.valueOf(usual) : Ints.tryParse(text);
    if (number == null || number < least) {
      throw new ModelException(
          context.inputs().get(0),
          "bad-option",
          "--option " + key + "=" + text + " needs a whole number of " + least + " or more");
    }
    return number;
  }
}
