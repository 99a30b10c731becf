package org.ramify.analysis.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Level;
import org.ramify.model.Matrix;
import org.ramify.model.Membership;
import org.ramify.model.Variable;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Members;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Levels are numbers underneath, so a test or a matrix cannot tell two of one value apart. */
final class LevelValues {
  private LevelValues() {}

  static void check(EObject object, Evaluator values) {
    if (object instanceof Membership test && test.getSubject() instanceof Variable subject) {
      requireApart(test, subject, test.getOptions()::contains, values);
    } else if (object instanceof Matrix matrix) {
      requireApart(matrix, matrix.getRows(), level -> level, values);
      requireApart(matrix, matrix.getColumns(), level -> level, values);
    }
  }

  /** Refuses two levels of one value that are treated differently. */
  private static void requireApart(
      EObject use, Variable variable, Function<Level, Object> treatment, Evaluator values) {
    Map<Double, Level> byValue = new HashMap<>();
    for (Level level : Members.levels(variable)) {
      Level twin = byValue.putIfAbsent(values.value(level), level);
      if (twin != null && !treatment.apply(twin).equals(treatment.apply(level))) {
        throw new ModelException(
            use,
            "same-level-value",
            twin.getName()
                + " and "
                + level.getName()
                + " of "
                + Names.of(variable)
                + " have the same value, so this cannot tell them apart; give each its own");
      }
    }
  }
}
