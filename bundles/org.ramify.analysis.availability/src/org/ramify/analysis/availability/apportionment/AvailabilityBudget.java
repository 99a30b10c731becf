package org.ramify.analysis.availability.apportionment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ramify.analysis.Context;
import org.ramify.analysis.availability.kernel.Priorities;
import org.ramify.analysis.availability.kernel.SeriesRule;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Apportionment;
import org.ramify.model.Component;
import org.ramify.model.source.ModelException;

/** A goal shared out among subsystems. The lines of those with a fixed budget come last. */
record AvailabilityBudget(Goal goal, SeriesRule rule, Priorities priorities, List<Line> lines) {

  /**
   * One subsystem's budget.
   *
   * @param downtimeRatio hours down for each hour up
   * @param mtbf empty for a fixed budget, and where the system has none
   */
  record Line(Component subsystem, double availability, double downtimeRatio, OptionalDouble mtbf) {
    OptionalDouble mttr() {
      return mtbf.stream().map(hours -> hours * downtimeRatio).findAny();
    }
  }

  /** The budget in the apportionment's own convention. Empty until an expert has answered. */
  static Optional<AvailabilityBudget> of(Apportionment study, Context context) {
    Panel panel = Panel.of(study, context);
    Optional<Goal> goal = Goal.of(study, context);
    SeriesRule rule = SeriesRule.valueOf(study.getConvention().name());
    if (goal.isPresent() && !leavesRoom(study, goal.get(), rule, context)) {
      throw new ModelException(
          study.getFixed().get(0),
          "fixed-budgets",
          "the fixed budgets alone give %s, which misses the goal of %s; raise them"
              .formatted(
                  Numbers.percent(rule.combine(fixed(study, context))),
                  Numbers.percent(goal.get().availability())));
    }
    return goal.flatMap(g -> panel.aggregate().map(p -> share(study, g, rule, p, context)));
  }

  /** The same goal and weights in the other convention, if the fixed budgets allow it. */
  Optional<AvailabilityBudget> inOtherConvention(Apportionment study, Context context) {
    SeriesRule other = rule == SeriesRule.STOPPING ? SeriesRule.PRODUCT : SeriesRule.STOPPING;
    return leavesRoom(study, goal, other, context)
        ? Optional.of(share(study, goal, other, priorities, context))
        : Optional.empty();
  }

  /** The availabilities that one expert's priorities would give the subsystems that share. */
  double[] accordingTo(Priorities view) {
    int sharing = view.failure().length;
    double[] fixed = lines.stream().skip(sharing).mapToDouble(Line::availability).toArray();
    return view.allocate(goal.availability(), fixed, rule).stream()
        .mapToDouble(Priorities.Allocation::availability)
        .toArray();
  }

  private static AvailabilityBudget share(
      Apportionment study, Goal goal, SeriesRule rule, Priorities priorities, Context context) {
    double[] fixed = fixed(study, context);
    List<Line> lines = new ArrayList<>();
    for (Priorities.Allocation share : priorities.allocate(goal.availability(), fixed, rule)) {
      double failureWeight = priorities.failure()[lines.size()];
      lines.add(
          new Line(
              Panel.of(study, context).subsystems().get(lines.size()),
              share.availability(),
              share.downtimeRatio(),
              goal.mtbf().stream().map(hours -> hours / failureWeight).findAny()));
    }
    for (int i = 0; i < fixed.length; i++) {
      Component subsystem = study.getFixed().get(i).getComponent();
      lines.add(new Line(subsystem, fixed[i], (1 - fixed[i]) / fixed[i], OptionalDouble.empty()));
    }
    return new AvailabilityBudget(goal, rule, priorities, lines);
  }

  private static boolean leavesRoom(
      Apportionment study, Goal goal, SeriesRule rule, Context context) {
    return rule.meets(goal.availability(), fixed(study, context));
  }

  private static double[] fixed(Apportionment study, Context context) {
    return study.getFixed().stream()
        .mapToDouble(budget -> context.evaluator().value(budget.getValue()))
        .toArray();
  }
}
