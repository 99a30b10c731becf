package org.ramify.analysis.availability.attitude;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Table.Column;
import org.ramify.analysis.Table.Row;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.availability.kernel.Redesign;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.faulttree.Cause;
import org.ramify.analysis.faulttree.CommonCauses;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.faulttree.kernel.CompiledTree;
import org.ramify.analysis.faulttree.kernel.FailureLaw;
import org.ramify.model.BlockDiagram;
import org.ramify.model.CommonCause;
import org.ramify.model.Event;
import org.ramify.model.Item;

/** Says by how much each block's MTBF must rise, or which to duplicate, to reach a reliability. */
final class RedesignReport {
  private final BlockDiagram diagram;
  private final FailureLogic logic;
  private final List<FailureLaw> laws;
  private final Redesign redesign;
  private final List<Integer> blocks;

  RedesignReport(BlockDiagram diagram, Context context) {
    this.diagram = diagram;
    logic = FailureLogic.of(diagram, context);
    double hours = Attribute.mission(diagram, context, context.evaluator());
    laws =
        logic.laws(context.evaluator().at(hours)).stream().map(FailureLaw::withoutRepair).toList();
    CompiledTree.Evaluator tree = logic.compiled().evaluator();
    redesign =
        new Redesign(
            failures -> {
              context.progress().checkpoint();
              return tree.probability(failures);
            },
            laws.stream().<DoubleUnaryOperator>map(law -> f -> law.at(hours / f)).toList());
    // Changing one member of a common-cause group would change the whole group.
    Map<Event, CommonCause> groups = CommonCauses.groups(context);
    blocks =
        IntStream.range(0, laws.size())
            .filter(i -> !groups.containsKey(logic.causes().get(i).events().get(0)))
            .boxed()
            .toList();
  }

  void addTo(Result.Builder result, Appraisal appraisal) {
    if (!logic.graph().isCoherent()) {
      result.note("No redesign is offered, since the diagram has a negation.");
      return;
    }
    boolean anyMissed = false;
    for (Appraisal.Target target : appraisal.targets()) {
      double required = appraisal.curve().valueFor(target.utility());
      addValues(result, target.name(), required);
      if (redesign.withDuplicates(List.of()) < required) {
        result.add(table(target.name(), required));
        anyMissed = true;
      }
    }
    if (anyMissed) {
      result.note(
          "A block with no factor cannot reach the target alone. A duplicate runs in parallel and"
              + " fails independently. Members of common-cause groups are not listed.");
    }
  }

  private void addValues(Result.Builder result, String target, double required) {
    String label = "Factor on every MTBF for the " + target;
    redesign
        .commonFactorFor(required)
        .ifPresent(factor -> result.add(Value.of(target + "MtbfFactor", label, factor)));
    redesign
        .duplicatesFor(blocks.stream().filter(this::isWhole).toList(), required)
        .map(chosen -> chosen.stream().map(this::name).collect(Collectors.joining(", ")))
        .map(names -> names.isEmpty() ? "none" : names)
        .map(names -> Value.of(target + "Duplicates", "Or duplicates for the " + target, names))
        .ifPresent(result::add);
  }

  private Table table(String target, double required) {
    Map<Integer, Double> ceilings = Maps.toMap(blocks, redesign::withPerfect);
    return new Table(
        target + "Redesign",
        "Reaching the %s (reliability %s) by changing one block"
            .formatted(target, Numbers.percent(required)),
        List.of(
            new Column("block", "Block"),
            new Column(target + "Factor", "Factor on its MTBF"),
            new Column(target + "Mtbf", "MTBF needed", "h"),
            new Column("ifPerfect", "Reliability if perfect"),
            new Column("ifDuplicated", "If duplicated"),
            new Column(target + "ByDuplicate", "Duplicate suffices")),
        blocks.stream()
            .sorted(Comparator.comparingDouble(block -> -ceilings.get(block)))
            .map(block -> row(block, ceilings.get(block), required))
            .toList());
  }

  private Row row(int block, double ceiling, double required) {
    OptionalDouble factor = redesign.factorFor(block, required);
    Double duplicated = isWhole(block) ? redesign.withDuplicates(List.of(block)) : null;
    return Row.of(
            name(block),
            factor.isPresent() ? factor.getAsDouble() : null,
            factor.isPresent() && laws.get(block) instanceof FailureLaw.Exponential law
                ? factor.getAsDouble() / law.rate()
                : null,
            ceiling,
            duplicated,
            duplicated == null ? null : duplicated >= required)
        .about(logic.causes().get(block).element())
        .toned(factor.isPresent() ? Tone.GOOD : Tone.NEUTRAL);
  }

  /** Whether the cause is all of an item, so that a second one could stand beside it. */
  private boolean isWhole(int block) {
    Cause cause = logic.causes().get(block);
    return cause.element() instanceof Item && cause.detail().isEmpty();
  }

  private String name(int block) {
    return logic.causes().get(block).name(diagram);
  }
}
