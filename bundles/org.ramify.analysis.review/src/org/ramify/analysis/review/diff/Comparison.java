package org.ramify.analysis.review.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.registry.Contribution;
import org.ramify.analysis.review.RequirementAnalysis;
import org.ramify.analysis.review.Requirements;
import org.ramify.analysis.run.Study;
import org.ramify.model.Element;
import org.ramify.model.Fit;
import org.ramify.model.Ranking;
import org.ramify.model.Requirement;
import org.ramify.model.Scenario;
import org.ramify.model.Sensitivity;

/** Compares two valid versions of a model: what they say, and what follows from it. */
public final class Comparison {
  private Comparison() {}

  /** The difference, as written and under each scenario that both versions have. */
  public static Difference of(Study before, Study after) {
    List<Difference.RequirementChange> requirements = new ArrayList<>();
    List<Difference.CutSetChange> cutSets = new ArrayList<>();
    List<Difference.ResultChange> results = new ArrayList<>();
    Set<Finding> failures = new LinkedHashSet<>();
    BiPredicate<Contribution, Element> isRequirement =
        (analysis, subject) -> subject instanceof Requirement;
    compareRequirements(
        before.run(null, isRequirement), after.run(null, isRequirement), requirements);

    Map<String, Scenario> old = scenarios(before);
    scenarios(after)
        .forEach(
            (name, scenario) -> {
              if (old.containsKey(name)) {
                // A study of other results tells nothing new under each scenario, and is slow.
                BiPredicate<Contribution, Element> chosen =
                    (analysis, subject) ->
                        !(subject instanceof Requirement || subject instanceof Sensitivity)
                            && (name.isEmpty()
                                || !(subject instanceof Ranking || subject instanceof Fit));
                List<Result> was = before.run(old.get(name), chosen);
                List<Result> now = after.run(scenario, chosen);
                Stream.concat(was.stream(), now.stream())
                    .flatMap(r -> r.findings().stream())
                    .filter(Finding::isError)
                    .forEach(failures::add);
                results.addAll(ResultChanges.of(was, now, name));
                CutSetChanges.of(before.context(old.get(name)), after.context(scenario), name)
                    .stream()
                    .filter(change -> cutSets.stream().noneMatch(known -> repeats(change, known)))
                    .forEachOrdered(cutSets::add);
              }
            });
    return new Difference(
        requirements, cutSets, results, InputChanges.of(before, after), List.copyOf(failures));
  }

  private static boolean repeats(Difference.CutSetChange change, Difference.CutSetChange known) {
    return change.subject().equals(known.subject())
        && change.added().equals(known.added())
        && change.removed().equals(known.removed());
  }

  /** By name; the model as written is null under the empty name. */
  private static Map<String, Scenario> scenarios(Study study) {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    scenarios.put("", null);
    study.scenarios().forEach(scenario -> scenarios.putIfAbsent(scenario.getName(), scenario));
    return scenarios;
  }

  private static void compareRequirements(
      List<Result> before, List<Result> after, List<Difference.RequirementChange> changes) {
    Map<String, Result> old = byTitle(before);
    byTitle(after)
        .forEach(
            (title, now) -> {
              Result was = old.remove(title);
              Set<String> failed =
                  was == null ? Set.of() : RequirementAnalysis.failingScenarios(was);
              Set<String> failing = RequirementAnalysis.failingScenarios(now);
              boolean broken = !failed.containsAll(failing);
              if (broken || failing.isEmpty() && !failed.isEmpty()) {
                String detail =
                    now.findings().stream()
                        .filter(
                            f ->
                                f.severity()
                                    == (broken ? Finding.Severity.ERROR : Finding.Severity.INFO))
                        .map(Finding::message)
                        .collect(Collectors.joining("; "));
                changes.add(
                    new Difference.RequirementChange(
                        title, broken ? Difference.Fate.BROKEN : Difference.Fate.MENDED, detail));
              }
            });
    old.keySet()
        .forEach(
            title ->
                changes.add(
                    new Difference.RequirementChange(title, Difference.Fate.REMOVED, title)));
    changes.sort(Comparator.comparing(Difference.RequirementChange::change));
  }

  private static Map<String, Result> byTitle(List<Result> results) {
    Map<String, Result> byTitle = new LinkedHashMap<>();
    results.forEach(
        result -> putUnique(byTitle, Requirements.title((Requirement) result.subject()), result));
    return byTitle;
  }

  /** Keeps both of two things with one name, as two models in one folder may have. */
  static <T> void putUnique(Map<String, T> map, String name, T value) {
    String key = name;
    for (int n = 2; map.containsKey(key); n++) {
      key = name + " (" + n + ")";
    }
    map.put(key, value);
  }
}
