package org.ramify.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ramify.analysis.Context;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Result;
import org.ramify.analysis.Settings;
import org.ramify.analysis.Table;
import org.ramify.analysis.run.Study;
import org.ramify.model.Element;
import org.ramify.model.Scenario;
import org.ramify.model.source.Names;

/** Reads and analyses models for tests, the way the command line does. */
public final class Models {
  private Models() {}

  /** Validates a model's text. It may have errors. */
  public static Study study(String text) {
    return study(text, Settings.defaults());
  }

  /** Validates a model's text under some settings. */
  public static Study study(String text, Settings settings) {
    try {
      Path folder = Files.createTempDirectory("ramify");
      Path file = Files.writeString(folder.resolve("test.rams"), text);
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      return Study.read(List.of(file), settings, Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads files or folders of any format. They may have errors. */
  public static Study study(Path... paths) {
    return Study.read(List.of(paths), Settings.defaults(), Progress.NONE);
  }

  /** Reads a folder of the project's examples. */
  public static Study example(String name) {
    return study(SharedData.project().resolve("examples").resolve(name));
  }

  /** The codes of what validating a text finds. */
  public static List<String> codes(String text) {
    return study(text).findings().stream().map(Finding::code).toList();
  }

  /** The element of a dotted name. */
  public static <T extends Element> T element(Context context, Class<T> type, String name) {
    return context.all(type).stream()
        .filter(element -> Names.of(element).equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + type.getSimpleName() + " " + name));
  }

  /** The one result of an analysis on a text. It must have no error. */
  public static Result result(String text, String analysis) {
    return result(study(text), analysis, null, null);
  }

  /** The one result of an analysis. The subject and the scenario may be null. */
  public static Result result(Study study, String analysis, String subject, String scenario) {
    Scenario chosen =
        scenario == null ? null : element(study.context(null), Scenario.class, scenario);
    List<Result> results =
        study.run(
            chosen,
            (a, e) -> a.id().equals(analysis) && (subject == null || Names.of(e).equals(subject)));
    // Not JUnit's assertions: the benchmarks use this class without it.
    if (results.size() != 1) {
      throw new AssertionError(results.size() + " results of " + analysis);
    }
    List<Finding> errors = results.get(0).findings().stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      throw new AssertionError(errors);
    }
    return results.get(0);
  }

  /** A value of a result as a number. */
  public static double number(Result result, String name) {
    return result
        .value(name)
        .orElseThrow(() -> new AssertionError("no value " + name))
        .number()
        .orElseThrow();
  }

  /** A column of a table. */
  public static List<Object> column(Result result, String table, String column) {
    Table found = result.table(table).orElseThrow(() -> new AssertionError("no table " + table));
    return found.rows().stream().map(row -> row.cells().get(found.indexOf(column))).toList();
  }

  /** Fails unless reading a text gives a located finding of a code that holds some words. */
  public static void assertFinds(String code, String words, String text) {
    List<Finding> findings = study(text).findings();
    if (findings.stream()
        .noneMatch(
            f ->
                f.code().equals(code) && f.message().contains(words) && f.location().isPresent())) {
      throw new AssertionError("no " + code + " with '" + words + "' among " + findings);
    }
  }
}
