package org.ramify.analysis.heffr;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ramify.analysis.Context;
import org.ramify.analysis.common.Missions;
import org.ramify.analysis.heffr.kernel.Behaviour;
import org.ramify.analysis.heffr.kernel.Figures;
import org.ramify.analysis.heffr.kernel.Horizon;
import org.ramify.analysis.heffr.kernel.ScenarioGraph;
import org.ramify.analysis.heffr.kernel.WeightedGraph;
import org.ramify.analysis.heffr.system.CompiledSystem;
import org.ramify.analysis.heffr.system.SystemFigures;
import org.ramify.model.Expression;
import org.ramify.model.Heffr;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** A study's scenario graph, ready to be weighed with any values of the inputs. Thread-safe. */
final class SolvedStudy {
  private static final int KEPT_GRAPHS = 8;

  private final Heffr study;
  private final Context context;
  private final CompiledSystem system;
  private final List<Expression> structural = new ArrayList<>();
  private final Cache<List<Double>, ScenarioGraph> graphs =
      CacheBuilder.newBuilder().maximumSize(KEPT_GRAPHS).build();
  private final List<Double> nominalKey;
  private final ScenarioGraph nominal;

  private SolvedStudy(Heffr study, Context context) {
    this.study = study;
    this.context = context;
    system = CompiledSystem.of(study, context);
    requireComplete();
    structural.addAll(system.adjustable());
    Stream.of(study.getSteps(), study.getPropagate())
        .filter(count -> count != null && CompiledSystem.isAdjustable(count))
        .forEach(structural::add);
    nominalKey = key(context.evaluator());
    nominal = build(system, context.evaluator());
  }

  static SolvedStudy of(Heffr study, Context context) {
    return context.cached(
        List.of(SolvedStudy.class, study),
        SolvedStudy.class,
        () -> new SolvedStudy(study, context));
  }

  private void requireComplete() {
    if (study.getSteps() == null) {
      throw incomplete("say how far scenarios run, as in 'steps 4'");
    }
    if (context.missionTime(study.getLife()).isEmpty()) {
      throw incomplete("state the life of the system, as in 'life 2 years'");
    }
    if (system.behaviour().functions().stream().noneMatch(Behaviour.Function::critical)) {
      throw incomplete("mark a function that has a 'lost when' rule as critical");
    }
  }

  private ModelException incomplete(String remedy) {
    return new ModelException(
        study, "incomplete-study", Names.of(study) + " cannot generate scenarios; " + remedy);
  }

  CompiledSystem system() {
    return system;
  }

  Horizon horizon(Evaluator values) {
    return new Horizon(count(study.getSteps(), values), count(study.getPropagate(), values));
  }

  private static int count(Expression expression, Evaluator values) {
    double count = values.optional(expression).orElse(1);
    if (count != Math.rint(count)) {
      throw new ModelException(
          expression, "out-of-range", "this comes to " + count + ", but must be a whole number");
    }
    return (int) count;
  }

  double life(Evaluator values) {
    double life = Missions.hours(study.getLife(), context, values).orElseThrow();
    if (life < 0 || Double.isInfinite(life)) {
      throw new ModelException(
          study, "out-of-range", "the life comes to " + life + " h; narrow its distribution");
    }
    return life;
  }

  Figures figures(Evaluator values) {
    double life = life(values);
    return SystemFigures.of(system, study, life, values.at(life));
  }

  WeightedGraph weigh(Evaluator values) {
    return graph(values).weigh(figures(values), context.progress()::checkpoint);
  }

  /** Rates and costs leave the graph as it is; only a number in a rule calls for another. */
  private ScenarioGraph graph(Evaluator values) {
    List<Double> key = key(values);
    if (key.equals(nominalKey)) {
      return nominal;
    }
    ScenarioGraph graph = graphs.getIfPresent(key);
    if (graph == null) {
      graph = build(CompiledSystem.of(study, context, values), values);
      graphs.put(key, graph);
    }
    return graph;
  }

  private List<Double> key(Evaluator values) {
    return structural.stream().map(values::value).toList();
  }

  private ScenarioGraph build(CompiledSystem compiled, Evaluator values) {
    return ScenarioGraph.of(compiled.behaviour(), horizon(values), context.progress()::checkpoint);
  }
}
