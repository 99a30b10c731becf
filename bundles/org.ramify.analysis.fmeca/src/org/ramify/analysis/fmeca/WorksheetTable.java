package org.ramify.analysis.fmeca;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.Value;
import org.ramify.analysis.fmeca.rating.Rated;
import org.ramify.analysis.fmeca.rating.Rating;
import org.ramify.analysis.fmeca.rating.RatingViews;
import org.ramify.analysis.fmeca.rating.WellKnown;
import org.ramify.exchange.worksheet.Field;
import org.ramify.exchange.worksheet.Identifiers;
import org.ramify.exchange.worksheet.SheetColumn;
import org.ramify.exchange.worksheet.WorksheetRow;
import org.ramify.model.Action;
import org.ramify.model.Element;
import org.ramify.model.Factor;
import org.ramify.model.FactorSource;
import org.ramify.model.RemarkKind;
import org.ramify.model.Row;
import org.ramify.model.Variable;
import org.ramify.model.source.Names;

/** Lays out a ranked worksheet as one table, under headers that an import recognises again. */
final class WorksheetTable {
  private static final Set<String> USUAL_FACTORS =
      Set.of(WellKnown.SEVERITY, WellKnown.OCCURRENCE, WellKnown.DETECTION);

  private static final double NEAR_TOP = 0.75;

  private final RankedWorksheet sheet;
  private final double topRpn;
  private final boolean forImport;
  private final Columns<RatedLine> columns = new Columns<>();

  private WorksheetTable(RankedWorksheet sheet, boolean forImport) {
    this.sheet = sheet;
    this.forImport = forImport;
    topRpn = sheet.lines().stream().flatMapToDouble(line -> line.rpn().stream()).max().orElse(0);
  }

  /** For an import, the columns that Ramify works out are marked, so that it passes over them. */
  static Table of(RankedWorksheet sheet, boolean forImport) {
    WorksheetTable layout = new WorksheetTable(sheet, forImport);
    layout.addPriority();
    layout.addTexts();
    layout.addFigures();
    layout.addOtherRatings();
    layout.addNotes();
    layout.addActions();
    return layout.columns.table(
        "rows",
        "Ranked worksheet",
        sheet.lines(),
        (line, row) -> row.about(line.line().subject()).toned(layout.tone(line)));
  }

  private void addPriority() {
    Map<RatedLine, Integer> ranks = new IdentityHashMap<>();
    sheet.lines().forEach(line -> ranks.put(line, ranks.size() + 1));
    columns.always("rank", computed("Rank"), ranks::get);
    remark("id", Field.ID, RemarkKind.ID);
    // An import would read a blank among components as the component above.
    boolean needsItem =
        forImport && sheet.lines().stream().anyMatch(line -> !line.line().components().isEmpty());
    columns.add(
        "component",
        Field.ITEM.header(),
        line ->
            needsItem && line.line().components().isEmpty()
                ? WorksheetRow.NO_ITEM
                : line.line().component());
    columns.always("mode", Field.MODE.header(), line -> line.line().mode());
    for (Variable factor : sheet.rpnFactors()) {
      // An export keeps the empty columns, for the review to fill in.
      if (forImport) {
        columns.always(
            factor.getName(),
            header(factor),
            line -> line.rating().of(factor).map(rated -> Rated.number(rated.value())));
      } else {
        columns.add(factor.getName(), header(factor), line -> line.rating().of(factor));
      }
    }
    if (forImport && sheet.rpnFactors().isEmpty()) {
      columns.add("rpn", Field.RPN.header(), line -> number(line.rpn()));
    } else {
      columns.always("rpn", Field.RPN.header(), line -> number(line.rpn()));
    }
    if (sheet.rpnFactors().size() > USUAL_FACTORS.size()) {
      columns.add(
          "logRpn",
          computed("ln RPN"),
          line -> line.rpn().stream().filter(rpn -> rpn > 0).map(Math::log).findAny());
    }
    if (sheet.fmeca().getThreshold() != null) {
      columns.always("critical", computed("Critical"), sheet::isCritical);
    }
    if (sheet.knowsSinglePoints()) {
      columns.always(
          "singlePoint",
          computed("Single point"),
          line -> line.singlePoint() || !line.trees().isEmpty() ? line.singlePoint() : null);
    }
    columns.add(
        "severityClass",
        Field.SEVERITY_CLASS.header(),
        line -> line.rating().of(WellKnown.SEVERITY_CLASS));
    columns.add("risk", computed("Risk"), line -> line.rating().of(WellKnown.RISK));
    columns.add(
        "criticality",
        computed("Criticality per million"),
        line -> line.criticality().isEmpty() ? null : Criticality.perMillion(line));
  }

  private void addTexts() {
    remark("endEffect", Field.END_EFFECT, RemarkKind.END_EFFECT);
    columns.add(
        "derivedEndEffect",
        computed("Propagation shows"),
        line -> line.line().displacedEndEffect());
    remark("nextEffect", Field.NEXT_EFFECT, RemarkKind.NEXT_EFFECT);
    remark("localEffect", Field.LOCAL_EFFECT, RemarkKind.LOCAL_EFFECT);
    remark("cause", Field.CAUSE, RemarkKind.CAUSE);
    remark("function", Field.FUNCTION, RemarkKind.FUNCTION);
    remark("detectedBy", Field.DETECTED_BY, RemarkKind.DETECTION);
    remark("control", Field.CONTROL, RemarkKind.CONTROL);
    columns.add(
        "loses", computed("Loses"), line -> line.line().written().map(row -> names(row.getLost())));
    columns.add(
        "degrades",
        computed("Degrades"),
        line -> line.line().written().map(row -> names(row.getDegraded())));
    columns.add("faultTrees", computed("Fault trees"), line -> names(line.trees()));
  }

  /** As in MIL-STD-1629A, the rate beside a share is the part's, and otherwise the mode's. */
  private void addFigures() {
    columns.add(
        "partRate",
        "Failure rate",
        "per h",
        line -> data(line).partRate().isPresent() ? data(line).partRate() : data(line).rate());
    columns.add(
        "share",
        Field.SHARE.header(),
        line ->
            data(line).partRate().isPresent() || data(line).rate().isEmpty()
                ? data(line).share()
                : null);
    columns.add(
        "beta",
        Field.BETA.header(),
        line -> sheet.values().optional(line.line().written().map(Row::getBeta).orElse(null)));
    if (forImport) {
      columns.add("time", "Operating time", "h", line -> sheet.hours());
    }
    columns.add("perDemand", computed("Chance per demand"), line -> data(line).perDemand());
    columns.add("repair", "Repair time", "h", line -> data(line).repair());
    columns.add("repairCost", "Repair cost", Value.MONEY, line -> data(line).cost());
    columns.add(
        "occurrenceCost",
        computed("Cost of one occurrence"),
        Value.MONEY,
        line -> line.line().derivedCost());
  }

  private void addOtherRatings() {
    Set<String> shown =
        Set.of(WellKnown.RPN, WellKnown.RISK, WellKnown.SEVERITY_CLASS, WellKnown.SINGLE_POINT);
    Set<FactorSource> figures =
        EnumSet.of(FactorSource.RATE, FactorSource.REPAIR, FactorSource.COST, FactorSource.SHARE);
    for (Variable variable : sheet.scheme().variables()) {
      boolean given = sheet.lines().stream().anyMatch(line -> line.rating().isGiven(variable));
      boolean figure = variable instanceof Factor factor && figures.contains(factor.getSource());
      if (!shown.contains(variable.getName())
          && !sheet.rpnFactors().contains(variable)
          && (given || !figure)) {
        String title = RatingViews.title(variable);
        columns.add(
            variable.getName(),
            given ? noteHeader(title) : computed(title),
            line -> line.rating().of(variable));
      }
    }
  }

  private void addNotes() {
    if (forImport) {
      columns.add(
          "statedSinglePoint",
          noteHeader("Stated as a single point"),
          line -> line.singlePoint() && line.failedAlone().isEmpty() ? true : null);
    }
    remark("note", Field.NOTE, RemarkKind.NOTE);
    sheet.lines().stream()
        .flatMap(line -> line.line().notes().keySet().stream())
        .distinct()
        .forEach(
            heading ->
                columns.add(
                    "note" + Identifiers.typeName(heading, ""),
                    noteHeader(heading),
                    line -> line.line().notes().get(heading)));
  }

  private void addActions() {
    int most = sheet.lines().stream().mapToInt(line -> line.actions().size()).max().orElse(0);
    for (int i = 0; i < most; i++) {
      int index = i;
      String suffix = i == 0 ? "" : " " + (i + 1);
      columns.always(
          "action",
          Field.ACTION.header() + suffix,
          line -> action(line, index).map(Action::getText));
      columns.add(
          "owner" + suffix.strip(),
          Field.OWNER.header() + suffix,
          line -> action(line, index).map(Action::getOwner));
      columns.add(
          "due" + suffix.strip(),
          Field.DUE.header() + suffix,
          line -> action(line, index).map(Action::getDue));
      columns.add(
          "status" + suffix.strip(),
          Field.STATUS.header() + suffix,
          line -> action(line, index).map(Action::getStatus));
      for (Variable factor : sheet.rpnFactors()) {
        columns.add(
            factor.getName() + "After" + suffix.strip(),
            header(factor) + " after" + suffix,
            line -> after(line, index).flatMap(rating -> rating.of(factor)));
      }
      columns.add(
          "rpnAfter" + suffix.strip(),
          computed("RPN after" + suffix),
          line -> after(line, index).map(rating -> number(sheet.rpn(rating))));
    }
  }

  private Tone tone(RatedLine line) {
    if (sheet.isCritical(line)) {
      return Tone.CRITICAL;
    }
    // Without a threshold, the top of the ranking is all that can be pointed out.
    boolean nearTop =
        sheet.fmeca().getThreshold() == null && line.rpn().orElse(0) > NEAR_TOP * topRpn;
    Tone otherwise =
        nearTop
            ? Tone.SERIOUS
            : sheet.limits().isSevere(line.rating()) ? Tone.CAUTION : Tone.NEUTRAL;
    return line.rating().of(WellKnown.RISK).map(RatingViews::tone).orElse(otherwise);
  }

  private void remark(String name, Field field, RemarkKind kind) {
    columns.add(name, field.header(), line -> line.line().remarks().get(kind));
  }

  private String noteHeader(String heading) {
    return forImport ? SheetColumn.noteHeader(heading) : heading;
  }

  private String computed(String header) {
    return forImport ? header + SheetColumn.COMPUTED_MARK : header;
  }

  private static String header(Variable factor) {
    String name = factor.getName();
    return USUAL_FACTORS.contains(name)
        ? Field.valueOf(name.toUpperCase(Locale.ROOT)).header()
        : RatingViews.title(factor) + " rating";
  }

  private static Optional<Action> action(RatedLine line, int index) {
    return line.actions().stream().skip(index).findFirst();
  }

  private static Optional<Rating> after(RatedLine line, int index) {
    return action(line, index)
        .filter(action -> !action.getRatings().isEmpty())
        .map(action -> line.after().get(index));
  }

  private static ModeData data(RatedLine line) {
    return line.line().data();
  }

  private static Number number(OptionalDouble value) {
    return value.isPresent() ? Rated.number(value.getAsDouble()) : null;
  }

  private static String names(List<? extends Element> elements) {
    return elements.stream().map(Names::of).collect(Collectors.joining(", "));
  }
}
