package org.ramify.exchange.openpsa;

import static org.ramify.exchange.openpsa.ExpressionExport.number;
import static org.ramify.exchange.openpsa.ExpressionExport.reciprocal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.Composition;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.Leaves;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.model.Builtin;
import org.ramify.model.BuiltinCall;
import org.ramify.model.Constant;
import org.ramify.model.ConstantKind;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.Expression;
import org.ramify.model.Item;
import org.ramify.model.eval.Bindings;
import org.ramify.model.eval.Distribution;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Writes the law of a basic event: with its expressions where the model states it in one piece, and
 * else with the numbers that Ramify works out.
 */
final class LawExport {
  private static final XmlElement TIME = XmlElement.of(Vocabulary.MISSION_TIME);
  private static final XmlElement ZERO = number(0);

  private final ExpressionExport expressions;
  private final Evaluator values;
  private final Consumer<Finding> findings;

  LawExport(ExpressionExport expressions, Evaluator values, Consumer<Finding> findings) {
    this.expressions = expressions;
    this.values = values;
    this.findings = findings;
  }

  /** Independent events, any of which is the cause; none where the model has no numbers. */
  List<XmlElement> write(Cause cause) {
    Element element = cause.element();
    // Reading it first gives the same message as an analysis for a law that makes no sense.
    Optional<FailureLaw> law = cause.law().read(values.at(Descriptions.DEFAULT_HOURS));
    if (law.isEmpty()) {
      return List.of();
    }
    if (law.get().elements().anyMatch(LawExport::isRepairedAtOnce)) {
      warn(
          element,
          "is repaired in no time, which is written as never failing; its failures are no longer counted");
    }
    boolean whole =
        !(law.get() instanceof FailureLaw.Any)
            && !cause.detail().equals(Leaves.OTHER_MODES)
            && element instanceof Item item
            && Composition.followsStatedLaw(item)
            && (item.getLife() == null || law.get() instanceof FailureLaw.Life);
    return whole ? List.of(stated((Item) element, law.get())) : worked(cause);
  }

  /** The one expression that a common-cause group takes; empty where there are no numbers. */
  Optional<XmlElement> writeMember(Event member) {
    List<XmlElement> pieces = write(Cause.of(member));
    if (pieces.size() > 1) {
      if (pieces.stream().anyMatch(piece -> piece.tag().equals("periodic-test"))) {
        throw notExportable(
            member, "is in a common-cause group, and is tested and repaired in parts");
      }
      warn(
          member,
          "is written as one formula of the time, which keeps its probability but not its frequency of failure");
    }
    return pieces.isEmpty() ? Optional.empty() : Optional.of(any(pieces));
  }

  private static boolean isRepairedAtOnce(FailureLaw law) {
    return law instanceof FailureLaw.Repaired seen && seen.repairTime() == 0;
  }

  private XmlElement stated(Item item, FailureLaw law) {
    XmlElement initial = optional(item.getProbability());
    if (item.getLife() != null) {
      return initial.equals(ZERO)
          ? weibull(item)
          : any(List.of(expressions.once(initial, item.getName() + "AtStart"), weibull(item)));
    } else if (item.getRate() == null && item.getMtbf() == null) {
      return initial;
    }
    XmlElement rate =
        item.getRate() != null ? optional(item.getRate()) : reciprocal(optional(item.getMtbf()));
    boolean atOnce =
        isRepairedAtOnce(law)
            || law instanceof FailureLaw.Tested hidden && hidden.repairTime() == 0;
    Supplier<XmlElement> downtime = () -> atOnce ? ZERO : downtime(item);
    if (item.getTestInterval() != null) {
      Expression first = item.getFirstTest() != null ? item.getFirstTest() : item.getTestInterval();
      return tested(
          item, initial, rate, downtime.get(), optional(item.getTestInterval()), optional(first));
    }
    return item.isRepairable()
        ? repaired(initial, rate, downtime.get())
        : unrepaired(initial, rate);
  }

  private XmlElement downtime(Item item) {
    List<XmlElement> terms = new ArrayList<>(List.of(optional(item.getRepair())));
    Composition.delays(item).forEach(delay -> terms.add(expressions.write(delay)));
    terms.removeIf(ZERO::equals);
    return terms.size() > 1 ? XmlElement.of("add", terms) : terms.get(0);
  }

  private XmlElement weibull(Item item) {
    Distribution life = values.distribution(item.getLife()).orElseThrow();
    if (life.family() != Builtin.WEIBULL) {
      throw notExportable(item, "has a life that is neither exponential nor Weibull");
    }
    IntFunction<XmlElement> argument =
        i ->
            i >= life.arguments().size()
                ? ZERO
                : item.getLife() instanceof BuiltinCall call
                    ? expressions.write(call.getArguments().get(i))
                    : number(life.arguments().get(i) * (i == 0 ? 1 : life.scale()));
    return XmlElement.of("Weibull", argument.apply(1), argument.apply(0), argument.apply(2), TIME);
  }

  private List<XmlElement> worked(Cause cause) {
    AtomicBoolean uncertain = new AtomicBoolean();
    Bindings probe =
        object -> {
          if (object instanceof Constant term && term.getKind() == ConstantKind.MISSION_TIME) {
            throw notExportable(cause.element(), "has modes or parts, and a formula of the time");
          }
          uncertain.compareAndSet(false, Expressions.isDistribution(object));
          return OptionalDouble.empty();
        };
    FailureLaw law = cause.law().read(values.with(probe)).orElseThrow();
    if (uncertain.get()) {
      warn(cause.element(), "is written with mean values, without their distributions");
    }
    return LawPieces.of(law).stream().map(piece -> numeric(piece, cause.element())).toList();
  }

  private void warn(Element element, String loss) {
    findings.accept(Finding.warning(element, "not-exported", Names.of(element) + " " + loss));
  }

  private static XmlElement numeric(FailureLaw law, Element owner) {
    if (law instanceof FailureLaw.Fixed fixed) {
      return number(fixed.probability());
    } else if (law instanceof FailureLaw.Exponential plain) {
      return unrepaired(number(plain.initial()), number(plain.rate()));
    } else if (law instanceof FailureLaw.Repaired seen) {
      return repaired(number(seen.initial()), number(seen.rate()), number(seen.repairTime()));
    } else if (law instanceof FailureLaw.Tested hidden) {
      return tested(
          owner,
          number(hidden.initial()),
          number(hidden.rate()),
          number(hidden.repairTime()),
          number(hidden.interval()),
          number(hidden.first()));
    }
    throw notExportable(owner, "is a part of a life that is not exponential");
  }

  private static XmlElement unrepaired(XmlElement initial, XmlElement rate) {
    return initial.equals(ZERO)
        ? XmlElement.of("exponential", rate, TIME)
        : XmlElement.of("GLM", initial, rate, ZERO, TIME);
  }

  private static XmlElement repaired(XmlElement initial, XmlElement rate, XmlElement repairTime) {
    return repairTime.equals(ZERO)
        ? ZERO
        : XmlElement.of("GLM", initial, rate, reciprocal(repairTime), TIME);
  }

  private static XmlElement tested(
      Element owner,
      XmlElement initial,
      XmlElement rate,
      XmlElement repairTime,
      XmlElement interval,
      XmlElement first) {
    if (!initial.equals(ZERO)) {
      throw notExportable(owner, "is tested and may be failed from the start");
    }
    return repairTime.equals(ZERO)
        ? XmlElement.of("periodic-test", rate, interval, first, TIME)
        : XmlElement.of("periodic-test", rate, reciprocal(repairTime), interval, first, TIME);
  }

  /**
   * As a + (1 - a) b, which keeps the digits of small chances. Only the last may hold a draw. The
   * cap at 1 changes nothing, but SCRAM checks ranges term by term and needs it.
   */
  private static XmlElement any(List<XmlElement> chances) {
    if (chances.size() == 1) {
      return chances.get(0);
    }
    XmlElement first = any(chances.subList(0, chances.size() / 2));
    XmlElement second = any(chances.subList(chances.size() / 2, chances.size()));
    XmlElement rest = XmlElement.of("mul", XmlElement.of("sub", number(1), first), second);
    return XmlElement.of("min", number(1), XmlElement.of("add", first, rest));
  }

  private XmlElement optional(Expression expression) {
    return expression == null ? ZERO : expressions.write(expression);
  }

  private static ModelException notExportable(Element element, String reason) {
    return new ModelException(
        element,
        "not-exportable",
        Names.of(element)
            + " "
            + reason
            + ", which Open-PSA cannot say; give it a probability instead");
  }
}
