package org.ramify.analysis.availability.attitude;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Table.Column;
import org.ramify.analysis.Table.Row;
import org.ramify.analysis.Value;
import org.ramify.analysis.availability.attitude.Appraisal.Target;
import org.ramify.analysis.availability.kernel.Crew;
import org.ramify.analysis.common.Numbers;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.model.Domain;
import org.ramify.model.Element;
import org.ramify.model.RiskAttitude;
import org.ramify.model.eval.Evaluator;

/** The worth of a design once its crew's attitude to risk is allowed for (Rathwell et al. 2020). */
public final class RiskAttitudeAnalysis implements Analysis {
  private static final String UTILITY = "utility";

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    RiskAttitude study = (RiskAttitude) subject;
    Roster roster = Roster.of(study, context);
    Appraisal appraisal = Appraisal.of(roster, context.evaluator());
    Attribute attribute = Attribute.of(study, context);
    double design = attribute.measure().applyAsDouble(context.evaluator());
    double utility = appraisal.curve().utility(design);
    result.add(Value.of(UTILITY, "Risk-adjusted utility", utility));
    result.add(Value.of(attribute.name(), attribute.label(), design).in(attribute.unit()));
    for (Target target : appraisal.targets()) {
      String prefix = target == appraisal.targets().get(0) ? "required" : target.name();
      double needed = appraisal.curve().valueFor(target.utility());
      String label =
          "%s for the %s of %s"
              .formatted(attribute.label(), target.name(), Numbers.percent(target.utility()));
      result.add(Value.of(prefix + attribute.label(), label, needed).in(attribute.unit()));
      result.add(
          Value.of(
              target.name() + "Met", "Meets the " + target.name(), utility >= target.utility()));
    }
    new UtilityCharts(appraisal, attribute, design).addTo(result);
    if (study.getSystem() != null) {
      new RedesignReport(study.getSystem(), context).addTo(result, appraisal);
    }
    addCrew(roster, appraisal, design, result);
    roster.warnings().forEach(result::add);
    appraisal.mixedCrew(roster).ifPresent(result::add);
    result.note(
        "The utility guides early design and is no probability. The coefficient is a mean over"
            + " domains and people, and rho is 1 / (coefficient x scaling): both are derived from"
            + " the results of Rathwell et al. (2020).");
  }

  @Override
  public Optional<ToDoubleFunction<Evaluator>> compile(
      Element subject, String value, Context context) {
    RiskAttitude study = (RiskAttitude) subject;
    if (!value.equals(UTILITY)
        || study.getSystem() != null
            && !FailureLogic.of(study.getSystem(), context).hasFixedStructure()) {
      return Optional.empty();
    }
    Roster roster = Roster.of(study, context);
    Attribute attribute = Attribute.of(study, context);
    return Optional.of(
        values ->
            Appraisal.of(roster, values)
                .curve()
                .utility(attribute.measure().applyAsDouble(values)));
  }

  private static void addCrew(
      Roster roster, Appraisal appraisal, double design, Result.Builder result) {
    Crew crew = appraisal.crew();
    result
        .add(Value.of("coefficient", "Risk coefficient of the group", crew.coefficient().mean()))
        .add(
            Value.of("coefficientSpread", "Its standard deviation", crew.coefficient().deviation()))
        .add(Value.of("rawCoefficient", "Coefficient before impacts", crew.rawCoefficient()))
        .add(Value.of("rho", "Risk tolerance, rho", 1 / appraisal.curve().curvature()));
    List<Row> domains = new ArrayList<>();
    for (Domain domain : roster.survey().getDomains()) {
      int i = domains.size();
      domains.add(
          Row.of(
              Objects.requireNonNullElse(domain.getLabel(), domain.getName()),
              crew.attitude(i).mean(),
              crew.attitude(i).deviation(),
              crew.countedAttitude(i).mean(),
              crew.impacts()[i]));
    }
    result.add(
        new Table(
            "domains",
            "Attitudes by domain, from -1 (averse) to 1 (seeking)",
            List.of(
                new Column("domain", "Domain"),
                new Column("attitude", "Mean"),
                new Column("spread", "Standard deviation"),
                new Column("counted", "Mean as counted"),
                new Column("impact", "Impact")),
            domains));
    if (crew.members().size() > 1) {
      result.add(people(appraisal, design));
    }
  }

  private static Table people(Appraisal appraisal, double design) {
    return new Table(
        "people",
        "People",
        List.of(
            new Column("person", "Person"),
            new Column("count", "Count"),
            new Column("coefficient", "Risk coefficient"),
            new Column(UTILITY, "Utility with them alone")),
        appraisal.crew().members().stream()
            .map(
                member ->
                    Row.of(
                        member.name(),
                        (long) member.count(),
                        appraisal.crew().coefficient(member),
                        appraisal.curveOf(member).utility(design)))
            .toList());
  }
}
