package org.ramify.analysis.run;

import org.ramify.analysis.Value;
import org.ramify.analysis.common.Units;
import org.ramify.model.Parameter;
import org.ramify.model.eval.Dimensions;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.Names;

/** A parameter taken as a result, so that a study or a requirement can look at any formula. */
final class ParameterResponse extends TracedResponse {

  private final Parameter parameter;

  ParameterResponse(Parameter parameter, WorkingModel model) {
    super(model);
    this.parameter = parameter;
  }

  @Override
  public String name() {
    return Names.of(parameter);
  }

  @Override
  public Value nominal() {
    return Value.of(
            parameter.getName(), Names.labelOrName(parameter), evaluate(model().evaluator()))
        .in(Units.of(new Dimensions().of(parameter)));
  }

  @Override
  public double evaluate(Evaluator values) {
    return values.value(parameter);
  }
}
