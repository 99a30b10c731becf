package org.ramify.exchange.openpsa;

import static org.ramify.model.BinaryOperator.AT_MOST;
import static org.ramify.model.BinaryOperator.DIVIDE;
import static org.ramify.model.BinaryOperator.MINUS;
import static org.ramify.model.BinaryOperator.PLUS;
import static org.ramify.model.BinaryOperator.POWER;
import static org.ramify.model.BinaryOperator.TIMES;
import static org.ramify.model.eval.Expressions.binary;
import static org.ramify.model.eval.Expressions.call;
import static org.ramify.model.eval.Expressions.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.model.Argument;
import org.ramify.model.Builtin;
import org.ramify.model.Expression;
import org.ramify.model.Formula;
import org.ramify.model.RamifyFactory;
import org.ramify.model.UnaryOperator;
import org.ramify.model.eval.Expressions;

/**
 * The built-ins of Open-PSA that the language lacks, as formulas to add to a model. A formula takes
 * each argument once, so an uncertain one is drawn once.
 */
enum StandardFormula {
  SINH("sinh", "sinh", "x"),
  COSH("cosh", "cosh", "x"),
  TANH("tanh", "tanh", "x"),
  EXPONENTIAL("exponential", "exponentialLaw", "lambda", "t"),
  GLM("GLM", "repairLaw", "q0", "lambda", "mu", "t"),
  WEIBULL("Weibull", "weibullLaw", "eta", "k", "t0", "t"),
  PERIODIC_TEST("periodic-test", "testLaw", "lambda", "tau", "theta", "t");

  private final String tag;
  private final String name;
  private final List<String> arguments;

  StandardFormula(String tag, String name, String... arguments) {
    this.tag = tag;
    this.name = name;
    this.arguments = List.of(arguments);
  }

  static Optional<StandardFormula> tagged(String tag) {
    return Arrays.stream(values()).filter(kind -> kind.tag.equals(tag)).findAny();
  }

  /** The tag of the built-in that a formula is, as long as nobody has edited it. */
  static Optional<String> tagOf(Formula formula) {
    return Arrays.stream(values())
        .filter(
            kind -> kind.name.equals(formula.getName()) && EcoreUtil.equals(kind.create(), formula))
        .map(kind -> kind.tag)
        .findAny();
  }

  int arity() {
    return arguments.size();
  }

  Formula create() {
    Formula formula = RamifyFactory.eINSTANCE.createFormula();
    formula.setName(name);
    for (String argumentName : arguments) {
      Argument argument = RamifyFactory.eINSTANCE.createArgument();
      argument.setName(argumentName);
      formula.getArguments().add(argument);
    }
    formula.setBody(body(i -> Expressions.reference(formula.getArguments().get(i))));
    return formula;
  }

  private Expression body(IntFunction<Expression> x) {
    return switch (this) {
      case SINH, COSH ->
          binary(
              binary(call(Builtin.EXP, x.apply(0)), this == SINH ? MINUS : PLUS, decay(x.apply(0))),
              DIVIDE,
              number(2));
      case TANH -> {
        Expression grown = call(Builtin.EXP, binary(number(2), TIMES, x.apply(0)));
        yield binary(number(1), MINUS, binary(number(2), DIVIDE, binary(grown, PLUS, number(1))));
      }
      case EXPONENTIAL -> failed(binary(x.apply(0), TIMES, x.apply(1)));
      case GLM -> {
        Supplier<Expression> sum = () -> binary(x.apply(1), PLUS, x.apply(2));
        Supplier<Expression> exponent = () -> binary(sum.get(), TIMES, x.apply(3));
        yield binary(
            binary(x.apply(0), TIMES, decay(exponent.get())),
            PLUS,
            binary(binary(x.apply(1), DIVIDE, sum.get()), TIMES, failed(exponent.get())));
      }
      case WEIBULL -> {
        Expression age = call(Builtin.MAX, number(0), binary(x.apply(3), MINUS, x.apply(2)));
        yield failed(binary(binary(age, DIVIDE, x.apply(0)), POWER, x.apply(1)));
      }
      case PERIODIC_TEST -> {
        Supplier<Expression> tested = () -> binary(x.apply(3), MINUS, x.apply(2));
        // A time that misses a test by no more than rounding counts as the time of that test.
        Supplier<Expression> justBefore =
            () -> binary(x.apply(3), TIMES, number(1 - FailureLaw.Tested.ROUNDING));
        Expression periods =
            call(
                Builtin.CEIL,
                binary(binary(justBefore.get(), MINUS, x.apply(2)), DIVIDE, x.apply(1)));
        Expression lastTest = binary(binary(periods, MINUS, number(1)), TIMES, x.apply(1));
        Expression exposure =
            ExpressionImport.conditional(
                binary(justBefore.get(), AT_MOST, x.apply(2)),
                x.apply(3),
                binary(tested.get(), MINUS, lastTest));
        yield failed(binary(x.apply(0), TIMES, exposure));
      }
    };
  }

  private static Expression failed(Expression hazard) {
    return binary(number(1), MINUS, decay(hazard));
  }

  private static Expression decay(Expression exponent) {
    return call(Builtin.EXP, ExpressionImport.unary(UnaryOperator.MINUS, exponent));
  }
}
