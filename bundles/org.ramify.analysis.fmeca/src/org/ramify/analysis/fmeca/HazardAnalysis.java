package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Incomplete;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingViews;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.model.Element;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.Hazard;
import org.ramify.model.HazardLog;
import org.ramify.model.Platform;
import org.ramify.model.Variable;

/** Rates the hazards of a log, on each of their platforms, and ranks them. */
public final class HazardAnalysis implements Analysis {
  private static final double LAST = Double.POSITIVE_INFINITY;

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    HazardLog log = (HazardLog) subject;
    List<AssessedHazard> hazards = new ArrayList<>();
    log.getMembers()
        .forEach(
            hazard -> hazards.addAll(AssessedHazard.of((Hazard) hazard, log.getTable(), context)));
    AssetPriority priority = new AssetPriority(hazards, context.evaluator());
    // A hazard on no valued platform has no priority, and must not sink below those that have.
    boolean byPriority = hazards.stream().allMatch(hazard -> priority.of(hazard).isPresent());
    hazards.sort(
        Comparator.comparingDouble(
                (AssessedHazard hazard) -> byPriority ? -priority.of(hazard).orElseThrow() : 0)
            .thenComparingDouble(
                h -> h.tailored().of(WellKnown.RISK).map(r -> (double) r.position()).orElse(LAST))
            .thenComparingDouble(
                h -> h.tailored().of(WellKnown.RISK_INDEX).map(Rated::value).orElse(LAST))
            .thenComparingDouble(
                h -> h.tailored().of(WellKnown.SCORE).map(r -> -r.value()).orElse(LAST)));

    result.add(Value.of("hazardCount", "Hazards", log.getMembers().size()));
    if (hazards.stream().anyMatch(hazard -> hazard.platform().isPresent())) {
      result.add(
          Incomplete.count(
              "unacceptableCount",
              "Above the acceptable probability",
              hazards.stream().filter(AssessedHazard::isUnacceptable).count(),
              hazards.stream().filter(AssessedHazard::isUndecided).count()));
      result.add(
          Value.of(
              "changedCount",
              "Rated differently by the platform",
              hazards.stream().filter(h -> h.standardVerdict().isPresent()).count()));
    }
    result.add(table(hazards, priority));
    addMatrices(log, hazards, result);
    RatingViews.addRules(
        hazards.stream().map(h -> new RatingViews.Named(h.name(), h.tailored())).toList(), result);
    hazards.forEach(hazard -> reportUnrated(hazard, result));
    log.getMembers()
        .forEach(hazard -> HazardCause.caveat((Hazard) hazard, context).ifPresent(result::add));
    if (byPriority && !hazards.isEmpty()) {
      result.note(
          "Priority is the product of the standard risk, the asset's value and its share of the fleet, each scaled to at most 1.");
    }
  }

  private static Table table(List<AssessedHazard> hazards, AssetPriority priority) {
    Columns<AssessedHazard> columns =
        new Columns<AssessedHazard>()
            .always("hazard", "Hazard", hazard -> Line.shown(hazard.hazard()))
            .add("platform", "Platform", hazard -> hazard.platform().map(Line::shown))
            .add("risk", "Risk", hazard -> hazard.tailored().of(WellKnown.RISK))
            .add("score", "Score", hazard -> hazard.tailored().of(WellKnown.SCORE))
            .add("standard", "By the standard table", AssessedHazard::standardVerdict)
            .add("acceptable", "Probability acceptable", AssessedHazard::acceptable)
            .add("authority", "Accepted by", AssessedHazard::authority)
            .add("assetPriority", "Priority", priority::of);
    Set<String> shown =
        new HashSet<>(Set.of(WellKnown.RISK, WellKnown.SCORE, WellKnown.SINGLE_POINT));
    for (AssessedHazard assessed : hazards) {
      for (Variable variable : assessed.tailored().scheme().variables()) {
        if (shown.add(variable.getName())) {
          String unit =
              variable instanceof Factor factor && factor.getSource() == FactorSource.COST
                  ? Value.MONEY
                  : "";
          columns.add(
              variable.getName(),
              RatingViews.title(variable),
              unit,
              hazard -> hazard.tailored().of(variable.getName()));
        }
      }
    }
    return columns.table(
        "hazards",
        "Ranked hazards",
        hazards,
        (hazard, row) ->
            columns
                .spanning(row, hazard, hazard.extremes())
                .about(hazard.hazard())
                .toned(
                    hazard
                        .tailored()
                        .of(WellKnown.RISK)
                        .map(RatingViews::tone)
                        .orElse(Tone.NEUTRAL)));
  }

  private static void addMatrices(
      HazardLog log, List<AssessedHazard> hazards, Result.Builder result) {
    List<RatingViews.Named> standard =
        hazards.stream()
            .map(h -> new RatingViews.Named(h.hazard().getName(), h.standard()))
            .distinct()
            .toList();
    RatingViews.matrix("riskMatrix", "Risk matrix: " + Line.shown(log.getTable()), standard)
        .ifPresent(result::add);
    Map<Platform, List<RatingViews.Named>> byPlatform = new LinkedHashMap<>();
    for (AssessedHazard hazard : hazards) {
      if (hazard.tailored() != hazard.standard()) {
        byPlatform
            .computeIfAbsent(hazard.platform().orElseThrow(), key -> new ArrayList<>())
            .add(new RatingViews.Named(hazard.hazard().getName(), hazard.tailored()));
      }
    }
    byPlatform.forEach(
        (platform, named) ->
            RatingViews.matrix(
                    "riskMatrix" + platform.getName(),
                    "Risk matrix: " + Line.shown(platform),
                    named)
                .ifPresent(result::add));
  }

  private static void reportUnrated(AssessedHazard hazard, Result.Builder result) {
    Rating rating = hazard.tailored();
    String lack =
        Stream.of(WellKnown.RISK, WellKnown.SCORE)
            .flatMap(name -> rating.scheme().variable(name).stream())
            .flatMap(variable -> rating.missingFor(variable).stream())
            .distinct()
            .map(variable -> FmecaAnalysis.describe(variable, rating))
            .collect(Collectors.joining(", "));
    if (!lack.isEmpty()) {
      result.add(
          Finding.warning(
              hazard.hazard(), "unrated", "not rated, for lack of " + lack + ": " + hazard.name()));
    }
  }
}
