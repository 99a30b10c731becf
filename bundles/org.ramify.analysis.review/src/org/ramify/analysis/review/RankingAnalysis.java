package org.ramify.analysis.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Chart;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Response;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Interval;
import org.ramify.model.Element;
import org.ramify.model.Mitigation;
import org.ramify.model.Ranking;
import org.ramify.model.Reference;
import org.ramify.model.Task;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/** Ranks mitigations by how much of a result each removes per unit of money. */
public class RankingAnalysis implements Analysis {
  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Ranking ranking = (Ranking) subject;
    List<Mitigation> mitigations =
        ranking.getMitigations().isEmpty()
            ? context.allBeside(ranking, Mitigation.class)
            : ranking.getMitigations();
    if (mitigations.isEmpty()) {
      throw new ModelException(
          ranking, "no-mitigation", "there is no mitigation to rank; add one with its price");
    }
    Response response = context.response(ranking.getResult());
    Value before = response.nominal();
    List<Effect> effects = new ArrayList<>();
    for (Mitigation mitigation : mitigations) {
      context
          .progress()
          .report("Trying " + mitigation.getName(), (double) effects.size() / mitigations.size());
      effects.add(effect(ranking, mitigation, before, context));
    }
    effects.sort(
        Comparator.comparingDouble(Effect::perMoney).thenComparingDouble(Effect::gain).reversed());
    result.add(
        new Value(
            "before",
            response.name() + " now",
            before.content(),
            before.unit(),
            before.accuracy()));
    if (effects.get(0).gain() > 0) {
      result.add(
          Value.of("best", "Best for its price", Names.labelOrName(effects.get(0).mitigation())));
    }
    result.add(table(ranking, effects, before.unit(), context));
    result.add(chart(effects, response.name()));
    result.note(
        "Each gain is that of the mitigation alone. \"With all above\" applies it together with those ranked higher, since gains overlap.");
    for (Effect effect : effects) {
      if (effect.gain() <= 0) {
        String what =
            effect.gain() < 0
                ? " makes " + response.name() + " worse"
                : " has no effect on "
                    + response.name()
                    + (before.accuracy() instanceof Accuracy.Exact
                        ? ""
                        : " that stands out from the noise");
        result.add(
            Finding.warning(effect.mitigation(), "no-gain", effect.mitigation().getName() + what));
      }
    }
  }

  private static Effect effect(
      Ranking ranking, Mitigation mitigation, Value before, Context context) {
    Value after = context.with(mitigation).response(ranking.getResult()).nominal();
    double rise = after.number().orElseThrow() - before.number().orElseThrow();
    double gain = !Interval.differ(before, after) ? 0 : ranking.isRaises() ? rise : -rise;
    return new Effect(
        mitigation, context.evaluator().value(mitigation.getPrice()), before, after, gain);
  }

  private static Table table(Ranking ranking, List<Effect> effects, String unit, Context context) {
    List<Table.Row> rows = new ArrayList<>();
    Context together = context;
    double spent = 0;
    double sign = ranking.isRaises() ? 1 : -1;
    for (Effect effect : effects) {
      boolean helps = effect.gain() > 0;
      if (helps) {
        together = together.with(effect.mitigation());
        spent += effect.price();
      }
      Value all = helps ? together.response(ranking.getResult()).nominal() : null;
      rows.add(
          Table.Row.of(
                  rows.size() + 1,
                  effect.mitigation().getName(),
                  effect.mitigation().getLabel(),
                  kind(effect.mitigation(), context),
                  effect.price(),
                  effect.after().number().orElseThrow(),
                  effect.gain(),
                  effect.perMoney(),
                  helps ? all.content() : null,
                  helps ? spent : null)
              .about(effect.mitigation())
              .with("after", effect.after().accuracy())
              .with("gain", effect.accuracy(sign))
              .with("gainPerMoney", effect.accuracy(sign / effect.price()))
              .with("together", helps ? all.accuracy() : Accuracy.EXACT)
              .toned(helps ? Tone.NEUTRAL : Tone.CAUTION));
    }
    return new Table(
        "mitigations",
        "Mitigations, the best for its price first",
        List.of(
            new Table.Column("rank", "Rank"),
            new Table.Column("mitigation", "Mitigation"),
            new Table.Column("label", "Description"),
            new Table.Column("kind", "Kind"),
            new Table.Column("price", "Price", Value.MONEY),
            new Table.Column("after", "Result after it", unit),
            new Table.Column("gain", "Gain", unit),
            new Table.Column("gainPerMoney", "Gain per unit of money"),
            new Table.Column("together", "With all above", unit),
            new Table.Column("spent", "Price of all above", Value.MONEY)),
        rows);
  }

  private static Chart chart(List<Effect> effects, String result) {
    List<Chart.Point> bars =
        effects.stream()
            .filter(e -> Double.isFinite(e.perMoney()))
            .map(e -> Chart.Point.of(Names.labelOrName(e.mitigation()), e.perMoney()))
            .toList();
    return new Chart(
        "gainPerMoney",
        "Gain in " + result + " per unit of money",
        Chart.Kind.BAR,
        new Chart.Axis("Mitigation"),
        new Chart.Axis("Gain per unit of money"),
        List.of(new Chart.Series("Gain", bars)));
  }

  /** Human if it changes only tasks, or parameters that tasks use. */
  private static String kind(Mitigation mitigation, Context context) {
    Set<Element> human = new HashSet<>(context.all(Task.class));
    for (Task task : context.all(Task.class)) {
      EcoreUtil.getAllContents(task, false)
          .forEachRemaining(
              part -> {
                if (part instanceof Reference use) {
                  Expressions.reachable(use).stream()
                      .filter(Reference.class::isInstance)
                      .forEach(r -> human.add(((Reference) r).getTarget()));
                }
              });
    }
    long count =
        mitigation.getChanges().stream()
            .filter(change -> human.contains(change.getSlot().getElement()))
            .count();
    return count == 0 ? "hardware" : count == mitigation.getChanges().size() ? "human" : "mixed";
  }

  private record Effect(
      Mitigation mitigation, double price, Value before, Value after, double gain) {
    double perMoney() {
      return gain == 0 ? 0 : gain / price;
    }

    /** How well a multiple of the rise is known. The errors add, however they are correlated. */
    Accuracy accuracy(double factor) {
      if (before.accuracy() instanceof Accuracy.Exact
          && after.accuracy() instanceof Accuracy.Exact) {
        return Accuracy.EXACT;
      }
      double least = factor * (Interval.of(after).lower() - Interval.of(before).upper());
      double most = factor * (Interval.of(after).upper() - Interval.of(before).lower());
      // A gain within the noise is reported as none, which the interval must then hold.
      DoubleSummaryStatistics ends =
          DoubleStream.of(least, most, gain == 0 ? 0 : least).summaryStatistics();
      for (Value value : List.of(before, after)) {
        if (value.accuracy() instanceof Accuracy.Simulated estimate) {
          return new Accuracy.Simulated(ends.getMin(), ends.getMax(), estimate.confidence());
        }
      }
      return new Accuracy.Bounded(ends.getMin(), ends.getMax());
    }
  }
}
