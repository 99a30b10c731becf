package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.ramify.analysis.Context;
import org.ramify.analysis.faulttree.FailureLaws;
import org.ramify.analysis.faulttree.FailureLogic;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingScheme;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.model.Action;
import org.ramify.model.Assignment;
import org.ramify.model.Event;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.FaultTree;
import org.ramify.model.Fmeca;
import org.ramify.model.Model;
import org.ramify.model.Row;
import org.ramify.model.Variable;
import org.ramify.model.eval.Evaluator;

/** A worksheet with every line rated, in order of priority. */
final class RankedWorksheet {
  private final Fmeca fmeca;
  private final Evaluator values;
  private final OptionalDouble hours;
  private final RatingScheme scheme;
  private final SeverityLimits limits;
  private final Optional<FailureFractions> fractions;
  private final List<Variable> rpnFactors;
  private final List<RatedLine> lines;

  private RankedWorksheet(Fmeca fmeca, Context context) {
    this.fmeca = fmeca;
    hours = context.missionTime(fmeca.getMission());
    values = hours.isPresent() ? context.evaluator().at(hours.getAsDouble()) : context.evaluator();
    scheme = schemeOf(fmeca, context);
    limits =
        SeverityLimits.of(
            fmeca, scheme, new Rating(scheme, List.of(), Rating.Sources.NONE, values).evaluator());
    rpnFactors = rpnFactorsOf(scheme);
    List<Line> unrated = Line.of(fmeca, context, values);
    boolean needsFractions =
        scheme.variables().stream()
            .anyMatch(v -> v instanceof Factor f && f.getSource() == FactorSource.FRACTION);
    fractions =
        needsFractions
            ? Optional.of(new FailureFractions(fmeca, unrated, context))
            : Optional.empty();
    TreeCoverage trees = TreeCoverage.of(context);
    List<RatedLine> rated = new ArrayList<>();
    for (Line line : unrated) {
      context.progress().checkpoint();
      rated.add(rate(line, trees));
    }
    lines = RatedLine.worstFirst(rated);
  }

  static RankedWorksheet of(Fmeca fmeca, Context context) {
    return new RankedWorksheet(fmeca, context);
  }

  /** The worksheet's table, or else the factors that it assigns and those in no table. */
  static RatingScheme schemeOf(Fmeca fmeca, Context context) {
    if (fmeca.getTable() != null) {
      return RatingScheme.of(fmeca.getTable());
    }
    Set<Variable> factors = new LinkedHashSet<>();
    fmeca.getDefaults().forEach(assignment -> factors.add(assignment.getTarget()));
    fmeca
        .getRows()
        .forEach(
            row -> row.getRatings().forEach(assignment -> factors.add(assignment.getTarget())));
    context.allBeside(fmeca, Factor.class).stream()
        .filter(factor -> factor.eContainer() instanceof Model)
        .forEach(factors::add);
    return RatingScheme.ofLoose(List.copyOf(factors));
  }

  private static List<Variable> rpnFactorsOf(RatingScheme scheme) {
    Optional<Variable> rpn = scheme.variable(WellKnown.RPN);
    if (rpn.isPresent()) {
      return scheme.inputs(rpn.get());
    }
    List<Variable> usual =
        Stream.of(WellKnown.SEVERITY, WellKnown.OCCURRENCE, WellKnown.DETECTION)
            .flatMap(name -> scheme.variable(name).stream())
            .toList();
    return usual.size() >= 2 ? usual : List.of();
  }

  private RatedLine rate(Line line, TreeCoverage coverage) {
    double beta = values.optional(line.written().map(Row::getBeta).orElse(null)).orElse(1);
    Rating.Sources sources = source -> valueOf(source, line, beta);
    List<Assignment> assignments = new ArrayList<>(fmeca.getDefaults());
    line.written().ifPresent(row -> assignments.addAll(row.getRatings()));
    Rating rating = new Rating(scheme, assignments, sources, values);
    List<Rating> after = new ArrayList<>();
    for (Action action : line.written().<List<Action>>map(Row::getActions).orElse(List.of())) {
      assignments.addAll(action.getRatings());
      after.add(new Rating(scheme, assignments, sources, values));
    }
    OptionalDouble criticality =
        hours.isEmpty()
            ? hours
            : line.data().rate().stream().map(rate -> beta * rate * hours.getAsDouble()).findAny();
    List<FaultTree> failedAlone = coverage.treesFailedBy(line.subject());
    boolean single =
        !failedAlone.isEmpty()
            || rating.of(WellKnown.SINGLE_POINT).filter(stated -> stated.value() != 0).isPresent();
    boolean first = single && (limits.isSevere(rating) || !limits.canJudge(rating));
    return new RatedLine(
        line,
        rating,
        after,
        rpn(rating),
        criticality,
        coverage.treesUsing(line.subject()),
        failedAlone,
        single,
        first);
  }

  private OptionalDouble valueOf(FactorSource source, Line line, double beta) {
    ModeData data = line.data();
    return switch (source) {
      case RATE -> data.rate();
      case REPAIR -> data.repair();
      case COST -> line.derivedCost().isPresent() ? line.derivedCost() : data.cost();
      case SHARE -> data.share();
      case FRACTION -> fractions.orElseThrow().of(line.subject());
      case PROBABILITY ->
          probability(line.subject()).stream().map(chance -> beta * chance).findAny();
      case NONE -> OptionalDouble.empty();
    };
  }

  /** The chance that a mode occurs within the mission, by the law that a fault tree gives it. */
  private OptionalDouble probability(Event subject) {
    return FailureLaws.of(subject, values).stream()
        .filter(law -> hours.isPresent() || !FailureLogic.needsTime(List.of(law)))
        .mapToDouble(law -> law.withoutRepair().at(hours.orElse(0)))
        .findAny();
  }

  OptionalDouble rpn(Rating rating) {
    List<Variable> factors = scheme.variable(WellKnown.RPN).map(List::of).orElse(rpnFactors);
    if (factors.isEmpty() || factors.stream().anyMatch(factor -> rating.of(factor).isEmpty())) {
      return OptionalDouble.empty();
    }
    double product =
        factors.stream()
            .mapToDouble(f -> rating.of(f).orElseThrow().value())
            .reduce(1, (a, b) -> a * b);
    return OptionalDouble.of(Rating.rounded(product));
  }

  /** Whether a line is at or above the threshold, or a safety-critical single point. */
  boolean isCritical(RatedLine line) {
    return line.first()
        || line.rpn().isPresent()
            && fmeca.getThreshold() != null
            && line.rpn().getAsDouble() >= values.value(fmeca.getThreshold());
  }

  /** Whether a line lacks the RPN that would tell if it reaches the threshold. */
  boolean mayBeCritical(RatedLine line) {
    return !line.first() && line.rpn().isEmpty() && fmeca.getThreshold() != null;
  }

  /** Whether a fault tree, or the user, says of some line whether it is a single point. */
  boolean knowsSinglePoints() {
    return lines.stream().anyMatch(line -> line.singlePoint() || !line.trees().isEmpty());
  }

  Fmeca fmeca() {
    return fmeca;
  }

  Evaluator values() {
    return values;
  }

  OptionalDouble hours() {
    return hours;
  }

  RatingScheme scheme() {
    return scheme;
  }

  SeverityLimits limits() {
    return limits;
  }

  Optional<FailureFractions> fractions() {
    return fractions;
  }

  /** The factors that the RPN is made of. */
  List<Variable> rpnFactors() {
    return rpnFactors;
  }

  List<RatedLine> lines() {
    return lines;
  }
}
