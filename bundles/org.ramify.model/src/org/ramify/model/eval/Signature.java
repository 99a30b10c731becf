package org.ramify.model.eval;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ramify.model.Argument;
import org.ramify.model.Builtin;
import org.ramify.model.BuiltinCall;
import org.ramify.model.Call;
import org.ramify.model.Formula;
import org.ramify.model.source.ModelException;

/**
 * The arguments of a built-in function.
 *
 * @param usage how a call is written
 * @param least the fewest arguments
 * @param most the most arguments
 * @param carriers which arguments have the dimension of the result; the others are pure numbers
 */
record Signature(String usage, int least, int most, IntPredicate carriers) {
  private static final int MANY = Integer.MAX_VALUE;
  private static final IntPredicate ALL = i -> true;
  private static final IntPredicate NONE = i -> false;

  private static final Signature[] ALL_SIGNATURES =
      Arrays.stream(Builtin.values()).map(Signature::describe).toArray(Signature[]::new);

  static Signature of(Builtin function) {
    return ALL_SIGNATURES[function.ordinal()];
  }

  private static Signature describe(Builtin function) {
    return switch (function) {
      case EXP, LN, LOG10, SIN, COS, TAN, FLOOR, CEIL -> new Signature("x", 1, 1, NONE);
      case SQRT, ABS -> new Signature("x", 1, 1, ALL);
      case MOD -> new Signature("x, divisor", 2, 2, ALL);
      case MIN, MAX, DISCRETE -> new Signature("a, b, ...", 1, MANY, ALL);
      case TRIANGULAR -> new Signature("lowest, likeliest, highest", 3, 3, ALL);
      case UNIFORM -> new Signature("lowest, highest", 2, 2, ALL);
      case WEIGHTED -> new Signature("value, weight, value, weight, ...", 2, MANY, i -> i % 2 == 0);
      case HISTOGRAM -> new Signature("bound, weight, bound, ...", 3, MANY, i -> i % 2 == 0);
      case NORMAL -> new Signature("mean, standard deviation", 2, 2, ALL);
      case LOGNORMAL -> new Signature("mu, sigma", 2, 2, NONE);
      case LOGNORMAL_EF -> new Signature("mean, error factor[, level]", 2, 3, i -> i == 0);
      case GAMMA -> new Signature("shape, scale", 2, 2, i -> i == 1);
      case BETA -> new Signature("alpha, beta", 2, 2, NONE);
      case WEIBULL -> new Signature("shape, scale[, shift]", 2, 3, i -> i > 0);
      case EXPONENTIAL -> new Signature("mean", 1, 1, ALL);
    };
  }

  static String nameOf(Builtin function) {
    return function == Builtin.LOGNORMAL_EF
        ? "lognormalEF"
        : function.getName().toLowerCase(Locale.ROOT);
  }

  static void check(BuiltinCall call) {
    Builtin function = call.getFunction();
    Signature signature = of(function);
    int count = call.getArguments().size();
    boolean paired = function == Builtin.WEIGHTED || function == Builtin.HISTOGRAM;
    if (count < signature.least
        || count > signature.most
        || paired && (count - signature.least) % 2 != 0) {
      throw new ModelException(
          call,
          "bad-arguments",
          "wrong number of arguments; write " + nameOf(function) + "(" + signature.usage + ")");
    }
  }

  static void check(Call call) {
    Formula formula = call.getFormula();
    if (call.getArguments().size() != formula.getArguments().size()) {
      throw new ModelException(
          call,
          "bad-arguments",
          formula.getArguments().stream()
              .map(Argument::getName)
              .collect(
                  Collectors.joining(
                      ", ", "wrong number of arguments; write " + formula.getName() + "(", ")")));
    }
  }
}
