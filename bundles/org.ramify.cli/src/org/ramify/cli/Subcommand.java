package org.ramify.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import org.ramify.analysis.Progress;
import org.ramify.analysis.registry.Format;
import org.ramify.model.source.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. */
abstract class Subcommand implements Callable<Integer> {
  final Console console;

  @Spec CommandSpec spec;

  Subcommand(Console console) {
    this.console = console;
  }

  @Override
  public final Integer call() throws IOException {
    try (ConsoleProgress progress = new ConsoleProgress(console)) {
      return execute(progress);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
      throw new IllegalStateException(e);
    }
  }

  /** Does the work and gives the exit status. */
  abstract int execute(Progress progress) throws IOException;

  ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Refuses paths that are not there, or that nothing reads. */
  void requireReadable(List<Path> paths) {
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw wrongUsage(path + ": no such file or folder");
      } else if (!Files.isDirectory(path) && Format.reading(path).isEmpty()) {
        throw wrongUsage(
            path + ": unknown kind of file; Ramify reads " + Format.list(Format::canRead));
      }
    }
  }

  /** Refuses to write over a file that the command reads. */
  void requireNotInput(Path output, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(output) && Files.isSameFile(input, output)) {
        throw wrongUsage(output + " is also the input; name another file");
      }
    }
  }

  /** The error for a name that is not among some choices. */
  ParameterException noSuch(String kind, String name, Collection<String> choices) {
    return wrongUsage("there is no " + kind + " " + name + "; " + hint(name, choices));
  }

  /** The choice that a name is closest to, or else all of them. */
  static String hint(String name, Collection<String> choices) {
    return Names.closest(name, choices)
        .map(meant -> "did you mean " + meant + "?")
        .orElse(choices.isEmpty() ? "there are none" : "there are " + String.join(", ", choices));
  }
}
