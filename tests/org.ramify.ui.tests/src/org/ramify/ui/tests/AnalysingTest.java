package org.ramify.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;

/** Analyses, their results, and the wizards that write and read files. */
class AnalysingTest extends WorkbenchCase {
  private static final String PROBABILITY = "Top event probability";

  /** The tree of a new project, in closed form. */
  private static double noFlow(double errorProbability) {
    double pump = -Math.expm1(-20e-6 * 1000);
    return pump * (1 - (1 - pump) * (1 - errorProbability));
  }

  @Test
  void aResultIsShownMarkedWhenOutdatedAndComputedAgain() {
    ModelEditor model = ModelEditor.inNewProject("result");
    model.moveTo("NoBackup");
    analyse();
    assertEquals(noFlow(0.01), value(PROBABILITY), 1e-8);

    model.replace("probability 0.01", "probability 0.5");
    Screen.row("(outdated) NoFlow");
    press("Run Again");
    Screen.row("NoFlow");
    assertEquals(noFlow(0.5), value(PROBABILITY), 1e-7);
  }

  @Test
  void aTableSortsAndItsRowsLeadToTheText() {
    ModelEditor model = ModelEditor.inNewProject("table");
    model.moveTo("NoBackup");
    analyse();
    CTabItem tab =
        Screen.await(
            "the importance table",
            () ->
                Screen.visible(CTabFolder.class)
                    .flatMap(folder -> Arrays.stream(folder.getItems()))
                    .filter(item -> item.getText().contains("mportance"))
                    .findFirst());
    Screen.act(
        () -> {
          tab.getParent().setSelection(tab);
          tab.getParent().notifyListeners(SWT.Selection, new Event());
        });
    Table table = (Table) Screen.read(tab::getControl);
    Screen.act(() -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
    assertEquals("MainPump", Screen.read(() -> table.getItem(0).getText()));
    Screen.act(() -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
    Screen.doubleClick(Screen.read(() -> table.getItem(0)));
    Screen.awaitThat("the last event by name", () -> "StartStandby".equals(model.selection()));
  }

  @Test
  void aLongAnalysisLeavesTheEditorFreeAndCanBeCancelled() {
    ModelEditor model = ModelEditor.inNewProject("long");
    model.replace(
        "require",
        "parameter y = 1"
            + " + beta(2, 3)".repeat(200)
            + "\nuncertainty Slow of y { trials 10000000 }\nrequire");
    model.moveTo("Slow");
    analyse();
    Job job =
        Screen.await(
            "the job",
            () ->
                Arrays.stream(Job.getJobManager().find(null))
                    .filter(
                        j -> j.getName().equals("Analyse long.rams") && j.getState() == Job.RUNNING)
                    .findAny());
    model.replace("or StartStandby", "or Nobody");
    Screen.awaitThat("a live error", () -> !model.errors().isEmpty());
    press("Cancel the Running Analyses");
    Screen.awaitThat("the job end", () -> job.getState() == Job.NONE);
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
  }

  @Test
  void aModelWithErrorsIsRefusedWithThem() {
    ModelEditor.inNewProject("refused").replace("or StartStandby", "or Nobody");
    Screen.command("org.ramify.ui.analyse");
    Screen.find(
        "the reason",
        Label.class,
        label -> label.getText().contains("refused.rams:12: unknown name Nobody"));
    Screen.finish("OK");
  }

  @Test
  void aDroppedInVendorsAnalysisIsOffered() {
    ModelEditor.inNewProject("vendor").replace("\"Main pump\"", "@example.stock(count = \"2\")");
    Screen.command("org.ramify.ui.analyse");
    Screen.row("Spare parts");
    Screen.finish("Cancel");
  }

  @Test
  void anExportedTreeIsImportedWithTheSameProbability() {
    Path folder = ModelEditor.inNewProject("sent").file().getProject().getLocation().toPath();
    Screen.command("org.eclipse.ui.file.export", "exportWizardId", "org.ramify.ui.export");
    Screen.choose("Format:", "(.xml)");
    Screen.finish("Finish");
    Screen.find("what is left out", Label.class, label -> label.getText().contains("left out"));
    Screen.finish("OK");
    Screen.command("org.eclipse.ui.file.import", "importWizardId", "org.ramify.ui.import");
    Screen.type("From file:", folder.resolve("sent.xml").toString());
    Screen.type("As:", "received.rams");
    Screen.finish("Finish");
    ModelEditor.await("received.rams").moveTo("fault tree");
    analyse();
    assertEquals(noFlow(0.01), value(PROBABILITY), 1e-8);
  }

  /** The command line has one class path, so only here would a gap in a manifest show. */
  @Test
  void everyAnalysisRunsInsideEclipseAndIsReported() throws IOException {
    openExample("pumping-station");
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("pumping-station");
    for (String extension : List.of("html", "xlsx")) {
      Screen.command("org.eclipse.ui.file.export", "exportWizardId", "org.ramify.ui.report");
      Screen.choose("Model:", "pumping-station");
      Screen.choose("Format:", extension);
      Screen.finish("Finish");
      assertTrue(project.getFile("pumping-station." + extension).exists());
    }
    String report =
        Files.readString(project.getFile("pumping-station.html").getLocation().toPath());
    assertTrue(report.contains(PROBABILITY));
    assertFalse(report.contains(" failed: java."));
  }

  private static void press(String tip) {
    ToolItem button =
        Screen.await(
            "the button " + tip,
            () ->
                Screen.visible(ToolBar.class)
                    .flatMap(bar -> Arrays.stream(bar.getItems()))
                    .filter(item -> tip.equals(item.getToolTipText()) && item.isEnabled())
                    .findFirst());
    Screen.act(() -> button.notifyListeners(SWT.Selection, new Event()));
  }

  @Test
  void onlyAFileThatJoinsTheModelOutdatesAResultAndDeleteRemovesIt() throws CoreException {
    ModelEditor model = ModelEditor.inNewProject("joined");
    model.moveTo("NoBackup");
    analyse();
    value(PROBABILITY);
    IProject project = model.file().getProject();
    project
        .getFile("apart.rams")
        .write("model Apart".getBytes(StandardCharsets.UTF_8), true, false, false, null);
    Screen.awaitThat("the end of the comparison", () -> Job.getJobManager().isIdle());
    Screen.row("NoFlow");
    project
        .getFile("more.rams")
        .write("model Joined".getBytes(StandardCharsets.UTF_8), true, false, false, null);
    Table list = Screen.read(Screen.row("(outdated) NoFlow")::getParent);
    int before = Screen.read(list::getItemCount);
    Event delete = new Event();
    delete.character = SWT.DEL;
    Screen.act(() -> list.notifyListeners(SWT.KeyDown, delete));
    Screen.awaitThat("one result less", () -> list.getItemCount() == before - 1);
  }
}
