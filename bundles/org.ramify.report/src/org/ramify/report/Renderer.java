package org.ramify.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ramify.analysis.Progress;
import org.ramify.analysis.run.Report;
import org.ramify.report.data.CsvReport;
import org.ramify.report.data.JsonReport;
import org.ramify.report.data.WorkbookReport;
import org.ramify.report.html.HtmlReport;
import org.ramify.report.text.TextReport;

/** The forms in which results are written. Each loads only the libraries that it needs. */
public enum Renderer {
  TEXT,
  JSON,
  CSV,
  XLSX,
  HTML;

  /** The keys of the options that renderers read. */
  public static final List<String> OPTIONS = List.of("rows", "table");

  /** Writes a report, and leaves the stream open. */
  public void write(Report report, OutputStream out) throws IOException {
    write(report, out, Progress.NONE);
  }

  /** As {@link #write(Report, OutputStream)}; drawing shows progress and can be cancelled. */
  public void write(Report report, OutputStream out, Progress progress) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    switch (this) {
      case JSON -> JsonReport.write(report, text);
      case CSV -> CsvReport.write(report, text);
      case XLSX -> WorkbookReport.write(report, out);
      case HTML -> HtmlReport.write(report, text, progress);
      default -> TextReport.write(report, text);
    }
    text.flush();
  }
}
