package org.ramify.model.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Binary;
import org.ramify.model.Builtin;
import org.ramify.model.BuiltinCall;
import org.ramify.model.Call;
import org.ramify.model.Constant;
import org.ramify.model.Expression;
import org.ramify.model.Level;
import org.ramify.model.Membership;
import org.ramify.model.Parameter;
import org.ramify.model.Quantity;
import org.ramify.model.Reference;
import org.ramify.model.Term;
import org.ramify.model.UnaryOperator;
import org.ramify.model.Variable;
import org.ramify.model.impl.BinaryImpl;
import org.ramify.model.impl.BuiltinCallImpl;
import org.ramify.model.impl.CallImpl;
import org.ramify.model.impl.ConditionalImpl;
import org.ramify.model.impl.MembershipImpl;
import org.ramify.model.impl.NumberLiteralImpl;
import org.ramify.model.impl.QuantityImpl;
import org.ramify.model.impl.ReferenceImpl;
import org.ramify.model.impl.UnaryImpl;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** One walk over an expression. */
final class Evaluation {
  static final int MAX_DEPTH = 1000;
  static final int MAX_STEPS = 1_000_000;

  private final Evaluator evaluator;
  private Map<Term, Double> arguments = Map.of();
  private int depth;
  private int steps;

  Evaluation(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  double value(Expression expression) {
    OptionalDouble bound = evaluator.bindings.valueOf(expression);
    if (bound.isPresent()) {
      return bound.getAsDouble();
    }
    enter(expression);
    double value = compute(expression);
    depth--;
    if (Double.isNaN(value)) {
      throw new ModelException(
          expression, "not-a-number", "this has no value, as 0 / 0 or ln(-1) has none");
    }
    return value;
  }

  static ModelException tooLarge(EObject where) {
    return new ModelException(
        where,
        "too-large",
        "this nests deeper than 1,000 levels or takes more than a million steps; simplify it");
  }

  private void enter(Expression expression) {
    if (++depth > MAX_DEPTH || ++steps > MAX_STEPS) {
      throw tooLarge(expression);
    }
  }

  /** Tests for classes: Java 17 caches tests for interfaces in a field that threads fight over. */
  private double compute(Expression expression) {
    if (expression instanceof NumberLiteralImpl literal) {
      return literal.getValue();
    } else if (expression instanceof QuantityImpl quantity) {
      return Unit.parse(quantity.getUnit()).toBase(value(quantity.getOperand()));
    } else if (expression instanceof ReferenceImpl reference) {
      return term(reference.getTarget(), reference);
    } else if (expression instanceof BinaryImpl binary) {
      return binary(binary);
    } else if (expression instanceof UnaryImpl unary) {
      double operand = value(unary.getOperand());
      return unary.getOperator() == UnaryOperator.MINUS ? 0 - operand : truth(operand == 0);
    } else if (expression instanceof ConditionalImpl choice) {
      return value(
          value(choice.getCondition()) != 0 ? choice.getWhenTrue() : choice.getWhenFalse());
    } else if (expression instanceof BuiltinCallImpl call) {
      return builtin(call);
    } else if (expression instanceof CallImpl call) {
      return call(call);
    } else if (expression instanceof MembershipImpl membership) {
      return truth(isMember(membership) != membership.isNegated());
    }
    return switch (((Constant) expression).getKind()) {
      case TRUE -> 1;
      case FALSE -> 0;
      case INFINITY -> Double.POSITIVE_INFINITY;
      case MISSION_TIME ->
          evaluator.missionTime.orElseThrow(
              () ->
                  open(
                      expression,
                      "no mission time is known here; only the numbers of an event can use it, in a tree or diagram with 'over'"));
    };
  }

  double term(Term term, EObject use) {
    if (arguments.containsKey(term)) {
      return arguments.get(term);
    }
    OptionalDouble bound = evaluator.bindings.valueOf(term);
    if (bound.isPresent()) {
      return bound.getAsDouble();
    }
    Double known = evaluator.known.get(term);
    if (known != null) {
      return known;
    }
    double value;
    if (term instanceof Parameter parameter && parameter.getValue() != null) {
      value = value(parameter.getValue());
    } else if (term instanceof Level level) {
      value =
          level.getValue() != null
              ? value(level.getValue())
              : ((Variable) level.eContainer()).getLevels().indexOf(level);
    } else {
      throw open(use, Names.of(term) + " has no value here");
    }
    evaluator.known.put(term, value);
    return value;
  }

  Optional<Shape> distribution(Expression expression) {
    // Asked for the sake of bindings that record what is read.
    evaluator.bindings.valueOf(expression);
    enter(expression);
    if (expression instanceof Quantity quantity) {
      double factor = Unit.parse(quantity.getUnit()).toBase(1);
      return distribution(quantity.getOperand()).map(shape -> shape.scaledBy(factor));
    } else if (expression instanceof Reference reference
        && reference.getTarget() instanceof Parameter parameter) {
      if (parameter.getValue() == null) {
        throw open(reference, Names.of(parameter) + " has no value here");
      }
      return distribution(parameter.getValue());
    } else if (expression instanceof BuiltinCall call && Expressions.isDistribution(call)) {
      Signature.check(call);
      return Optional.of(evaluator.shapes.of(call, values(call.getArguments())));
    }
    return Optional.empty();
  }

  private boolean isMember(Membership membership) {
    if (membership.isPast() || !(membership.getSubject() instanceof Variable variable)) {
      throw open(membership, Names.of(membership.getSubject()) + " has no state here");
    }
    double value = term(variable, membership);
    return membership.getOptions().stream()
        .anyMatch(option -> option instanceof Level level && term(level, membership) == value);
  }

  private double binary(Binary binary) {
    double left = value(binary.getLeft());
    Expression right = binary.getRight();
    return switch (binary.getOperator()) {
      case PLUS -> left + value(right);
      case MINUS ->
          left == 1 && isExponential(right)
              ? complementOf((BuiltinCall) right)
              : left - value(right);
      case TIMES -> left * value(right);
      case DIVIDE -> left / value(right);
      case POWER -> Math.pow(left, value(right));
      case LESS -> truth(left < value(right));
      case AT_MOST -> truth(left <= value(right));
      case GREATER -> truth(left > value(right));
      case AT_LEAST -> truth(left >= value(right));
      case EQUAL -> truth(left == value(right));
      case UNEQUAL -> truth(left != value(right));
      case AND -> truth(left != 0 && value(right) != 0);
      case OR -> truth(left != 0 || value(right) != 0);
    };
  }

  private static boolean isExponential(Expression expression) {
    return expression instanceof BuiltinCall call && call.getFunction() == Builtin.EXP;
  }

  /** 1 - exp(x) is the usual form of a small probability, whose digits a subtraction would lose. */
  private double complementOf(BuiltinCall exponential) {
    Signature.check(exponential);
    OptionalDouble bound = evaluator.bindings.valueOf(exponential);
    return bound.isPresent()
        ? 1 - bound.getAsDouble()
        : 0 - Math.expm1(value(exponential.getArguments().get(0)));
  }

  private double call(Call call) {
    Signature.check(call);
    double[] values = values(call.getArguments());
    Map<Term, Double> outer = arguments;
    arguments = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      arguments.put(call.getFormula().getArguments().get(i), values[i]);
    }
    double result = value(call.getFormula().getBody());
    arguments = outer;
    return result;
  }

  private double builtin(BuiltinCall call) {
    Signature.check(call);
    double[] x = values(call.getArguments());
    return switch (call.getFunction()) {
      case EXP -> Math.exp(x[0]);
      case LN -> Math.log(x[0]);
      case LOG10 -> Math.log10(x[0]);
      case SQRT -> Math.sqrt(x[0]);
      case ABS -> Math.abs(x[0]);
      case FLOOR -> Math.floor(x[0]);
      case CEIL -> Math.ceil(x[0]);
      case MIN -> Arrays.stream(x).min().orElseThrow();
      case MAX -> Arrays.stream(x).max().orElseThrow();
      case MOD -> x[0] % x[1];
      case SIN -> Math.sin(x[0]);
      case COS -> Math.cos(x[0]);
      case TAN -> Math.tan(x[0]);
      default -> {
        Shape shape = evaluator.shapes.of(call, x);
        Double draw = evaluator.draws.get(call);
        yield draw == null ? shape.mean() : shape.quantile(draw);
      }
    };
  }

  private double[] values(List<Expression> expressions) {
    double[] values = new double[expressions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(expressions.get(i));
    }
    return values;
  }

  private static ModelException open(EObject where, String message) {
    return new ModelException(where, Evaluator.OPEN_VALUE, message);
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
