package org.ramify.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** {@code ramify workbench} in the archive. In a checkout, the launcher builds and starts it. */
@Command(description = "Start the Eclipse workbench.")
final class WorkbenchCommand implements Callable<Integer> {
  private static final String NAME = "ramify-workbench";

  @Spec private CommandSpec spec;

  @Unmatched private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Path home = Path.of(System.getProperty("ramify.home", "")).toAbsolutePath().normalize();
    String script = File.separatorChar == '\\' ? NAME + ".cmd" : NAME;
    // The archive for macOS unpacks as an application folder.
    Path launcher =
        Stream.of(NAME, NAME + ".app/Contents/Eclipse")
            .map(folder -> home.resolveSibling(folder).resolve(script))
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new ParameterException(
                        spec.commandLine(),
                        "the workbench is an archive of its own; unpack it beside this one, in "
                            + home.getParent()));
    List<String> command = new ArrayList<>(List.of(launcher.toString()));
    command.addAll(arguments);
    ProcessBuilder workbench = new ProcessBuilder(command).inheritIO();
    workbench.environment().putIfAbsent("RAMIFY_DROPINS", home.resolve("dropins").toString());
    return workbench.start().onExit().join().exitValue();
  }
}
