package org.ramify.analysis.faulttree;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ramify.analysis.Context;
import org.ramify.analysis.faulttree.kernel.BooleanGraph;
import org.ramify.analysis.faulttree.kernel.Budget;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.analysis.faulttree.kernel.GateProbabilities;
import org.ramify.analysis.faulttree.kernel.TooComplexException;
import org.ramify.model.Constant;
import org.ramify.model.ConstantKind;
import org.ramify.model.Element;
import org.ramify.model.Event;
import org.ramify.model.HouseEvent;
import org.ramify.model.NumberLiteral;
import org.ramify.model.eval.Bindings;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * The failure of a static fault tree, a block diagram or any other event, as a Boolean function of
 * independent causes. Event i of the graph is cause i. Thread-safe.
 */
public final class FailureLogic {
  private static final long SIFTING_STEPS = 50_000_000;
  private static final long DRAWING_STEPS = 8_000_000;

  private final Event top;
  private final Context context;
  private final LogicTranslation translation;
  private final BooleanGraph graph;
  private final Supplier<CompiledTree> compiled;

  private record Key(Event top) {}

  private FailureLogic(Event top, Context context) {
    this.top = top;
    this.context = context;
    translation = new LogicTranslation(top, context);
    graph = translation.builder.build(translation.literals.get(top));
    compiled = Suppliers.memoize(() -> shrink(compileFully()));
  }

  /**
   * The logic below an event, worked out once for each context.
   *
   * @throws ModelException unless {@link Reach#isStatic} holds
   */
  public static FailureLogic of(Event top, Context context) {
    return context.cached(
        new Key(top),
        FailureLogic.class,
        () -> {
          FailureLogic logic = new FailureLogic(top, context);
          if (!Reach.isStatic(top, context)) {
            throw new ModelException(
                top,
                "not-static",
                Names.of(top) + " rests on a seq, mutex or fdep; only a dynamic fault tree can");
          }
          return logic;
        });
  }

  public Event top() {
    return top;
  }

  public BooleanGraph graph() {
    return graph;
  }

  public List<Cause> causes() {
    return Collections.unmodifiableList(translation.causes);
  }

  /** The causes that fail the top on their own. */
  public List<Cause> singlePoints() {
    return Arrays.stream(graph.singlePointsOfFailure()).mapToObj(causes()::get).toList();
  }

  /** Refuses values with which the modes of a split component no longer add up to it. */
  public void checkShares(Evaluator values) {
    translation.leaves.checkShares(values);
  }

  /** The causes for which the model gives no numbers. */
  public List<Cause> unquantified(Evaluator values) {
    return causes().stream().filter(cause -> cause.law().read(values).isEmpty()).toList();
  }

  /**
   * The law of each cause. Give {@code values.at(hours)}, since a formula may name the time.
   *
   * @throws ModelException if a cause has no numbers
   */
  public List<FailureLaw> laws(Evaluator values) {
    checkShares(values);
    List<FailureLaw> laws = new ArrayList<>();
    for (Cause cause : causes()) {
      laws.add(cause.law().read(values).orElseThrow(() -> noNumbers(cause)));
    }
    return laws;
  }

  /**
   * The probability of each cause at a time.
   *
   * @throws ModelException if a cause has no numbers, or needs a time and there is none
   */
  public double[] probabilities(Evaluator values, OptionalDouble hours) {
    List<FailureLaw> laws = laws(hours.isPresent() ? values.at(hours.getAsDouble()) : values);
    if (hours.isEmpty() && needsTime(laws)) {
      throw new ModelException(top, "no-mission-time", noMissionTime());
    }
    return laws.stream().mapToDouble(law -> law.at(hours.orElse(0))).toArray();
  }

  /** The probability that each cause has occurred by a time, if nothing is repaired. */
  public double[] probabilitiesWithoutRepair(Evaluator values, double hours) {
    return laws(values.at(hours)).stream()
        .mapToDouble(law -> law.withoutRepair().at(hours))
        .toArray();
  }

  /**
   * The BDD, built once and made small for many evaluations.
   *
   * @throws ModelException if it does not fit in memory
   */
  public CompiledTree compiled() {
    return compiled.get();
  }

  /**
   * Whether the logic is the same for all values: false if a house event is set by a formula, which
   * another draw or time may change.
   */
  public boolean hasFixedStructure() {
    return translation.literals.keySet().stream()
        .allMatch(
            object ->
                !(object instanceof HouseEvent house)
                    || house.getValue() instanceof Constant
                    || house.getValue() instanceof NumberLiteral);
  }

  /** Whether a formula of some cause names the time, so that its law must be read anew for each. */
  boolean readsTime(Evaluator values) {
    AtomicBoolean read = new AtomicBoolean();
    Bindings probe =
        object -> {
          if (object instanceof Constant term && term.getKind() == ConstantKind.MISSION_TIME) {
            read.set(true);
          }
          return OptionalDouble.empty();
        };
    try {
      laws(values.with(probe));
    } catch (ModelException fault) {
      if (!read.get()) {
        throw fault;
      }
    }
    return read.get();
  }

  public static boolean isRepaired(List<FailureLaw> laws) {
    return laws.stream()
        .flatMap(FailureLaw::elements)
        .anyMatch(law -> law instanceof FailureLaw.Repaired || law instanceof FailureLaw.Tested);
  }

  public static boolean needsTime(List<FailureLaw> laws) {
    return laws.stream().flatMap(FailureLaw::elements).anyMatch(FailureLogic::isTimed);
  }

  private static boolean isTimed(FailureLaw law) {
    return !(law instanceof FailureLaw.Fixed);
  }

  String noMissionTime() {
    return Names.of(top) + " has events that depend on time; add 'over 1000 h', or give --time";
  }

  Budget budget() {
    return Budget.ofHeap(context.progress()::checkpoint).withThreads(context.settings().threads());
  }

  CompiledTree shrink(CompiledTree tree) {
    return tree.reordered(budget().withSteps(SIFTING_STEPS));
  }

  /** The probability of each named event below the top, as far as a modest effort reaches. */
  synchronized Map<Element, Double> probabilitiesOfParts(double[] probabilities, boolean negated) {
    double[] chances =
        GateProbabilities.of(translation.builder, probabilities, budget().withSteps(DRAWING_STEPS));
    Map<Element, Double> parts = new LinkedHashMap<>();
    translation.literals.forEach(
        (object, literal) -> {
          double chance = chances[negated ? BooleanGraph.not(literal) : literal];
          if (object instanceof Element element && !Double.isNaN(chance)) {
            parts.put(element, chance);
          }
        });
    return parts;
  }

  private CompiledTree compileFully() {
    try {
      return CompiledTree.compile(graph, budget());
    } catch (TooComplexException tooLarge) {
      throw new ModelException(
          top,
          "too-complex",
          Names.of(top) + " is too complex for this study: " + tooLarge.getMessage());
    }
  }

  private ModelException noNumbers(Cause cause) {
    return new ModelException(
        cause.element(),
        "no-failure-data",
        cause.name(top) + " has no numbers; give it a probability, a failure rate or a life");
  }
}
