package org.ramify.analysis.availability.attitude;

import java.util.function.ToDoubleFunction;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.common.Units;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.model.BlockDiagram;
import org.ramify.model.RiskAttitude;
import org.ramify.model.eval.Dimensions;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/**
 * What a crew's utility is of: a block diagram's reliability, or any quantity.
 *
 * @param name in the result's values: {@code reliability} or {@code value}
 * @param measure its value for the model's numbers
 */
record Attribute(String name, String unit, ToDoubleFunction<Evaluator> measure) {

  static Attribute of(RiskAttitude study, Context context) {
    if (study.getSystem() == null) {
      String unit = Units.of(new Dimensions().of(study.getMeasure()));
      return new Attribute("value", unit, values -> inRange(study, values));
    }
    FailureLogic logic = FailureLogic.of(study.getSystem(), context);
    return new Attribute(
        "reliability",
        "",
        values -> {
          double hours = mission(study.getSystem(), context, values);
          return logic
              .compiled()
              .complementProbability(logic.probabilitiesWithoutRepair(values, hours));
        });
  }

  static double mission(BlockDiagram diagram, Context context, Evaluator values) {
    return Missions.hours(diagram.getMission(), context, values)
        .orElseThrow(
            () ->
                new ModelException(
                    diagram,
                    "no-mission-time",
                    "a reliability needs a mission time; add 'over 500 h', or give --time"));
  }

  String label() {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static double inRange(RiskAttitude study, Evaluator values) {
    double value = values.value(study.getMeasure());
    if (value < values.value(study.getLowest()) || value > values.value(study.getHighest())) {
      throw new ModelException(
          study.getMeasure(),
          Roster.CODE,
          "this is " + Numbers.brief(value, 6) + ", outside the range of the utility; widen it");
    }
    return value;
  }
}
