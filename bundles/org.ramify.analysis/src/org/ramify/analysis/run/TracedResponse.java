package org.ramify.analysis.run;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Response;
import org.ramify.analysis.common.Lives;
import org.ramify.model.Assignment;
import org.ramify.model.Condition;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Formula;
import org.ramify.model.Impairment;
import org.ramify.model.Row;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Names;

/** A response that learns its inputs by watching what one evaluation reads. */
abstract class TracedResponse implements Response {
  private final WorkingModel model;
  private final Supplier<Set<Expression>> read = Suppliers.memoize(this::trace);

  TracedResponse(WorkingModel model) {
    this.model = model;
  }

  WorkingModel model() {
    return model;
  }

  @Override
  public List<Input> inputs() {
    return inOrder(
            expression ->
                !(expression.eContainer() instanceof Expression)
                    && !(expression.eContainer() instanceof Formula))
        .stream()
        .map(TracedResponse::input)
        .toList();
  }

  @Override
  public List<Expression> distributions() {
    Set<Expression> asValues = new HashSet<>();
    Set<Expression> asLives = Lives.among(inputs());
    for (Expression expression : read.get()) {
      if (!asLives.contains(expression) && !asValues.contains(expression)) {
        asValues.addAll(Expressions.reachable(expression));
      }
    }
    return inOrder(e -> Expressions.isDistribution(e) && asValues.contains(e));
  }

  /** Adds what a branch not taken would read: another draw may take it. */
  private Set<Expression> trace() {
    Set<Expression> seen = ConcurrentHashMap.newKeySet();
    evaluate(
        model
            .evaluator()
            .with(
                object -> {
                  if (object instanceof Expression expression) {
                    seen.add(expression);
                  }
                  return OptionalDouble.empty();
                }));
    return new OtherBranches(model).around(seen);
  }

  private List<Expression> inOrder(Predicate<Expression> wanted) {
    List<Expression> found = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(model.everything(), false)
        .forEachRemaining(
            object -> {
              if (object instanceof Expression e && read.get().contains(e) && wanted.test(e)) {
                found.add(e);
              }
            });
    return found;
  }

  private static Input input(Expression expression) {
    Element owner = Names.owner(expression);
    EObject holder = expression.eContainer();
    String property = expression.eContainingFeature().getName();
    String last = property;
    if (holder instanceof Condition condition) {
      last = condition.getCondition().getName();
    } else if (holder instanceof Assignment assignment) {
      last = assignment.getTarget().getName();
      property = last;
    } else if (holder instanceof Row row) {
      last = Names.of(row.getSubject()) + "." + property;
    } else if (holder instanceof Impairment impairment) {
      last = impairment.getHealth().getName().toLowerCase(Locale.ROOT) + "." + property;
    }
    String name = holder == owner && "value".equals(last) ? "" : "." + last;
    return new Input(Names.of(owner) + name, owner, property, expression);
  }
}
