package org.ramify.exchange.openpsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.ramify.analysis.Finding;
import org.ramify.model.Argument;
import org.ramify.model.Binary;
import org.ramify.model.BinaryOperator;
import org.ramify.model.Builtin;
import org.ramify.model.BuiltinCall;
import org.ramify.model.Call;
import org.ramify.model.Conditional;
import org.ramify.model.Constant;
import org.ramify.model.ConstantKind;
import org.ramify.model.Element;
import org.ramify.model.Expression;
import org.ramify.model.Formula;
import org.ramify.model.Parameter;
import org.ramify.model.Quantity;
import org.ramify.model.Reference;
import org.ramify.model.Term;
import org.ramify.model.Unary;
import org.ramify.model.UnaryOperator;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Unit;
import org.ramify.model.source.ModelException;

/** Writes expressions in base units, with a definition for each parameter that they use. */
final class ExpressionExport {
  private static final int MOST_TERMS = 1_000_000;
  private static final XmlElement ONE = number(1);

  private final Evaluator values;
  private final Consumer<Finding> findings;
  private final UniqueNames names = new UniqueNames();
  private final Map<Element, XmlElement> references = new HashMap<>();
  private final List<XmlElement> definitions = new ArrayList<>();
  private int terms;

  ExpressionExport(Evaluator values, Consumer<Finding> findings) {
    this.values = values;
    this.findings = findings;
  }

  /** The definitions of the parameters used so far. */
  List<XmlElement> definitions() {
    return definitions;
  }

  boolean hasWritten(Element element) {
    return references.containsKey(element);
  }

  XmlElement write(Expression expression) {
    terms = 0;
    return write(expression, Map.of());
  }

  static XmlElement number(double value) {
    String text = Double.toString(value).replace(".0E", "E").replaceFirst("\\.0$", "");
    return XmlElement.of("float").with("value", text.replace('E', 'e'));
  }

  static XmlElement reciprocal(XmlElement value) {
    boolean inverted = value.tag().equals("div") && value.children().get(0).equals(ONE);
    return inverted ? value.children().get(1) : XmlElement.of("div", ONE, value);
  }

  private XmlElement write(Expression expression, Map<Term, XmlElement> arguments) {
    if (++terms > MOST_TERMS) {
      throw new ModelException(
          expression, "too-large", "this has too many terms to be written out");
    }
    List<XmlElement> parts = new ArrayList<>();
    expression.eContents().forEach(part -> parts.add(write((Expression) part, arguments)));
    if (expression instanceof Quantity quantity) {
      return scaled(parts.get(0), Unit.parse(quantity.getUnit()));
    } else if (expression instanceof Reference reference
        && arguments.containsKey(reference.getTarget())) {
      return arguments.get(reference.getTarget());
    } else if (expression instanceof Reference reference
        && reference.getTarget() instanceof Parameter parameter) {
      return parameter(parameter);
    } else if (expression instanceof Binary binary) {
      return binary.getOperator() == BinaryOperator.DIVIDE && parts.get(1).equals(ONE)
          ? parts.get(0)
          : XmlElement.of(Vocabulary.OPERATORS.inverse().get(binary.getOperator()), parts);
    } else if (expression instanceof Unary unary) {
      return XmlElement.of(unary.getOperator() == UnaryOperator.MINUS ? "neg" : "not", parts);
    } else if (expression instanceof Conditional) {
      return XmlElement.of("ite", parts);
    } else if (expression instanceof BuiltinCall call) {
      return builtin(call, parts);
    } else if (expression instanceof Call call) {
      return StandardFormula.tagOf(call.getFormula())
          .map(tag -> XmlElement.of(tag, parts))
          .orElseGet(() -> inlined(call.getFormula(), parts));
    } else if (expression instanceof Constant term && term.getKind() == ConstantKind.MISSION_TIME) {
      return XmlElement.of(Vocabulary.MISSION_TIME);
    }
    double value = values.value(expression);
    if (Double.isInfinite(value)) {
      throw new ModelException(expression, "not-exportable", "Open-PSA has no infinite numbers");
    }
    return number(value);
  }

  private XmlElement inlined(Formula formula, List<XmlElement> parts) {
    Map<Term, XmlElement> arguments = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Argument argument = formula.getArguments().get(i);
      arguments.put(argument, once(parts.get(i), argument.getName()));
    }
    return write(formula.getBody(), arguments);
  }

  private static XmlElement scaled(XmlElement value, Unit unit) {
    if (value.tag().equals("float")) {
      return number(unit.toBase(Double.parseDouble(value.attributes().get("value"))));
    }
    return unit.toBase(1) == 1 ? value : XmlElement.of("mul", value, number(unit.toBase(1)));
  }

  private XmlElement parameter(Parameter parameter) {
    if (!references.containsKey(parameter)) {
      List<XmlElement> value = List.of(write(parameter.getValue(), Map.of()));
      XmlElement definition = Descriptions.write("define-parameter", parameter, Map.of(), value);
      references.put(parameter, define(parameter.getName(), definition));
    }
    return references.get(parameter);
  }

  /** A value that can be written many times, and is still one value, drawn once. */
  XmlElement once(XmlElement value, String name) {
    return value.children().isEmpty()
        ? value
        : define(name, XmlElement.of("define-parameter", value));
  }

  private XmlElement define(String wanted, XmlElement definition) {
    String name = names.claim(XmlText.identifier(wanted));
    definitions.add(definition.with("name", name));
    return XmlElement.of("parameter").with("name", name);
  }

  private XmlElement builtin(BuiltinCall call, List<XmlElement> parts) {
    return switch (call.getFunction()) {
      case MIN, MAX -> parts.size() == 1 ? parts.get(0) : plain(call, parts);
      case MOD -> remainder(once(parts.get(0), "dividend"), once(parts.get(1), "divisor"));
      case LOGNORMAL -> XmlElement.of("lognormal-deviate", parts);
      case LOGNORMAL_EF ->
          XmlElement.of(
              "lognormal-deviate",
              parts.get(0),
              parts.get(1),
              parts.size() > 2 ? parts.get(2) : number(0.95));
      case EXPONENTIAL -> XmlElement.of("gamma-deviate", ONE, parts.get(0));
      case HISTOGRAM -> {
        List<XmlElement> bins = new ArrayList<>(parts.subList(0, 1));
        for (int i = 1; i < parts.size(); i += 2) {
          bins.add(XmlElement.of("bin", parts.get(i + 1), parts.get(i)));
        }
        yield XmlElement.of("histogram", bins);
      }
      case TRIANGULAR, DISCRETE, WEIGHTED, WEIBULL -> {
        String family = call.getFunction().getName().toLowerCase(Locale.ROOT);
        findings.accept(
            Finding.warning(
                call,
                "not-exported",
                "Open-PSA has no " + family + " distribution, so its mean is written"));
        yield call.getFunction() == Builtin.TRIANGULAR
            ? XmlElement.of("mean", parts)
            : number(values.value(call));
      }
      default -> plain(call, parts);
    };
  }

  private static XmlElement plain(BuiltinCall call, List<XmlElement> parts) {
    return XmlElement.of(Vocabulary.FUNCTIONS.inverse().get(call.getFunction()), parts);
  }

  /** The format's own mod is for whole numbers only. */
  private static XmlElement remainder(XmlElement dividend, XmlElement divisor) {
    XmlElement ratio = XmlElement.of("div", dividend, divisor);
    // Not by ite: SCRAM checks the range of a probability over both of its branches.
    XmlElement whole =
        XmlElement.of(
            "add",
            XmlElement.of("max", XmlElement.of("floor", ratio), number(0)),
            XmlElement.of("min", XmlElement.of("ceil", ratio), number(0)));
    return XmlElement.of("sub", dividend, XmlElement.of("mul", divisor, whole));
  }
}
