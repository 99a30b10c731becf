package org.ramify.analysis.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramify.analysis.Accuracy;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Response;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Units;
import org.ramify.analysis.run.ModelSet;
import org.ramify.analysis.run.Report;
import org.ramify.analysis.run.Responses;
import org.ramify.analysis.uncertainty.Draws;
import org.ramify.analysis.uncertainty.InheritedError;
import org.ramify.analysis.uncertainty.kernel.Estimate;
import org.ramify.model.Element;
import org.ramify.model.Model;
import org.ramify.model.Requirement;
import org.ramify.model.Scenario;
import org.ramify.model.Uncertainty;
import org.ramify.model.eval.Dimension;
import org.ramify.model.eval.Dimensions;
import org.ramify.model.eval.Expressions;
import org.ramify.model.source.Locations;
import org.ramify.model.source.ModelException;

/** Checks a {@code require} line under each scenario that it names. */
public class RequirementAnalysis implements Analysis {
  /** The name of the value that says whether the requirement holds everywhere. */
  public static final String MET = "met";

  private static final double CONFIDENCE = 0.95;
  private static final String SCENARIOS = "scenarios";
  private static final String AS_WRITTEN = "as written";

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    Requirement requirement = (Requirement) subject;
    List<Finding> warnings = new ArrayList<>();
    List<Verdict> verdicts =
        cases(requirement, context).stream()
            .map(c -> judge(c.counterpart(requirement), c, warnings))
            .toList();
    Verdict closest =
        Collections.min(
            verdicts,
            Comparator.comparing((Verdict v) -> v.state() == Verdict.State.MET)
                .thenComparingDouble(Verdict::margin));
    String unit = closest.value().unit();
    result.add(Value.of(MET, "Met", closest.state() == Verdict.State.MET));
    result.add(
        new Value(
            "value",
            Requirements.quantity(requirement),
            closest.number(),
            unit,
            closest.value().accuracy()));
    result.add(Value.of("limit", "Limit", closest.limit()).in(unit));
    result.add(Value.of("margin", "Margin", closest.margin()).in(unit));
    if (verdicts.size() > 1) {
      result.add(table(verdicts, unit));
      result.note("The values are those of the scenario with the least margin.");
    }
    verdicts.forEach(verdict -> result.add(verdict.finding()));
    // A check runs nothing but the requirements, and must still show what qualifies their numbers.
    Report.distinct(warnings.stream()).forEach(result::add);
  }

  /** The scenarios under which the result of a requirement does not show it to be met. */
  public static Set<String> failingScenarios(Result result) {
    if (result.findings().stream().noneMatch(Finding::isError)) {
      return Set.of();
    }
    List<Scenario> named = ((Requirement) result.subject()).getScenarios();
    return result
        .table(SCENARIOS)
        .map(
            table ->
                table.rows().stream()
                    .filter(row -> row.tone() == Tone.CRITICAL)
                    .map(row -> (String) row.cells().get(0))
                    .collect(Collectors.toSet()))
        .orElse(
            named.isEmpty()
                ? Set.of(AS_WRITTEN)
                : named.stream().map(Scenario::getName).collect(Collectors.toSet()));
  }

  private static List<Context> cases(Requirement requirement, Context context) {
    if (requirement.isEveryScenario()) {
      return Stream.concat(Stream.of((Scenario) null), scenariosInSight(requirement, context))
          .map(context::under)
          .toList();
    }
    return requirement.getScenarios().isEmpty()
        ? List.of(context)
        : requirement.getScenarios().stream().map(context::under).toList();
  }

  /** Those of the requirement's model and of the models that it uses, and the one in force. */
  private static Stream<Scenario> scenariosInSight(Requirement requirement, Context context) {
    Model home = (Model) EcoreUtil.getRootContainer(Locations.original(requirement));
    List<Model> used =
        context
            .cached(
                List.of(RequirementAnalysis.class, home),
                ModelSet.class,
                () -> ModelSet.around(List.of(home)))
            .own();
    return context.all(Scenario.class).stream()
        .filter(
            scenario ->
                used.contains(EcoreUtil.getRootContainer(Locations.original(scenario)))
                    || context.scenario().equals(Optional.of(scenario)));
  }

  private static Verdict judge(Requirement requirement, Context context, List<Finding> warnings) {
    Response response = Responses.find(requirement.getResult(), requirement.getStudy(), context);
    warnings.addAll(Responses.warnings(response));
    Value value =
        requirement.getPercentile() == null
            ? response.nominal()
            : percentile(requirement, response, context);
    Dimension expected = Units.dimensionOf(value.unit()).orElse(null);
    Dimension actual = new Dimensions().of(requirement.getLimit());
    if (expected != null
        && !expected.accepts(actual)
        && !Expressions.fitsAnyUnit(requirement.getLimit())) {
      throw new ModelException(
          requirement.getLimit(),
          "wrong-dimension",
          response.name() + " is " + expected + ", but its limit is " + actual);
    }
    String scenario = context.scenario().map(Scenario::getName).orElse("");
    return new Verdict(
        requirement,
        scenario,
        value,
        context.evaluator().value(requirement.getLimit()),
        response.nominal().accuracy() instanceof Accuracy.Bounded);
  }

  private static Value percentile(Requirement requirement, Response response, Context context) {
    double percent = context.evaluator().value(requirement.getPercentile());
    if (!(percent > 0 && percent < 100)) {
      throw new ModelException(
          requirement.getPercentile(),
          "out-of-range",
          "a percentile lies between 0 and 100, as in 'at percentile 95'");
    }
    Value nominal = response.nominal();
    if (response.distributions().isEmpty()) {
      return nominal;
    }
    Estimate estimate =
        InheritedError.of(response, context)
            .widen(
                Draws.sample(response, context, trials(requirement, context))
                    .quantile(percent / 100, CONFIDENCE));
    return Value.of(nominal.name(), nominal.label(), estimate.value())
        .in(nominal.unit())
        .simulated(estimate.low(), estimate.high(), CONFIDENCE);
  }

  /** An uncertainty study of the same result sets the number of trials. */
  private static int trials(Requirement requirement, Context context) {
    return context.all(Uncertainty.class).stream()
        .filter(
            study ->
                study.getTrials() != null
                    && EcoreUtil.equals(study.getResult(), requirement.getResult()))
        .mapToInt(study -> (int) context.evaluator().value(study.getTrials()))
        .max()
        .orElse(Draws.DEFAULT_TRIALS);
  }

  private static Table table(List<Verdict> verdicts, String unit) {
    return new Table(
        SCENARIOS,
        "By scenario",
        List.of(
            new Table.Column("scenario", "Scenario"),
            new Table.Column("value", "Value", unit),
            new Table.Column("limit", "Limit", unit),
            new Table.Column("margin", "Margin", unit),
            new Table.Column("verdict", "Verdict")),
        verdicts.stream()
            .map(
                v ->
                    Table.Row.of(
                            v.scenario().isEmpty() ? AS_WRITTEN : v.scenario(),
                            v.number(),
                            v.limit(),
                            v.margin(),
                            v.state().name().toLowerCase(Locale.ROOT))
                        .toned(v.state() == Verdict.State.MET ? Tone.GOOD : Tone.CRITICAL))
            .toList());
  }
}
