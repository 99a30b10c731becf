package org.ramify.report.wording;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Settings;
import org.ramify.analysis.run.Report;

/** What it takes to get a report's numbers again. It holds no path of the author's machine. */
public final class Provenance {
  /** One line of the record. */
  public record Fact(String name, String text) {}

  private final Report report;
  private final Path folder;

  public Provenance(Report report) {
    this.report = report;
    Path common = report.files().isEmpty() ? null : absolute(report.files().get(0)).getParent();
    for (Path file : report.files()) {
      while (common != null && !absolute(file).startsWith(common)) {
        common = common.getParent();
      }
    }
    folder = common;
  }

  /** The version, and every setting that can change a number. */
  public List<Fact> settings() {
    Settings settings = report.settings();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Ramify version", report.version()));
    facts.add(new Fact("Seed", Long.toString(settings.seed())));
    settings
        .missionTime()
        .ifPresent(hours -> facts.add(new Fact("Mission time", Rounding.round(hours, 15) + " h")));
    report.results().stream()
        .flatMap(result -> result.scenario().stream())
        .limit(1)
        .forEach(scenario -> facts.add(new Fact("Scenario", scenario)));
    if (settings.probabilityOnly()) {
      facts.add(new Fact("Probability only", "yes"));
    }
    new TreeMap<>(settings.options())
        .forEach((key, value) -> facts.add(new Fact("Option " + key, value)));
    return facts;
  }

  /** Each input with its SHA-256. */
  public List<Fact> files() throws IOException {
    List<Fact> facts = new ArrayList<>();
    for (Path file : report.files()) {
      String hash = MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
      facts.add(new Fact(shortName(file), hash));
    }
    return facts;
  }

  /** The file and line of a finding; empty if it has none. */
  public String place(Finding finding) {
    return finding
        .location()
        .map(place -> shortName(place.file()) + ":" + Math.max(1, place.line()))
        .orElse("");
  }

  private String shortName(String file) {
    try {
      return file.contains(":/") ? file : shortName(Path.of(file));
    } catch (InvalidPathException e) {
      return file;
    }
  }

  private String shortName(Path file) {
    return folder != null && absolute(file).startsWith(folder)
        ? folder.relativize(absolute(file)).toString().replace('\\', '/')
        : String.valueOf(file.getFileName());
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
