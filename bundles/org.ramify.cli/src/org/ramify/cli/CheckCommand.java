package org.ramify.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ramify.analysis.Attachment;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Progress;
import org.ramify.analysis.Result;
import org.ramify.analysis.run.AtomicFile;
import org.ramify.analysis.run.ModelReader;
import org.ramify.analysis.run.Report;
import org.ramify.analysis.run.Study;
import org.ramify.model.Requirement;
import org.ramify.report.wording.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ramify check}. */
@Command(description = "Validate models and check their requirements.")
final class CheckCommand extends StudyCommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = PATHS)
  private List<Path> paths;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write JUnit XML, a test per requirement.")
  private Path junit;

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Also write the findings as SARIF 2.1.0.")
  private Path sarif;

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  int execute(Progress progress) throws IOException {
    Study study = read(paths, progress);
    List<Result> requirements =
        study.isValid()
            ? study.run(scenario(study), (analysis, subject) -> subject instanceof Requirement)
            : List.of();
    List<Finding> findings =
        Report.distinct(
            Stream.concat(
                study.findings().stream(),
                requirements.stream().flatMap(r -> r.findings().stream())));
    findings.forEach(finding -> console.out().println(Console.describe(finding)));
    console.out().flush();
    write(junit, out -> JunitXml.write(study.findings(), requirements, out));
    write(sarif, out -> Sarif.write(findings, out));
    long warnings = findings.stream().filter(f -> f.severity() == Finding.Severity.WARNING).count();
    console.say(
        Wording.count(findings.stream().filter(Finding::isError).count(), "error")
            + ", "
            + Wording.count(warnings, "warning"));
    return Console.status(findings);
  }

  private void write(Path file, Attachment.Content content) throws IOException {
    if (file != null) {
      requireNotInput(file, ModelReader.expand(paths, finding -> {}));
      AtomicFile.write(file, content);
    }
  }
}
