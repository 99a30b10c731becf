package org.ramify.analysis.check;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Assignment;
import org.ramify.model.Expression;
import org.ramify.model.Formula;
import org.ramify.model.Parameter;
import org.ramify.model.Variable;
import org.ramify.model.eval.Dimension;
import org.ramify.model.eval.Dimensions;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.eval.Members;
import org.ramify.model.source.Names;

/** Checks the dimension and the range of every value. */
final class Quantities {
  private final Consumer<Finding> findings;
  private final Dimensions dimensions = new Dimensions();
  private final Evaluator values = new Evaluator();

  Quantities(Consumer<Finding> findings) {
    this.findings = findings;
  }

  void check(EObject object) {
    // A formula has a dimension only where it is called.
    if (!(object instanceof Expression expression)
        || object.eContainer() instanceof Expression
        || object.eContainer() instanceof Formula) {
      return;
    }
    Dimension actual = dimensions.of(expression);
    Optional<Expected> expected = Expected.of(expression.eContainingFeature());
    if (expected.isPresent()) {
      if (fits(expression, actual, expected.get().dimension)) {
        checkRange(expression, expected.get());
      }
    } else if (expression.eContainer() instanceof Assignment assignment) {
      Variable target = assignment.getTarget();
      if (Members.levels(target).isEmpty()) {
        fits(expression, actual, dimensions.of(target));
      }
    } else if (expression.eContainer() instanceof Parameter) {
      values.value(expression);
    }
  }

  private boolean fits(Expression expression, Dimension actual, Dimension expected) {
    if (expected.accepts(actual) || Expressions.fitsAnyUnit(expression)) {
      return true;
    }
    findings.accept(
        Finding.error(
            expression,
            "wrong-dimension",
            what(expression)
                + " must be "
                + expected
                + ", but this is "
                + actual
                + hint(actual, expected)));
    return false;
  }

  private static String hint(Dimension actual, Dimension expected) {
    if (actual.cycles() != 0 && expected.cycles() == 0) {
      return "; convert it with the usage, as in 2e-6 per cycle * 4 cycles per h";
    } else if (actual.equals(Dimension.NONE) && expected.time() != 0) {
      return "; add a unit, such as " + (expected.time() > 0 ? "h" : "per h");
    }
    return "";
  }

  private void checkRange(Expression expression, Expected expected) {
    double value = values.value(expression);
    if (!expected.allows(value)) {
      outOfRange(expression, expected, "this is " + Numbers.brief(value));
      return;
    }
    // Tails without end are left to the study that draws from them.
    if (expected == Expected.PROBABILITY
        || expected == Expected.SHARE
        || expected == Expected.RATE) {
      values.distribution(expression).stream()
          .flatMapToDouble(d -> DoubleStream.of(d.quantile(0), d.quantile(1)))
          .filter(end -> Double.isFinite(end) && !expected.allows(end))
          .findFirst()
          .ifPresent(end -> outOfRange(expression, expected, "this can be " + Numbers.brief(end)));
    }
  }

  private void outOfRange(Expression expression, Expected expected, String actual) {
    findings.accept(
        Finding.error(
            expression,
            expected.code,
            what(expression) + " must be " + expected.range() + ", but " + actual));
  }

  private static String what(Expression expression) {
    String property =
        expression.eContainer() instanceof Assignment assignment
            ? assignment.getTarget().getName()
            : expression
                .eContainingFeature()
                .getName()
                .replaceAll("([A-Z])", " $1")
                .toLowerCase(Locale.ROOT);
    return "the " + property + " of " + Names.of(Names.owner(expression));
  }
}
