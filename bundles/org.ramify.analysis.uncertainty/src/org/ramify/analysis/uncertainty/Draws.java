package org.ramify.analysis.uncertainty;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Response;
import org.ramify.analysis.check.Expected;
import org.ramify.analysis.common.Lives;
import org.ramify.analysis.uncertainty.kernel.MonteCarlo;
import org.ramify.analysis.uncertainty.kernel.Sample;
import org.ramify.analysis.uncertainty.kernel.SeededChunks;
import org.ramify.analysis.uncertainty.kernel.UncertainFunction;
import org.ramify.model.Expression;
import org.ramify.model.RamifyPackage;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;

/** Evaluates a result with every distribution that it reads drawn at random, each once a trial. */
public final class Draws {
  public static final int DEFAULT_TRIALS = 10_000;

  private final Response response;
  private final Evaluator nominal;
  private final List<Expression> distributions;
  private final Set<Expression> lives;
  private final RangeGuard guard;

  Draws(Response response, Context context) {
    this.response = response;
    this.nominal = context.evaluator();
    this.distributions = response.distributions();
    this.lives = Lives.among(response.inputs());
    Set<Expression> drawn = Set.copyOf(distributions);
    guard = new RangeGuard(response, (input, range) -> canLeave(range, input, drawn));
  }

  /** A Monte Carlo sample of a result, the same for a seed on any number of threads. */
  public static Sample sample(Response response, Context context, int trials) {
    return MonteCarlo.sample(
        new Draws(response, context).function(),
        trials,
        chunks(context, "Sampling " + response.name()));
  }

  static SeededChunks chunks(Context context, String activity) {
    return new SeededChunks(
        context.settings().seed(),
        context.settings().threads(),
        context.progress()::checkpoint,
        fraction -> context.progress().report(activity, fraction));
  }

  /** The result for some values, which must be finite. */
  static double finite(Response response, Evaluator values, EObject blamed) {
    double value = response.evaluate(values);
    if (!Double.isFinite(value)) {
      throw new ModelException(
          blamed,
          "not-finite",
          response.name()
              + " is infinite or undefined for some values of its inputs, so it has no mean or"
              + " variance; narrow the inputs, or study another result");
    }
    return value;
  }

  /** The result as a function of each distribution's cumulative probability. */
  UncertainFunction function() {
    return new UncertainFunction(
        Collections.nCopies(distributions.size(), DoubleUnaryOperator.identity()),
        () -> this::evaluate);
  }

  private double evaluate(double[] chances) {
    Map<Expression, Double> draws = new Chances(chances.length, lives);
    for (int i = 0; i < chances.length; i++) {
      draws.put(distributions.get(i), chances[i]);
    }
    Evaluator values = nominal.withDraws(draws);
    guard.check(values);
    return finite(response, values, distributions.isEmpty() ? null : distributions.get(0));
  }

  /**
   * Whether a draw might put the expression out of range. A lone distribution shows at its ends.
   */
  private boolean canLeave(Expected expected, Expression expression, Set<Expression> drawn) {
    long uncertain = Expressions.reachable(expression).stream().filter(drawn::contains).count();
    if (uncertain == 0 || expression.eContainingFeature() == RamifyPackage.Literals.ITEM__LIFE) {
      return false;
    }
    try {
      return uncertain > 1
          || nominal.distribution(expression).filter(d -> staysIn(expected, d)).isEmpty();
    } catch (ModelException dependsOnTimeOrState) {
      return true;
    }
  }

  private static boolean staysIn(Expected expected, Distribution distribution) {
    return DoubleStream.of(0x1p-53, 0.5, 1 - 0x1p-53)
        .map(distribution::quantile)
        .allMatch(expected::allows);
  }
}
