package org.ramify.analysis.fmeca;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramify.analysis.Context;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingScheme;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.model.Authority;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.Hazard;
import org.ramify.model.Level;
import org.ramify.model.Platform;
import org.ramify.model.RatingTable;

/**
 * A hazard on one platform, rated by the log's table and by the platform's own.
 *
 * @param tailored the standard rating, where the platform has no table
 * @param extremes the same at the ends of the interval of a probability that is not exact
 */
record AssessedHazard(
    Hazard hazard,
    Optional<Platform> platform,
    Rating standard,
    Rating tailored,
    List<AssessedHazard> extremes) {

  /** One assessment for each of the hazard's platforms, or one without any. */
  static List<AssessedHazard> of(Hazard hazard, RatingTable table, Context context) {
    OptionalDouble probability =
        hazard.getCause() == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(HazardCause.probability(hazard, context));
    List<Double> ends = HazardCause.extremes(hazard, context);
    List<Optional<Platform>> platforms =
        hazard.getPlatforms().isEmpty()
            ? List.of(Optional.empty())
            : hazard.getPlatforms().stream().map(Optional::of).toList();
    return platforms.stream()
        .map(platform -> at(probability, ends, hazard, platform, table, context))
        .toList();
  }

  private static AssessedHazard at(
      OptionalDouble probability,
      List<Double> ends,
      Hazard hazard,
      Optional<Platform> platform,
      RatingTable table,
      Context context) {
    Rating.Sources sources =
        source -> source == FactorSource.PROBABILITY ? probability : OptionalDouble.empty();
    Function<RatingScheme, Rating> rate =
        scheme -> new Rating(scheme, hazard.getRatings(), sources, context.evaluator());
    Rating standard = rate.apply(RatingScheme.of(table));
    Rating tailored =
        platform
            .map(Platform::getTable)
            .map(own -> rate.apply(RatingScheme.of(own, table)))
            .orElse(standard);
    List<AssessedHazard> extremes =
        ends.stream()
            .map(end -> at(OptionalDouble.of(end), List.of(), hazard, platform, table, context))
            .toList();
    return new AssessedHazard(hazard, platform, standard, tailored, extremes);
  }

  /** Whether the probability is above what the platform accepts, throughout its interval. */
  boolean isUnacceptable() {
    return !acceptable().orElse(true) && !isUndecided();
  }

  String name() {
    return hazard.getName() + platform.map(on -> " on " + on.getName()).orElse("");
  }

  Optional<Rated> probability() {
    return tailored.scheme().variables().stream()
        .filter(
            variable ->
                variable instanceof Factor factor && factor.getSource() == FactorSource.PROBABILITY)
        .findFirst()
        .flatMap(tailored::of);
  }

  /** Whether the probability is within what the platform accepts, if both are known. */
  Optional<Boolean> acceptable() {
    return platform
        .map(Platform::getAcceptable)
        .flatMap(limit -> probability().map(p -> p.value() <= tailored.evaluator().value(limit)));
  }

  /** Whether the platform has a limit, and the probability is missing or may lie on either side. */
  boolean isUndecided() {
    return platform.map(Platform::getAcceptable).isPresent() && probability().isEmpty()
        || extremes.stream().anyMatch(end -> !end.acceptable().equals(acceptable()));
  }

  /** Who may accept the risk. */
  Optional<String> authority() {
    Optional<String> risk = tailored.of(WellKnown.RISK).flatMap(Rated::level).map(Level::getName);
    return platform.stream()
        .flatMap(on -> on.getAuthorities().stream())
        .filter(authority -> risk.equals(Optional.of(authority.getLevel().getName())))
        .map(Authority::getRole)
        .findFirst();
  }

  /** What the standard table says, where the platform's says something else. */
  Optional<String> standardVerdict() {
    return Optional.of(verdict(standard)).filter(verdict -> !verdict.equals(verdict(tailored)));
  }

  private static String verdict(Rating rating) {
    return Stream.of(WellKnown.RISK, WellKnown.SEVERITY_CLASS, WellKnown.PROBABILITY_LEVEL)
        .flatMap(name -> rating.of(name).stream())
        .map(rated -> rated.shown().toString())
        .collect(Collectors.joining(", "));
  }
}
