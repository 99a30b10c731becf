package org.ramify.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Table;
import org.ramify.analysis.Tone;
import org.ramify.analysis.run.Report;
import org.ramify.model.source.Names;
import org.ramify.report.wording.Provenance;
import org.ramify.report.wording.Rounding;
import org.ramify.report.wording.Wording;

/**
 * What a reviewer reads first: a verdict, the findings with the gravest on top, and each result's
 * leading value.
 */
record Summary(
    String style,
    String verdict,
    List<FindingView> findings,
    List<FindingView> more,
    TableView glance) {
  private static final int SHOWN_FINDINGS = 12;
  private static final int MAX_SCENARIOS_AT_A_GLANCE = 4;

  static Summary of(Report report, Provenance provenance) {
    List<FindingView> findings = findings(report, provenance);
    long errors = findings.stream().filter(f -> f.severity() == Finding.Severity.ERROR).count();
    long warnings = findings.stream().filter(f -> f.severity() == Finding.Severity.WARNING).count();
    String verdict =
        (errors == 0 ? "No errors" : Wording.count(errors, "error"))
            + " and "
            + (warnings == 0 ? "no warnings" : Wording.count(warnings, "warning"))
            + " in "
            + Wording.count(report.results().size(), "result")
            + ".";
    int shown = Math.min(SHOWN_FINDINGS, findings.size());
    return new Summary(
        errors > 0 ? "error" : warnings > 0 ? "warning" : "",
        verdict,
        findings.subList(0, shown),
        findings.subList(shown, findings.size()),
        glance(report));
  }

  /** How many findings are folded away. */
  public int folded() {
    return more.size();
  }

  private static List<FindingView> findings(Report report, Provenance provenance) {
    Map<String, FindingView> views = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      views.putIfAbsent(finding.toString(), view(finding, provenance, "", ""));
    }
    for (int i = 0; i < report.results().size(); i++) {
      Result result = report.results().get(i);
      for (Finding finding : result.findings()) {
        String origin = Names.of(result.subject());
        views.putIfAbsent(
            finding.toString(), view(finding, provenance, origin, HtmlReport.sectionId(i)));
      }
    }
    for (Result result : report.comparisons()) {
      String origin = Names.of(result.subject()) + " under " + result.scenario().orElse("");
      for (Finding finding : result.findings()) {
        if (finding.severity() != Finding.Severity.INFO) {
          views.putIfAbsent(finding.toString(), view(finding, provenance, origin, "scenarios"));
        }
      }
    }
    return views.values().stream().sorted(Comparator.comparing(FindingView::severity)).toList();
  }

  private static FindingView view(
      Finding finding, Provenance provenance, String origin, String link) {
    return new FindingView(
        finding.severity(),
        finding.message(),
        provenance.place(finding),
        finding.code(),
        origin,
        link);
  }

  private static TableView glance(Report report) {
    Wording wording = new Wording(report.currency());
    List<String> scenarios =
        report.comparisons().stream().flatMap(run -> run.scenario().stream()).distinct().toList();
    List<String> beside = scenarios.size() <= MAX_SCENARIOS_AT_A_GLANCE ? scenarios : List.of();
    List<TableView.Line> lines = new ArrayList<>();
    for (Result result : report.results()) {
      String link = HtmlReport.sectionId(lines.size());
      List<TableView.Entry> entries = new ArrayList<>();
      String subject = Names.of(result.subject());
      entries.add(new TableView.Entry(subject, "", "", Wording.label(result), link));
      entries.add(TableView.Entry.of(result.title()));
      boolean failed = result.findings().stream().anyMatch(Finding::isError);
      if (result.values().isEmpty()) {
        Optional<Table> table = result.tables().stream().findFirst();
        String size = table.map(first -> Wording.count(first.rows().size(), "row")).orElse("");
        entries.add(TableView.Entry.of(table.map(Table::title).orElse(failed ? "failed" : "")));
        entries.add(new TableView.Entry(size, "n", "", "", ""));
        entries.add(TableView.Entry.of(""));
      } else {
        SectionView.Card lead = SectionView.Card.of(result.values().get(0), wording);
        String amount = (lead.text() + " " + lead.unit()).strip();
        entries.add(TableView.Entry.of(lead.caption()));
        entries.add(
            new TableView.Entry(
                amount, lead.wordy() ? "right lead" : "n lead", lead.exact(), "", ""));
        entries.add(TableView.Entry.of(lead.accuracy()));
      }
      List<Result> runs = Comparison.counterparts(result, report);
      beside.forEach(scenario -> entries.add(leadUnder(scenario, result, runs)));
      lines.add(new TableView.Line(failed ? Assets.style(Tone.CRITICAL) : "", "", entries));
    }
    List<TableView.Heading> headings =
        Stream.concat(
                Stream.of("Subject", "Analysis", "Result", "Value", "How obtained")
                    .map(text -> new TableView.Heading(text, text.equals("Value"))),
                beside.stream().map(scenario -> new TableView.Heading(scenario, true)))
            .toList();
    return new TableView("Results at a glance", "", false, false, false, headings, lines);
  }

  private static TableView.Entry leadUnder(String scenario, Result base, List<Result> runs) {
    return runs.stream()
        .filter(run -> run.scenario().equals(Optional.of(scenario)) && !base.values().isEmpty())
        .flatMap(run -> Comparison.counterpart(base.values().get(0), run).stream())
        .filter(value -> value.content() instanceof Number)
        .map(
            value ->
                value.content().equals(base.values().get(0).content())
                    ? new TableView.Entry("same", "n muted", "", "", "")
                    : new TableView.Entry(
                        Rounding.grouped(Wording.content(value)), "n", "", "", "scenarios"))
        .findFirst()
        .orElse(TableView.Entry.of(""));
  }
}
