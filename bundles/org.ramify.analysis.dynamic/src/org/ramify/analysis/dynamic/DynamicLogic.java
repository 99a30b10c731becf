package org.ramify.analysis.dynamic;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.dynamic.kernel.DynamicSolution;
import org.ramify.analysis.dynamic.kernel.DynamicSolver;
import org.ramify.analysis.dynamic.kernel.DynamicTree;
import org.ramify.analysis.dynamic.kernel.Effort;
import org.ramify.analysis.dynamic.kernel.EventData;
import org.ramify.analysis.dynamic.kernel.Lifetime;
import org.ramify.analysis.dynamic.kernel.TreeProblem;
import org.ramify.analysis.dynamic.kernel.UnsolvableTreeException;
import org.ramify.analysis.dynamic.kernel.WellFormedness;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.CommonCause;
import org.ramify.model.Constant;
import org.ramify.model.ConstantKind;
import org.ramify.model.Element;
import org.ramify.model.FaultTree;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** A fault tree of the model as the dynamic kernel sees it. Thread-safe. */
public final class DynamicLogic {
  private final FaultTree subject;
  private final GateTranslation translation;
  private final Supplier<DynamicSolver> solver;

  private record Key(FaultTree tree) {}

  private DynamicLogic(FaultTree subject, Context context) {
    this.subject = subject;
    translation = new GateTranslation(subject, context);
    solver = Suppliers.memoize(() -> prepare(context));
  }

  /** The logic of a tree, static or dynamic, worked out once for each context. */
  public static DynamicLogic of(FaultTree tree, Context context) {
    return context.cached(new Key(tree), DynamicLogic.class, () -> new DynamicLogic(tree, context));
  }

  public DynamicTree tree() {
    return translation.tree;
  }

  /** Whether a shared failure of some common-cause group is among the events. */
  public boolean hasCommonCauses() {
    return translation.draft.sources.stream().anyMatch(CommonCause.class::isInstance);
  }

  /** The model object behind a node. */
  public EObject source(int node) {
    return translation.draft.sources.get(node);
  }

  /**
   * The numbers of every event.
   *
   * @throws ModelException if one has none
   */
  public EventData data(Evaluator values) {
    return data(
        values,
        primitive -> {
          throw new ModelException(
              primitive.owner(), "no-failure-data", noNumbers(primitive.owner()));
        });
  }

  private EventData data(Evaluator values, Function<Primitive, Lifetime> ifMissing) {
    translation.checkShares(values);
    List<Primitive> primitives = translation.draft.primitives;
    Lifetime[] lifetimes = new Lifetime[primitives.size()];
    double[] dormancy = new double[lifetimes.length];
    for (int event = 0; event < lifetimes.length; event++) {
      Primitive primitive = primitives.get(event);
      lifetimes[event] = primitive.law().apply(values).orElseGet(() -> ifMissing.apply(primitive));
      dormancy[event] = primitive.dormancy(values);
    }
    return new EventData(lifetimes, dormancy);
  }

  /** Says which element, if any, has no numbers. */
  Optional<Finding> missingNumbers(Evaluator values) {
    return translation.draft.primitives.stream()
        .filter(primitive -> primitive.law().apply(values).isEmpty())
        .findFirst()
        .map(
            primitive ->
                Finding.warning(
                    primitive.owner(), "no-failure-data", noNumbers(primitive.owner())));
  }

  private String noNumbers(Element owner) {
    return Names.within(owner, subject)
        + " has no numbers, and "
        + Names.of(subject)
        + " needs them all; give it a probability, a failure rate or a life";
  }

  /** Whether a formula of some event names the mission time, so that its law holds for no other. */
  public boolean readsTime(Evaluator values) {
    AtomicBoolean read = new AtomicBoolean();
    data(
        values
            .at(1)
            .with(
                object -> {
                  read.compareAndSet(
                      false,
                      object instanceof Constant term
                          && term.getKind() == ConstantKind.MISSION_TIME);
                  return OptionalDouble.empty();
                }),
        DynamicLogic::anyLaw);
    return read.get();
  }

  private static Lifetime anyLaw(Primitive unquantified) {
    return new Lifetime.Exponential(1);
  }

  /** What is wrong or surprising in the structure. */
  List<Finding> findings(Evaluator values) {
    List<Finding> findings = new ArrayList<>(translation.warnings);
    for (TreeProblem problem : WellFormedness.check(tree(), data(values, DynamicLogic::anyLaw))) {
      EObject source = source(problem.node());
      findings.add(
          problem.isError()
              ? Finding.error(source, "ill-formed-spare", problem.message())
              : Finding.warning(source, "dynamic-semantics", problem.message()));
    }
    return findings;
  }

  DynamicSolution solve(Evaluator values, double hours, Effort effort) {
    try {
      return solver.get().solve(data(values), hours, effort);
    } catch (UnsolvableTreeException e) {
      throw new ModelException(subject, "too-complex", e.getMessage());
    }
  }

  private DynamicSolver prepare(Context context) {
    // Validation has seen the tree as written, but perhaps not as derived or under a scenario.
    findings(context.evaluator().at(1)).stream()
        .filter(Finding::isError)
        .findFirst()
        .ifPresent(
            error -> {
              throw new ModelException(error.source().orElseThrow(), error.code(), error.message());
            });
    try {
      return new DynamicSolver(tree(), context.progress()::checkpoint);
    } catch (UnsolvableTreeException e) {
      throw new ModelException(subject, "negation-in-dynamic-module", e.getMessage());
    } catch (TooComplexException e) {
      throw new ModelException(
          subject,
          "too-complex",
          "the static part of " + Names.of(subject) + " is too complex: " + e.getMessage());
    }
  }
}
