package org.ramify.analysis.heffr.system;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.ramify.analysis.heffr.kernel.Figures;
import org.ramify.analysis.human.SequenceOutcomes;
import org.ramify.model.Component;
import org.ramify.model.Element;
import org.ramify.model.Function;
import org.ramify.model.Health;
import org.ramify.model.Heffr;
import org.ramify.model.Impairment;
import org.ramify.model.Mode;
import org.ramify.model.ModeKind;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.FailureData;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Reads the rates and costs of a system. A cost or a repair time that is not stated is 0. */
public final class SystemFigures {
  private static final String NO_DATA = "no-data";
  private static final double[] NONE = {};

  private SystemFigures() {}

  /** All figures, over a life in hours. */
  public static Figures of(CompiledSystem system, Heffr study, double life, Evaluator values) {
    List<Figures.Component> components = new ArrayList<>();
    for (Component component : system.scope().components()) {
      List<Mode> modes = FailureData.modes(component);
      SequenceOutcomes sequence = system.sequences().get(component);
      components.add(
          new Figures.Component(
              hazard(component, life, values),
              shares(modes, values),
              repairs(modes, FailureData::repairCost, values),
              repairs(modes, FailureData::repairTime, values),
              sequence == null ? NONE : sequence.heps(values)));
    }
    return new Figures(study.isSerialRepairs(), components, functions(system, values));
  }

  /** The costs alone, which need no failure rate and no rated task. */
  public static Figures costs(CompiledSystem system, Heffr study, Evaluator values) {
    List<Figures.Component> components = new ArrayList<>();
    for (Component component : system.scope().components()) {
      List<Mode> modes = FailureData.modes(component);
      components.add(
          new Figures.Component(
              Double.NaN,
              NONE,
              repairs(modes, FailureData::repairCost, values),
              repairs(modes, FailureData::repairTime, values),
              NONE));
    }
    return new Figures(study.isSerialRepairs(), components, functions(system, values));
  }

  /** -ln(1 - Pf). */
  private static double hazard(Component component, double life, Evaluator values) {
    if (FailureData.faults(component).isEmpty()) {
      return 0;
    }
    OptionalDouble rate = FailureData.ownRate(component, values);
    if (rate.isEmpty() && component.getLife() == null && component.getProbability() == null) {
      throw new ModelException(
          component,
          NO_DATA,
          Names.of(component) + " has hardware modes but no failure rate; give it one");
    }
    double hazard = amount(rate, component) * life;
    if (rate.isEmpty() && component.getLife() != null) {
      hazard = values.distribution(component.getLife()).orElseThrow().hazard(life);
    }
    double fromStart = amount(values.optional(component.getProbability()), component);
    if (fromStart > 1) {
      throw outOfRange(component, fromStart);
    }
    return hazard - Math.log1p(-fromStart);
  }

  private static double[] shares(List<Mode> modes, Evaluator values) {
    double[] shares = new double[modes.size()];
    double sum = 0;
    for (int m = 0; m < shares.length; m++) {
      Mode mode = modes.get(m);
      if (mode.getKind() == ModeKind.HARDWARE) {
        OptionalDouble share = FailureData.share(mode, values);
        if (share.isEmpty() && mode.getRate() == null) {
          throw new ModelException(
              mode,
              NO_DATA,
              Names.of(mode) + " has no share of its component's failures; give it one");
        }
        if (share.isEmpty()
            && FailureData.ownRate((Component) mode.eContainer(), values).isEmpty()) {
          throw new ModelException(
              mode,
              "conflicting-data",
              Names.of(mode)
                  + " has a failure rate, but its component has none; give all its modes rates, or all shares");
        }
        shares[m] = amount(share, mode);
        sum += shares[m];
      }
    }
    for (int m = 0; m < shares.length && sum > 0; m++) {
      shares[m] /= sum;
    }
    return shares;
  }

  private static double[] repairs(
      List<Mode> modes, BiFunction<Mode, Evaluator, OptionalDouble> figure, Evaluator values) {
    double[] figures = new double[modes.size()];
    for (int m = 0; m < figures.length; m++) {
      Mode mode = modes.get(m);
      if (mode.getKind() == ModeKind.HARDWARE) {
        figures[m] = amount(figure.apply(mode, values), mode);
      }
    }
    return figures;
  }

  private static List<Figures.Function> functions(CompiledSystem system, Evaluator values) {
    List<Figures.Function> functions = new ArrayList<>();
    for (Function function : system.scope().functions()) {
      double[] atOnce = new double[Health.values().length];
      double[] perHour = new double[atOnce.length];
      for (Impairment rule : function.getImpairments()) {
        atOnce[rule.getHealth().ordinal()] =
            amount(values.optional(rule.getImmediateCost()), function);
        perHour[rule.getHealth().ordinal()] =
            amount(values.optional(rule.getPerformanceCost()), function);
      }
      int degraded = Health.DEGRADED.ordinal();
      int lost = Health.LOST.ordinal();
      functions.add(
          new Figures.Function(atOnce[degraded], perHour[degraded], atOnce[lost], perHour[lost]));
    }
    return functions;
  }

  /** Values as written are checked before any analysis, but draws from a distribution are not. */
  private static double amount(OptionalDouble stated, Element owner) {
    double value = stated.orElse(0);
    if (value < 0 || Double.isInfinite(value)) {
      throw outOfRange(owner, value);
    }
    return value;
  }

  private static ModelException outOfRange(Element owner, double value) {
    return new ModelException(
        owner,
        "out-of-range",
        "a figure of " + Names.of(owner) + " comes to " + value + "; narrow its distribution");
  }
}
