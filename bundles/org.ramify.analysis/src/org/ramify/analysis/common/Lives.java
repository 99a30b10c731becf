package org.ramify.analysis.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramify.analysis.Response;
import org.ramify.model.Expression;
import org.ramify.model.Quantity;
import org.ramify.model.RamifyPackage;
import org.ramify.model.eval.Expressions;

/** The expressions that state a time to failure. A study neither draws nor varies them. */
public final class Lives {
  private Lives() {}

  /** Whether an expression stands after an item's {@code life}. */
  public static boolean isStated(Expression expression) {
    return expression.eContainingFeature() == RamifyPackage.Literals.ITEM__LIFE;
  }

  /** A life, and what it stands for through units and parameters, down to its distribution. */
  public static List<Expression> forms(Expression life) {
    List<Expression> forms = new ArrayList<>();
    for (Expression form = life; form != null && !forms.contains(form); ) {
      forms.add(form);
      form =
          form instanceof Quantity quantity
              ? quantity.getOperand()
              : Expressions.definition(form).orElse(null);
    }
    return forms;
  }

  /** Every form of the lives among some inputs. */
  public static Set<Expression> among(List<Response.Input> inputs) {
    return inputs.stream()
        .map(Response.Input::expression)
        .filter(Lives::isStated)
        .flatMap(life -> forms(life).stream())
        .collect(Collectors.toSet());
  }
}
