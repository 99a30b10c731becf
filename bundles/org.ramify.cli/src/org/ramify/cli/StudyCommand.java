package org.ramify.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Settings;
import org.ramify.analysis.registry.Extensions;
import org.ramify.analysis.run.Study;
import org.ramify.model.Scenario;
import org.ramify.report.Renderer;
import picocli.CommandLine.Option;

/** A command that reads models, with the options that say how they are analysed. */
abstract class StudyCommand extends Subcommand {
  static final String PATHS = "A .rams file, a folder of them, or a file that can be imported.";

  /** Java's own parser would take the "d" of "10d" for the mark of a double. */
  private static final Pattern HOURS = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  @Option(
      names = "--time",
      paramLabel = "HOURS",
      description = "Mission time, in place of the model's.")
  private String time;

  @Option(names = "--scenario", paramLabel = "NAME", description = "Apply a scenario of the model.")
  private String scenario;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of all random work (default: 1).")
  private long seed = Settings.defaults().seed();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Most threads to use (default: all cores).")
  private int threads = Settings.defaults().threads();

  @Option(names = "--probability-only", description = "Skip cut sets and importance.")
  private boolean probabilityOnly;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "A setting of one format or analysis.")
  private Map<String, String> options = new LinkedHashMap<>();

  StudyCommand(Console console) {
    super(console);
  }

  Settings settings() {
    if (time != null
        && !(HOURS.matcher(time).matches() && Double.isFinite(Double.parseDouble(time)))) {
      throw wrongUsage("--time must be a plain number of hours, 0 or more, with no unit");
    } else if (threads < 1 || threads > 1024) {
      throw wrongUsage("--threads must be from 1 to 1024");
    }
    OptionalDouble hours =
        time == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(time));
    return new Settings(hours, seed, threads, probabilityOnly, options);
  }

  Study read(List<Path> paths, Progress progress) {
    requireReadable(paths);
    warnOfUnknownOptions();
    return Study.read(paths, settings(), progress);
  }

  /** The scenario that the user chose; null if none. */
  Scenario scenario(Study study) {
    if (scenario == null) {
      return null;
    }
    List<Scenario> named =
        study.scenarios().stream().filter(s -> s.getName().equals(scenario)).toList();
    if (named.size() > 1) {
      throw wrongUsage("several models have a scenario " + scenario + "; name one model's files");
    }
    return named.stream()
        .findFirst()
        .orElseThrow(
            () ->
                noSuch(
                    "scenario",
                    scenario,
                    study.scenarios().stream().map(Scenario::getName).toList()));
  }

  /** Only a warning, since a vendor's bundle may read a key that it does not declare. */
  private void warnOfUnknownOptions() {
    Set<String> known = new TreeSet<>(Extensions.optionKeys());
    known.addAll(Renderer.OPTIONS);
    for (String key : options.keySet()) {
      if (known.stream()
          .noneMatch(k -> k.equals(key) || k.endsWith("*") && key.startsWith(k.replace("*", "")))) {
        console.say(
            "ramify: warning: no analysis or format takes the option "
                + key
                + "; "
                + hint(key, known));
      }
    }
  }
}
