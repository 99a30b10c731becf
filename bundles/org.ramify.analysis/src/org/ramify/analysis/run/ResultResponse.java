package org.ramify.analysis.run;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.registry.Contribution;
import org.ramify.model.Element;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** A number that an analysis gives. */
final class ResultResponse extends TracedResponse {
  private final Contribution analysis;
  private final Element subject;
  private final Element element;
  private final Value nominal;
  private final Supplier<ToDoubleFunction<Evaluator>> function = Suppliers.memoize(this::compile);

  ResultResponse(
      Contribution analysis, Element subject, Element element, Value nominal, WorkingModel model) {
    super(model);
    this.analysis = analysis;
    this.subject = subject;
    this.element = element;
    this.nominal = nominal;
  }

  List<Finding> findings() {
    return model().result(analysis, subject).findings();
  }

  Element subject() {
    return subject;
  }

  @Override
  public String name() {
    return Names.of(element) + "." + nominal.name();
  }

  @Override
  public Value nominal() {
    return nominal;
  }

  @Override
  public double evaluate(Evaluator values) {
    return function.get().applyAsDouble(values);
  }

  private ToDoubleFunction<Evaluator> compile() {
    Optional<ToDoubleFunction<Evaluator>> fast =
        element == subject
            ? Analyses.of(analysis).compile(subject, nominal.name(), model())
            : Optional.empty();
    return fast.orElse(this::runWhole);
  }

  private double runWhole(Evaluator values) {
    Result result = Analyses.run(analysis, subject, model().forTrial(values, false));
    Optional<Value> value = Responses.pick(result, element, nominal.name());
    if (value.isEmpty()) {
      result.findings().stream().filter(Finding::isError).findFirst().ifPresent(Responses::raise);
      throw new ModelException(subject, "unknown-result", name() + " has no value for some inputs");
    }
    if (slack(value.get()) > slack(nominal)) {
      throw new ModelException(
          subject,
          "unknown-result",
          name() + " is only bounded for some inputs; fill in what it then lacks");
    }
    return value.get().number().orElseThrow();
  }

  private static double slack(Value value) {
    return value.accuracy() instanceof Accuracy.Bounded bounds
        ? bounds.upper() - bounds.lower()
        : 0;
  }
}
