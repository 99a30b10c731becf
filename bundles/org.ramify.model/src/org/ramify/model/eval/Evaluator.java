package org.ramify.model.eval;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Expression;
import org.ramify.model.Term;

/**
 * Gives the values of expressions, in base units. A distribution stands for its mean unless a draw
 * is given for it.
 *
 * <p>An evaluator is immutable and thread-safe. It remembers the values of parameters, so make a
 * new one after changing the model. All its methods throw {@link ModelException} for an expression
 * that has no value.
 */
public final class Evaluator {
  /** The code of the fault that a value is left open, such as a variable that nothing has set. */
  public static final String OPEN_VALUE = "open-value";

  final Bindings bindings;
  final Map<? extends Expression, Double> draws;
  final OptionalDouble missionTime;
  final Shapes shapes;
  final Map<Term, Double> known = new ConcurrentHashMap<>();

  /** An evaluator of the model as written, with no mission time. */
  public Evaluator() {
    this(object -> OptionalDouble.empty(), Map.of(), OptionalDouble.empty(), new Shapes());
  }

  private Evaluator(
      Bindings bindings,
      Map<? extends Expression, Double> draws,
      OptionalDouble missionTime,
      Shapes shapes) {
    this.shapes = shapes;
    this.bindings = bindings;
    this.draws = draws;
    this.missionTime = missionTime;
  }

  /** This evaluator with more bindings, which are asked first. */
  public Evaluator with(Bindings first) {
    Bindings then = bindings;
    return new Evaluator(
        object -> {
          OptionalDouble value = first.valueOf(object);
          return value.isPresent() ? value : then.valueOf(object);
        },
        draws,
        missionTime,
        shapes);
  }

  /** This evaluator with fixed values for some expressions or terms. */
  public Evaluator withValues(Map<? extends EObject, Double> values) {
    return with(
        object -> {
          Double value = values.get(object);
          return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        });
  }

  /** This evaluator with each given distribution at its quantile for a number in (0, 1). */
  public Evaluator withDraws(Map<? extends Expression, Double> chances) {
    return new Evaluator(bindings, chances, missionTime, shapes);
  }

  /** This evaluator with {@code missionTime} standing for the given hours. */
  public Evaluator at(double hours) {
    return new Evaluator(bindings, draws, OptionalDouble.of(hours), shapes);
  }

  /** The value of an expression; never NaN. */
  public double value(Expression expression) {
    return new Evaluation(this).value(expression);
  }

  /** The value of a parameter, a level or a bound variable. */
  public double value(Term term) {
    return new Evaluation(this).term(term, term);
  }

  /** The value of an expression that may be null. */
  public OptionalDouble optional(Expression expression) {
    return expression == null ? OptionalDouble.empty() : OptionalDouble.of(value(expression));
  }

  /** Whether a condition holds. */
  public boolean holds(Expression condition) {
    return value(condition) != 0;
  }

  /**
   * The distribution that an expression is, seen through parameters and units; empty if it is
   * anything else. This is how a {@code life} is read.
   */
  public Optional<Distribution> distribution(Expression expression) {
    return new Evaluation(this).distribution(expression).map(Distribution.class::cast);
  }
}
