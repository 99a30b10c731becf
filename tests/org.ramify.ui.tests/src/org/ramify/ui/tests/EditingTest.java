package org.ramify.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The editor, the builder and the Diagram view. */
class EditingTest extends WorkbenchCase {
  @Test
  void aBrokenExampleIsMarkedAndMendedByItsQuickFix() {
    openExample("fuel-supply");
    ModelEditor model = ModelEditor.await("fuel-supply.rams");
    String sound = model.text();

    model.replace("or BothPumps", "or BothPmups");
    Screen.awaitThat(
        "the error while typing",
        () -> model.errors().equals(List.of("unknown name BothPmups; did you mean BothPumps?")));
    model.save();
    IMarker marker = Screen.await("the marker", () -> model.markers().stream().findFirst());
    Screen.awaitThat("one underline", () -> model.errors().size() == 1);
    IMarkerResolution fix =
        Screen.read(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0]);
    assertEquals("Change to BothPumps", fix.getLabel());
    Screen.act(() -> fix.run(marker));
    Screen.awaitThat("the mended text", () -> model.text().equals(sound));
    model.save();
    Screen.awaitThat("no problem", () -> model.markers().isEmpty() && model.errors().isEmpty());
  }

  @Test
  void aBrokenRequirementIsAProblem() {
    ModelEditor model = ModelEditor.inNewProject("limit");
    model.replace("< 1e-3", "< 1e-9");
    model.save();
    IMarker marker = Screen.await("the marker", () -> model.markers().stream().findFirst());
    assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("misses < 1e-9"));
    assertTrue(model.text().startsWith("require", marker.getAttribute(IMarker.CHAR_START, 0)));
  }

  @Test
  void aNameIsCompletedFoundAndRenamedAcrossFiles() throws CoreException {
    ModelEditor model = ModelEditor.inNewProject("names");
    IFile other = model.file().getProject().getFile("other.rams");
    other.write(
        "model Names\nevent Earthquake probability 0.1\n".getBytes(StandardCharsets.UTF_8),
        true,
        false,
        false,
        null);
    model.replace("or StartStandby", "or StartStandby or Earthq");
    Screen.act(
        () ->
            model
                .editor()
                .getAdapter(ITextOperationTarget.class)
                .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
    Screen.doubleClick(Screen.row("Earthquake"));
    Screen.awaitThat("the whole name", () -> model.text().contains("or Earthquake\n"));

    model.moveTo("Earthquake");
    Screen.command("org.eclipse.ui.genericeditor.findReferences");
    Screen.row("names/other.rams");
    model.moveTo("Earthquake");
    Screen.command("org.eclipse.ui.edit.rename");
    Screen.type("New name for Earthquake:", "Flood");
    Screen.finish("OK");
    Screen.awaitThat(
        "both files change",
        () -> model.text().contains("or Flood\n") && other.readString().contains("event Flood "));

    model.moveTo("Flood");
    Screen.command("org.eclipse.ui.edit.text.open.hyperlink");
    ModelEditor declaring = ModelEditor.await("other.rams");
    assertEquals("Flood", Screen.read(declaring::selection));
  }

  @Test
  void textIsFormattedAndOutlined() {
    ModelEditor model = ModelEditor.inNewProject("layout");
    String tidy = model.text();
    model.replace("  top = ", "top   =");
    Screen.command("org.ramify.ui.format");
    Screen.awaitThat("the tidy text", () -> model.text().equals(tidy));
    awaitOutline("MainPump", "StandbyPump", "StartStandby", "NoFlow", "require");
    model.replace("component StandbyPump", "person Crew\ncomponent Spare");
    awaitOutline("MainPump", "Crew", "Spare", "StartStandby", "NoFlow", "require");
  }

  @Test
  void theDiagramFollowsTheTextAndLeadsBackToIt() {
    ModelEditor model = ModelEditor.inNewProject("drawn");
    model.replace("or StartStandby", "or StartStandby or Leak\n  event Leak probability 0.5");
    String node = "document.querySelector('[data-element=\"NoFlow.Leak\"]')";
    Browser diagram =
        Screen.find(
            "the new event",
            Browser.class,
            browser -> holds(browser, "window.ramifyMark && " + node));
    model.moveTo("MainPump");
    Screen.act(
        () -> diagram.execute(node + ".dispatchEvent(new MouseEvent('click', {bubbles: true}))"));
    Screen.awaitThat("its declaration", () -> "Leak".equals(model.selection()));
  }

  @Test
  void theManualOpensWithLinksToItsPages() {
    Screen.command(
        "org.eclipse.ui.views.showView",
        "org.eclipse.ui.views.showView.viewId",
        "org.ramify.ui.manual");
    Screen.find(
        "the manual",
        Browser.class,
        browser -> holds(browser, "document.querySelector('a[href$=\"workbench.html\"]')"));
    Screen.act(() -> Screen.page().hideView(Screen.page().findView("org.ramify.ui.manual")));
  }

  private static void awaitOutline(String... names) {
    Screen.find(
        "the outline",
        Tree.class,
        tree ->
            Arrays.stream(tree.getItems())
                .map(item -> item.getText().split(" ")[0])
                .toList()
                .equals(List.of(names)));
  }

  private static boolean holds(Browser browser, String condition) {
    try {
      return Boolean.TRUE.equals(browser.evaluate("return Boolean(" + condition + ")"));
    } catch (SWTException e) {
      // The page is being replaced.
      return false;
    }
  }

  @Test
  void takingAWholeWordFromTheListEndsTheLine() {
    ModelEditor model = ModelEditor.inNewProject("enter");
    model.replace(
        "or StartStandby",
        "or StartStandby or Leak or Leakage\n  event Leak probability 0.1\n  event Leakage probability 0.1\n  Other = Leak");
    Screen.act(
        () ->
            model
                .editor()
                .getAdapter(ITextOperationTarget.class)
                .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
    Screen.doubleClick(Screen.row("Leak "));
    Screen.awaitThat("an indented line", () -> model.text().contains("Other = Leak\n  \n"));
  }

  @Test
  void theUsesOfTheNameAtTheCursorAreShaded() {
    ModelEditor model = ModelEditor.inNewProject("shaded");
    model.replace("require", "// StartStandby\nrequire");
    model.moveTo("StartStandby");
    Screen.awaitThat(
        "the declaration and the use",
        () -> model.shaded().equals(List.of("StartStandby", "StartStandby")));
  }
}
