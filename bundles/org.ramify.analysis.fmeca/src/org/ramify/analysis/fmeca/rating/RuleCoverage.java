package org.ramify.analysis.fmeca.rating;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ramify.analysis.Finding;
import org.ramify.analysis.common.ModelText;
import org.ramify.model.Binary;
import org.ramify.model.BinaryOperator;
import org.ramify.model.Expression;
import org.ramify.model.Factor;
import org.ramify.model.RatingTable;
import org.ramify.model.Reference;
import org.ramify.model.Rule;
import org.ramify.model.Unary;
import org.ramify.model.Variable;
import org.ramify.model.eval.Evaluator;
import org.ramify.model.eval.Members;

/** Tries a factor's rules on every case of their inputs, for conflicts, gaps and dead rules. */
final class RuleCoverage {
  private static final long MAX_CASES = 200_000;
  private static final int GAPS_NAMED = 3;

  private final Factor factor;
  private final RatingScheme scheme;
  private final Evaluator values;
  private final Map<Variable, SortedSet<Double>> limits = new LinkedHashMap<>();
  private final Set<Rule> used = new HashSet<>();
  private final Map<Rule, String> conflicts = new LinkedHashMap<>();
  private final List<String> gaps = new ArrayList<>();

  RuleCoverage(Factor factor, RatingScheme scheme, Evaluator values) {
    this.factor = factor;
    this.scheme = scheme;
    this.values = values;
  }

  /** Reports on the factor's own rules, or on the given table where it has only inherited them. */
  void check(Optional<RatingTable> heir, Consumer<Finding> findings) {
    EObject whole = heir.isPresent() ? heir.get() : factor;
    scheme.inputs(factor).forEach(input -> limits.put(input, new TreeSet<>()));
    boolean simple = true;
    for (Rule rule : factor.getRules()) {
      simple &= rule.getCondition() == null || collectLimits(rule.getCondition());
    }
    Map<Variable, List<InputCases.Case>> cases = new LinkedHashMap<>();
    limits.forEach((input, points) -> cases.put(input, InputCases.of(input, points, values)));
    if (!simple
        || cases.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_CASES) {
      findings.accept(
          Finding.info(
              whole,
              "rules-unchecked",
              "the rules of "
                  + factor.getName()
                  + (simple
                      ? " have too many cases"
                      : " do more than compare inputs with fixed limits")
                  + ", so conflicts and gaps show only where a row meets them"));
      return;
    }
    List<Variable> inputs = List.copyOf(cases.keySet());
    for (List<InputCases.Case> combination : Lists.cartesianProduct(List.copyOf(cases.values()))) {
      tryCase(inputs, combination);
    }
    conflicts.forEach(
        (rule, message) ->
            findings.accept(
                Finding.error(heir.isPresent() ? whole : rule, "conflicting-rules", message)));
    if (!gaps.isEmpty()) {
      findings.accept(Finding.warning(whole, "rule-gap", gapMessage()));
    }
    for (Rule rule : factor.getRules()) {
      if (!used.contains(rule) && rule.getCondition() != null && heir.isEmpty()) {
        findings.accept(
            Finding.warning(
                rule,
                "dead-rule",
                "'" + ModelText.of(rule) + "' never applies; change it, or the rules before it"));
      }
    }
  }

  private void tryCase(List<Variable> inputs, List<InputCases.Case> combination) {
    Evaluator fixed =
        values.with(
            object -> {
              int index =
                  object instanceof Variable variable
                      ? inputs.indexOf(scheme.inForce(variable))
                      : -1;
              return index < 0
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(combination.get(index).value());
            });
    List<Rule> rules = Rating.matching(factor, fixed);
    used.addAll(rules);
    if (rules.isEmpty()) {
      gaps.add(inWords(combination));
    }
    for (Rule rule : rules) {
      if (contradicts(rule, rules.get(0), fixed)) {
        conflicts.computeIfAbsent(
            rule,
            key ->
                factor.getName()
                    + " is both "
                    + ModelText.of(rules.get(0).getResult())
                    + " and "
                    + ModelText.of(rule.getResult())
                    + " when "
                    + inWords(combination)
                    + "; change one of the rules, or write 'first match'");
      }
    }
  }

  private boolean contradicts(Rule rule, Rule first, Evaluator fixed) {
    boolean constant =
        Stream.of(rule, first).allMatch(r -> scheme.variablesIn(r.getResult()).isEmpty());
    return constant && fixed.value(rule.getResult()) != fixed.value(first.getResult());
  }

  /** Notes the limits of each input, and says whether the condition consists of nothing else. */
  private boolean collectLimits(Expression condition) {
    if (condition instanceof Unary unary) {
      return collectLimits(unary.getOperand());
    }
    if (condition instanceof Binary binary) {
      if (binary.getOperator() == BinaryOperator.AND || binary.getOperator() == BinaryOperator.OR) {
        return collectLimits(binary.getLeft()) && collectLimits(binary.getRight());
      }
      if (binary.getOperator().getValue() >= BinaryOperator.LESS_VALUE
          && (noteLimit(binary.getLeft(), binary.getRight())
              || noteLimit(binary.getRight(), binary.getLeft()))) {
        return true;
      }
    }
    return scheme.variablesIn(condition).stream()
        .noneMatch(input -> Members.levels(input).isEmpty());
  }

  private boolean noteLimit(Expression input, Expression limit) {
    if (input instanceof Reference reference
        && reference.getTarget() instanceof Variable variable
        && scheme.variablesIn(limit).isEmpty()) {
      limits.get(scheme.inForce(variable)).add(values.value(limit));
      return true;
    }
    return false;
  }

  private String gapMessage() {
    int more = gaps.size() - GAPS_NAMED;
    return "no rule gives "
        + factor.getName()
        + " when "
        + String.join(", or when ", gaps.subList(0, Math.min(GAPS_NAMED, gaps.size())))
        + (more > 0 ? ", or in " + more + " more " + (more == 1 ? "case" : "cases") : "")
        + "; add a rule, or 'otherwise'";
  }

  private static String inWords(List<InputCases.Case> combination) {
    return combination.isEmpty()
        ? "no condition holds"
        : combination.stream().map(InputCases.Case::text).collect(Collectors.joining(" and "));
  }
}
