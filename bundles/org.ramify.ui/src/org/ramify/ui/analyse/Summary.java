package org.ramify.ui.analyse;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ramify.analysis.Attachment;
import org.ramify.analysis.Finding;
import org.ramify.analysis.Result;
import org.ramify.analysis.Value;
import org.ramify.analysis.run.AtomicFile;
import org.ramify.report.wording.Wording;
import org.ramify.ui.BackgroundWork;
import org.ramify.ui.Editors;
import org.ramify.ui.Icons;
import org.ramify.ui.Reveal;
import org.ramify.ui.wizards.Projects;

/** The values of a result, then its findings, its notes on the method, and the files it offers. */
final class Summary {
  private Summary() {}

  static Control in(Composite parent, Result result, Wording wording) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    if (!result.values().isEmpty()) {
      addValues(page, result, wording);
    }
    for (Finding finding : Iterables.limit(result.findings(), 100)) {
      addLine(
          page,
          Icons.of(finding.severity()),
          plain(finding.message()) + " <a>Show</a>",
          () -> Reveal.finding(finding));
    }
    if (result.findings().size() > 100) {
      addLine(
          page, null, "The report lists all " + result.findings().size() + " findings.", () -> {});
    }
    result.notes().forEach(note -> addLine(page, null, plain(note), () -> {}));
    for (Attachment attachment : result.attachments()) {
      addLine(page, null, plain(attachment.title()) + ": <a>Save...</a>", () -> save(attachment));
    }
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    return scroller;
  }

  private static void addValues(Composite page, Result result, Wording wording) {
    Table table = new Table(page, SWT.FULL_SELECTION | SWT.MULTI | SWT.NO_SCROLL);
    for (int style : new int[] {SWT.LEFT, SWT.RIGHT, SWT.LEFT, SWT.LEFT}) {
      new TableColumn(table, style).setMoveable(false);
    }
    for (Value value : result.values()) {
      TableItem row = new TableItem(table, SWT.NONE);
      row.setText(
          new String[] {
            value.label(),
            Wording.content(value),
            wording.unitBeside(value),
            Wording.accuracy(value)
          });
      row.setFont(1, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    ResultTable.fitColumns(table);
    ResultTable.allowCopy(
        table,
        () ->
            Arrays.stream(table.getSelection())
                .map(row -> IntStream.range(0, 4).mapToObj(row::getText).toList())
                .toList());
    table.addListener(SWT.DefaultSelection, event -> Reveal.object(result.subject()));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(table);
  }

  private static void addLine(Composite page, Image picture, String markup, Runnable onClick) {
    Label icon = new Label(page, SWT.NONE);
    icon.setImage(picture);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Link line = new Link(page, SWT.WRAP);
    line.setText(markup);
    line.addListener(SWT.Selection, event -> onClick.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(line);
  }

  /** A link widget has no escape for its one tag, so a word joiner breaks it up. */
  private static String plain(String text) {
    return LegacyActionTools.escapeMnemonics(text).replace("<", "<\u2060");
  }

  private static void save(Attachment attachment) {
    FileDialog dialog = new FileDialog(Editors.shell(), SWT.SAVE);
    dialog.setFileName(attachment.fileName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      BackgroundWork.start(
          "Save " + attachment.title(),
          progress -> write(Path.of(chosen), attachment),
          Projects::refresh);
    }
  }

  private static Path write(Path file, Attachment attachment) {
    try {
      AtomicFile.write(file, attachment.content());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
