package org.ramify.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ramify.analysis.Response;
import org.ramify.analysis.check.Expected;
import org.ramify.analysis.common.Lives;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.run.InputSlot;
import org.ramify.model.Argument;
import org.ramify.model.Constant;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.Factor;
import org.ramify.model.Fit;
import org.ramify.model.Level;
import org.ramify.model.Membership;
import org.ramify.model.Parameter;
import org.ramify.model.Reference;
import org.ramify.model.Sensitivity;
import org.ramify.model.Variation;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;

/**
 * An input that a sensitivity study varies uniformly.
 *
 * @param reciprocal whether the range is that of a rate and the input an MTBF, or the reverse
 * @param group the name that its {@code vary} line gives to its inputs together, if any
 */
record VariedInput(
    Response.Input input, double low, double high, boolean reciprocal, Optional<String> group) {
  private static final Set<String> RECIPROCALS = Set.of("rate", "mtbf");
  private static final String CODE = "bad-variation";

  /**
   * The inputs that the study's {@code vary} lines name. A line for one input comes before a line
   * for every input of a kind, and that before {@code vary all}.
   */
  static List<VariedInput> all(Sensitivity study, Response response, Evaluator values) {
    Set<Expression> lives = Lives.among(response.inputs());
    List<Response.Input> inputs =
        response.inputs().stream().filter(input -> !lives.contains(input.expression())).toList();
    Map<Response.Input, Variation> chosen = new HashMap<>();
    List<Variation> broadestFirst = new ArrayList<>(study.getVariations());
    broadestFirst.sort(
        Comparator.comparingInt(v -> v.getSlot() != null ? 2 : v.getProperty() != null ? 1 : 0));
    for (Variation variation : broadestFirst) {
      List<Response.Input> named = inputs.stream().filter(namedBy(variation)).toList();
      if (named.isEmpty()
          && variation.getSlot() != null
          && response.inputs().stream().anyMatch(namedBy(variation))) {
        throw new ModelException(
            variation,
            CODE,
            "a life does not vary as a whole; give its scale a parameter, and vary that");
      } else if (named.isEmpty()) {
        throw new ModelException(
            variation,
            CODE,
            "%s reads no such number; it reads %s".formatted(response.name(), sampleOf(inputs)));
      }
      named.forEach(input -> chosen.put(input, variation));
    }
    List<VariedInput> varied =
        inputs.stream()
            .filter(chosen::containsKey)
            .map(input -> around(input, chosen.get(input), values))
            .flatMap(Optional::stream)
            .toList();
    requireIndependent(varied, chosen);
    return varied;
  }

  double quantile(double probability) {
    double value = low + (high - low) * probability;
    return reciprocal ? 1 / value : value;
  }

  String spread() {
    String range = Numbers.brief(low, 4) + " to " + Numbers.brief(high, 4);
    return reciprocal ? "1 / (" + range + ")" : range;
  }

  /** The lives that a line for every rate, or for all inputs, passes over. */
  static List<Response.Input> livesLeftOut(Sensitivity study, Response response) {
    boolean meant =
        study.getVariations().stream()
            .filter(line -> line.getSlot() == null)
            .anyMatch(
                line -> line.getProperty() == null || RECIPROCALS.contains(line.getProperty()));
    return meant
        ? response.inputs().stream().filter(input -> Lives.isStated(input.expression())).toList()
        : List.of();
  }

  /** A rate and an MTBF say the same thing, so a line for every one of either takes both. */
  private static boolean isReciprocal(Response.Input input, Variation line) {
    return line.getProperty() != null
        && input.expression().eContainer() instanceof Event
        && RECIPROCALS.equals(Set.copyOf(List.of(input.property(), line.getProperty())));
  }

  private static Predicate<Response.Input> namedBy(Variation variation) {
    if (variation.getSlot() != null) {
      List<Expression> held =
          InputSlot.resolve(variation.getSlot()).stream().flatMap(s -> s.get().stream()).toList();
      return input -> held.contains(input.expression());
    } else if (variation.getProperty() != null) {
      return input ->
          input.property().equals(variation.getProperty()) || isReciprocal(input, variation);
    }
    return VariedInput::isDatum;
  }

  /** Whether the input is a measured quantity in its own right: no count, switch or formula. */
  private static boolean isDatum(Response.Input input) {
    Expression expression = input.expression();
    boolean derived =
        Expressions.reachable(expression).stream()
            .anyMatch(
                part ->
                    part instanceof Membership
                        || part instanceof Constant
                        || part instanceof Reference use && !(use.getTarget() instanceof Argument));
    boolean quantity =
        input.owner() instanceof Parameter && !(input.owner() instanceof Fit)
            || input.owner() instanceof Level && input.owner().eContainer() instanceof Factor
            || Expected.of(expression.eContainingFeature())
                .filter(expected -> expected.allows(0.5) && expected != Expected.NUMBER)
                .isPresent();
    return quantity && !derived && !Set.of("mission", "life").contains(input.property());
  }

  private static Optional<VariedInput> around(
      Response.Input input, Variation variation, Evaluator values) {
    boolean reciprocal = isReciprocal(input, variation);
    double stated = values.value(input.expression());
    double nominal = reciprocal ? 1 / stated : stated;
    double margin =
        variation.getRelative() != null
            ? Math.abs(nominal) * values.value(variation.getRelative())
            : values.value(variation.getAbsolute());
    double low = Math.max(nominal - margin, bound(variation.getLowest(), values, -1));
    double high = Math.min(nominal + margin, bound(variation.getHighest(), values, 1));
    Optional<Expected> expected = Expected.of(input.expression().eContainingFeature());
    if (expected.isPresent()) {
      if (!expected.get().allows(0.5)) {
        throw new ModelException(
            variation, CODE, input.name() + " is a count or a switch; change it in a scenario");
      }
      low = expected.get().allows(low) ? low : 0;
      high = expected.get().allows(high) ? high : 1;
    }
    if (low < high && Double.isFinite(nominal)) {
      return Optional.of(
          new VariedInput(input, low, high, reciprocal, Optional.ofNullable(variation.getGroup())));
    } else if (variation.getSlot() == null && (nominal == 0 || Double.isInfinite(nominal))) {
      return Optional.empty();
    }
    throw new ModelException(
        variation,
        CODE,
        "%s is %s, and this leaves it no room to vary; use 'within', or widen the range"
            .formatted(input.name(), Numbers.brief(nominal, 6)));
  }

  private static double bound(Expression stated, Evaluator values, int side) {
    return values.optional(stated).orElse(side * Double.POSITIVE_INFINITY);
  }

  /** An input that is set outright would hide the inputs that it is worked out from. */
  private static void requireIndependent(
      List<VariedInput> varied, Map<Response.Input, Variation> lines) {
    Map<Expression, String> names = new HashMap<>();
    varied.forEach(v -> names.put(v.input().expression(), v.input().name()));
    for (VariedInput outer : varied) {
      for (Expression part : Expressions.reachable(outer.input().expression())) {
        if (part != outer.input().expression() && names.containsKey(part)) {
          throw new ModelException(
              lines.get(outer.input()),
              CODE,
              "%s is worked out from %s, which also varies; vary only one of them"
                  .formatted(outer.input().name(), names.get(part)));
        }
      }
    }
  }

  private static String sampleOf(List<Response.Input> inputs) {
    int shown = 12;
    return inputs.stream()
        .limit(shown)
        .map(Response.Input::name)
        .collect(Collectors.joining(", ", "", inputs.size() > shown ? " and more" : ""));
  }
}
