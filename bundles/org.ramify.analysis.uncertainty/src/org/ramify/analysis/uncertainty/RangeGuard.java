package org.ramify.analysis.uncertainty;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.ramify.analysis.Response;
import org.ramify.analysis.check.Expected;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Expression;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;

/** Stops a study whose trial puts an input out of its range. Validation sees only the means. */
final class RangeGuard {
  private final Map<Response.Input, Expected> guarded = new LinkedHashMap<>();

  /** Guards those of a result's inputs that have a range and are at risk of leaving it. */
  RangeGuard(Response response, BiPredicate<Expression, Expected> atRisk) {
    for (Response.Input input : response.inputs()) {
      Expected.of(input.expression().eContainingFeature())
          .filter(expected -> atRisk.test(input.expression(), expected))
          .ifPresent(expected -> guarded.put(input, expected));
    }
  }

  void check(Evaluator values) {
    guarded.forEach((input, expected) -> check(input, expected, values));
  }

  private static void check(Response.Input input, Expected expected, Evaluator values) {
    double value;
    try {
      value = values.value(input.expression());
    } catch (ModelException e) {
      // An input that depends on time or state has a value only inside its analysis.
      if (e.code().equals(Evaluator.OPEN_VALUE)) {
        return;
      }
      throw e;
    }
    if (!expected.allows(value)) {
      throw new ModelException(
          input.expression(),
          "draw-out-of-range",
          "%s must be %s, but a trial drew %s; narrow what it varies by, or cut it off with min or"
                  .formatted(input.name(), expected.range(), Numbers.brief(value, 4))
              + " max");
    }
  }
}
