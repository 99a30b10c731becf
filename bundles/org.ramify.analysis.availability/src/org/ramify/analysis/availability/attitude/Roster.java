package org.ramify.analysis.availability.attitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.availability.kernel.Crew;
import org.ramify.analysis.common.Numbers;
import org.ramify.model.Domain;
import org.ramify.model.DomainValue;
import org.ramify.model.Person;
import org.ramify.model.RiskAttitude;
import org.ramify.model.Survey;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.source.ModelException;
import org.ramify.model.source.Names;

/**
 * Whose attitudes a study takes: the people that it names, then the rows of its spreadsheet.
 *
 * @param warnings about the spreadsheet
 */
record Roster(
    RiskAttitude study, Survey survey, List<Crew.Member> surveyed, List<Finding> warnings) {
  static final String CODE = "bad-attitude";

  static Roster of(RiskAttitude study, Context context) {
    return context.cached(List.of(Roster.class, study), Roster.class, () -> read(study, context));
  }

  Crew crew(Evaluator values) {
    List<Crew.Member> members = new ArrayList<>();
    study.getPeople().forEach(person -> members.add(member(person, values)));
    members.addAll(surveyed);
    double[] impacts = new double[survey.getDomains().size()];
    Arrays.fill(impacts, 1);
    for (DomainValue impact : study.getImpacts()) {
      int domain = survey.getDomains().indexOf(impact.getDomain());
      double value = values.value(impact.getValue());
      if (domain < 0 || !(value >= 0 && Double.isFinite(value))) {
        throw new ModelException(
            impact, CODE, "an impact is a number of 0 or more for a domain of " + survey.getName());
      }
      impacts[domain] = value;
    }
    return new Crew(members, impacts, study.isAverseAsNeutral());
  }

  private Crew.Member member(Person person, Evaluator values) {
    double[] attitudes =
        survey.getDomains().stream().mapToDouble(d -> attitude(person, d, values)).toArray();
    return new Crew.Member(
        Names.labelOrName(person), values.optional(person.getCount()).orElse(1), attitudes);
  }

  private static double attitude(Person person, Domain domain, Evaluator values) {
    DomainValue stated =
        person.getAttitudes().stream()
            .filter(attitude -> attitude.getDomain() == domain)
            .findFirst()
            .orElseThrow(
                () ->
                    new ModelException(
                        person,
                        CODE,
                        "%s has no attitude in %s; add one, or 0 for neutral"
                            .formatted(Names.of(person), Names.of(domain))));
    double attitude = values.value(stated.getValue());
    if (Math.abs(attitude) > 1) {
      throw new ModelException(
          stated,
          CODE,
          "an attitude is from -1 (averse) to 1 (seeking), but this is " + Numbers.brief(attitude));
    }
    return attitude;
  }

  private static Roster read(RiskAttitude study, Context context) {
    if (study.getPeople().isEmpty() && study.getAnswers() == null) {
      throw new ModelException(study, CODE, "name some 'people', or a file of 'answers'");
    } else if (Set.copyOf(study.getPeople()).size() < study.getPeople().size()) {
      throw new ModelException(study, CODE, "a person is listed twice; use 'count' for several");
    }
    Survey survey = study.getSurvey() != null ? study.getSurvey() : impliedSurvey(study);
    List<Finding> warnings = new ArrayList<>();
    List<Crew.Member> surveyed =
        study.getAnswers() == null
            ? List.of()
            : SurveyAnswers.read(study, survey, context.evaluator(), warnings::add);
    return new Roster(study, survey, surveyed, warnings);
  }

  private static Survey impliedSurvey(RiskAttitude study) {
    Set<EObject> surveys =
        study.getPeople().stream()
            .flatMap(person -> person.getAttitudes().stream())
            .map(attitude -> attitude.getDomain().eContainer())
            .collect(Collectors.toSet());
    if (surveys.size() != 1) {
      throw new ModelException(
          study, CODE, "name the survey, as in 'survey Dospert' after 'import ramify.dospert.*'");
    }
    return (Survey) surveys.iterator().next();
  }
}
