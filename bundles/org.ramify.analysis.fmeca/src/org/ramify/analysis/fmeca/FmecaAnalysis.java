package org.ramify.analysis.fmeca;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ramify.analysis.Analysis;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.common.Incomplete;
import org.ramify.analysis.common.Phrases;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingViews;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.model.Element;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.Fmeca;
import org.ramify.model.Variable;
import org.ramify.model.source.Names;

/** Rates and ranks the failure modes of a worksheet. */
public final class FmecaAnalysis implements Analysis {

  @Override
  public void run(Element subject, Context context, Result.Builder result) {
    RankedWorksheet sheet = RankedWorksheet.of((Fmeca) subject, context);
    List<RatedLine> lines = sheet.lines();
    addValues(sheet, result);
    result.add(WorksheetTable.of(sheet, false));
    PriorityCharts.highestRpns(sheet).ifPresent(result::add);
    PriorityCharts.severityByOccurrence(sheet).ifPresent(result::add);
    List<RatingViews.Named> named = lines.stream().map(RatedLine::named).toList();
    RatingViews.matrix("riskMatrix", "Risk matrix", named).ifPresent(result::add);
    new Criticality(sheet).addTo(result);
    RatingViews.addRules(named, result);
    sheet
        .fractions()
        .ifPresent(
            fractions -> {
              fractions.findings().forEach(result::add);
              if (!fractions.method().isEmpty()) {
                result.note(fractions.method());
              }
            });
    if (lines.stream().anyMatch(RatedLine::first)) {
      result.note("Safety-critical single points of failure rank first, whatever their RPN.");
    }
    if (sheet.fmeca().getStudy() != null) {
      result.note(
          "Effects that no row states, and the cost of one occurrence, come from injecting each mode alone in "
              + Names.of(sheet.fmeca().getStudy())
              + ".");
    }
    reportUnrated(sheet, result);
  }

  private static void addValues(RankedWorksheet sheet, Result.Builder result) {
    List<RatedLine> lines = sheet.lines();
    DoubleSummaryStatistics rpns =
        lines.stream().flatMapToDouble(line -> line.rpn().stream()).summaryStatistics();
    boolean someUnrated = rpns.getCount() < lines.size();
    if (rpns.getCount() > 0) {
      result.add(
          Incomplete.atLeast(
              Value.of("maxRpn", "Highest RPN", Rated.number(rpns.getMax())), someUnrated));
    }
    lines.stream()
        .filter(line -> line.criticality().isPresent())
        .mapToDouble(Criticality::perMillion)
        .max()
        .ifPresent(
            highest ->
                result.add(
                    Incomplete.atLeast(
                        Value.of("maxCriticality", "Highest criticality per million", highest),
                        lines.stream().anyMatch(Criticality::hasNoConstantRate))));
    result.add(Value.of("rowCount", "Rows", lines.size()));
    if (!sheet.rpnFactors().isEmpty()) {
      result.add(Value.of("unratedCount", "Rows without an RPN", lines.size() - rpns.getCount()));
    }
    // Without a tree to tell, a count of 0 would claim more than is known.
    if (sheet.fmeca().getThreshold() != null || sheet.knowsSinglePoints()) {
      result.add(
          Incomplete.count(
              "criticalCount",
              "Critical rows",
              lines.stream().filter(sheet::isCritical).count(),
              lines.stream().filter(sheet::mayBeCritical).count()));
    }
    if (sheet.knowsSinglePoints()) {
      long count =
          lines.stream()
              .filter(RatedLine::singlePoint)
              .map(line -> line.line().subject())
              .distinct()
              .count();
      result.add(Value.of("singlePointCount", "Single points of failure", count));
    }
    if (rpns.getCount() > 0) {
      result.add(
          Incomplete.atLeast(
              Value.of("totalRpn", "Sum of RPNs", Rated.number(Rating.rounded(rpns.getSum()))),
              someUnrated));
    }
  }

  /** Says what each unrated row lacks, in one message for all rows that lack the same. */
  private static void reportUnrated(RankedWorksheet sheet, Result.Builder result) {
    List<Variable> wanted = new ArrayList<>(sheet.rpnFactors());
    sheet.scheme().variable(WellKnown.RISK).ifPresent(wanted::add);
    Map<String, List<RatedLine>> byLack = new LinkedHashMap<>();
    for (RatedLine line : sheet.lines()) {
      String lack =
          wanted.stream()
              .flatMap(variable -> line.rating().missingFor(variable).stream())
              .distinct()
              .map(variable -> describe(variable, line.rating()))
              .collect(Collectors.joining(", "));
      if (!lack.isEmpty()) {
        byLack.computeIfAbsent(lack, key -> new ArrayList<>()).add(line);
      }
    }
    byLack.forEach(
        (lack, lines) -> {
          String names = Phrases.firstFew(lines, line -> line.line().shortName());
          result.add(
              Finding.warning(
                  lines.get(0).line().place(),
                  "unrated",
                  "not rated, for lack of " + lack + ": " + names));
        });
  }

  static String describe(Variable missing, Rating rating) {
    if (missing instanceof Factor factor && factor.getSource() != FactorSource.NONE) {
      return switch (factor.getSource()) {
        case RATE -> "a failure rate";
        case REPAIR -> "a repair time";
        case FRACTION -> "records or a failure rate";
        case PROBABILITY -> "a probability, or a rate and a mission time";
        default -> factor.getName();
      };
    }
    return rating.gaps().contains(missing)
        ? "a rule that gives " + missing.getName()
        : missing.getName();
  }
}
