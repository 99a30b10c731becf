package org.ramify.analysis.common;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.ramify.model.Assignment;
import org.ramify.model.Binary;
import org.ramify.model.BinaryOperator;
import org.ramify.model.BuiltinCall;
import org.ramify.model.Call;
import org.ramify.model.Combination;
import org.ramify.model.Conditional;
import org.ramify.model.Element;
import org.ramify.model.EventReference;
import org.ramify.model.Expression;
import org.ramify.model.Level;
import org.ramify.model.Membership;
import org.ramify.model.Operator;
import org.ramify.model.Quantity;
import org.ramify.model.RatingTable;
import org.ramify.model.Rule;
import org.ramify.model.Slot;
import org.ramify.model.Term;
import org.ramify.model.Unary;
import org.ramify.model.UnaryOperator;
import org.ramify.model.source.Names;

/** Short, one-line descriptions of the unnamed parts of a model, close to how they are written. */
public final class ModelText {
  private static final List<String> SYMBOLS =
      List.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or");

  private ModelText() {}

  /** Describes a value of any feature: an object, a list, a number or a text. */
  public static String of(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(ModelText::of).collect(Collectors.joining(", "));
    } else if (value instanceof Level
        || value instanceof Term term && term.eContainer() instanceof RatingTable) {
      return ((Element) value).getName();
    } else if (value instanceof Element element) {
      return Names.of(element);
    } else if (value instanceof Expression expression) {
      return expression(expression);
    } else if (value instanceof EObject object) {
      return part(object);
    } else if (value instanceof Enumerator literal) {
      return literal.getName().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
    return value instanceof Double number ? Numbers.brief(number, 15) : String.valueOf(value);
  }

  /** How an operator is written. */
  public static String symbol(BinaryOperator operator) {
    return SYMBOLS.get(operator.getValue());
  }

  private static String expression(Expression expression) {
    if (expression instanceof Quantity quantity) {
      return inner(quantity.getOperand())
          + ("%".equals(quantity.getUnit()) ? "" : " ")
          + quantity.getUnit();
    } else if (expression instanceof Binary binary) {
      return side(binary, binary.getLeft())
          + " "
          + symbol(binary.getOperator())
          + " "
          + side(binary, binary.getRight());
    } else if (expression instanceof Unary unary) {
      return (unary.getOperator() == UnaryOperator.MINUS ? "-" : "not ")
          + inner(unary.getOperand());
    } else if (expression instanceof BuiltinCall call) {
      return of(call.getFunction()) + "(" + of(call.getArguments()) + ")";
    } else if (expression instanceof Call call) {
      return of(call.getFormula()) + "(" + of(call.getArguments()) + ")";
    } else if (expression instanceof Conditional choice) {
      return "if "
          + of(choice.getCondition())
          + " then "
          + of(choice.getWhenTrue())
          + " else "
          + of(choice.getWhenFalse());
    } else if (expression instanceof Membership test) {
      return of(test.getSubject())
          + (test.isPast() ? " was " : " is ")
          + (test.isNegated() ? "not " : "")
          + test.getOptions().stream().map(Element::getName).collect(Collectors.joining(" | "));
    }
    return of(expression.eGet(expression.eClass().getEAllStructuralFeatures().get(0)));
  }

  private static String part(EObject object) {
    if (object instanceof Slot slot) {
      return of(slot.getElement()) + (slot.getProperty() == null ? "" : "." + slot.getProperty());
    } else if (object instanceof EventReference input) {
      return Names.within(input.getEvent(), Names.owner(Names.owner(input).eContainer()));
    } else if (object instanceof Rule rule) {
      return (rule.getCondition() == null
              ? "otherwise "
              : "when " + of(rule.getCondition()) + " then ")
          + of(rule.getResult());
    } else if (object instanceof Assignment assignment) {
      return assignment.getTarget().getName() + " = " + of(assignment.getValue());
    } else if (object instanceof Combination gate && gate.getProbability() == null) {
      return switch (gate.getOperator()) {
        case AND, OR, XOR ->
            gate.getInputs().stream()
                .map(ModelText::inner)
                .collect(Collectors.joining(" " + of(gate.getOperator()) + " "));
        case AT_LEAST -> gate.getLeast() + " of (" + of(gate.getInputs()) + ")";
        case BETWEEN ->
            gate.getLeast() + " to " + gate.getMost() + " of (" + of(gate.getInputs()) + ")";
        default -> of(gate.getOperator()) + "(" + of(gate.getInputs()) + ")";
      };
    }
    List<String> features =
        object.eClass().getEAllStructuralFeatures().stream()
            .filter(feature -> object.eIsSet(feature) || feature.getEType() instanceof EEnum)
            .map(
                feature ->
                    feature instanceof EAttribute && !(feature.getEType() instanceof EEnum)
                        ? feature.getName() + " " + of(object.eGet(feature))
                        : of(object.eGet(feature)))
            .toList();
    return features.size() == 1 ? features.get(0) : "(" + String.join(": ", features) + ")";
  }

  /** Comparisons under a connective, and chains of one operator, need no brackets. */
  private static String side(Binary parent, Expression side) {
    boolean bare =
        side instanceof Binary child
            && (isLogical(parent) && !isLogical(child)
                || side == parent.getLeft()
                    && child.getOperator() == parent.getOperator()
                    && child.getOperator() != BinaryOperator.POWER);
    return bare ? of(side) : inner(side);
  }

  private static boolean isLogical(Binary binary) {
    return binary.getOperator() == BinaryOperator.AND || binary.getOperator() == BinaryOperator.OR;
  }

  private static String inner(EObject operand) {
    boolean loose =
        operand instanceof Binary
            || operand instanceof Conditional
            || operand instanceof Combination gate
                && gate.getOperator().getValue() <= Operator.XOR_VALUE;
    return loose ? "(" + of(operand) + ")" : of(operand);
  }
}
