package org.ramify.model.eval;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ramify.model.Builtin;
import org.ramify.model.BuiltinCall;

/** Keeps the first distribution built for each call, since a study draws from it in every trial. */
final class Shapes {
  private final Map<BuiltinCall, Built> built = new ConcurrentHashMap<>();

  private record Built(double[] arguments, Shape shape) {}

  Shape of(BuiltinCall call, double[] arguments) {
    Built first = built.get(call);
    if (first != null
        && first.shape.family() == call.getFunction()
        && Arrays.equals(first.arguments, arguments)) {
      return first.shape;
    }
    Shape shape = Families.of(call, arguments);
    if (first == null) {
      // These quantiles take a search, and a Sobol study asks for the same one many times in a row.
      boolean isCostly = shape.family() == Builtin.GAMMA || shape.family() == Builtin.BETA;
      built.put(call, new Built(arguments, isCostly ? shape.rememberingQuantile() : shape));
    }
    return shape;
  }
}
