package org.ramify.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor of a model. */
record ModelEditor(ITextEditor editor, IFile file) {
  /** Waits until the active editor shows a file of a name. */
  static ModelEditor await(String name) {
    return Screen.await(
        "an editor of " + name,
        () ->
            Optional.ofNullable(Screen.page().getActiveEditor())
                .filter(part -> part.getEditorInput().getName().equals(name))
                .map(
                    part ->
                        new ModelEditor(
                            (ITextEditor) part, ResourceUtil.getFile(part.getEditorInput()))));
  }

  /** Makes a project with the wizard, and opens its model. */
  static ModelEditor inNewProject(String name) {
    Screen.command("org.eclipse.ui.newWizard", "newWizardId", "org.ramify.ui.newProject");
    Screen.type("Project name:", name);
    Screen.finish("Finish");
    return await(name + ".rams");
  }

  String text() {
    return document().get();
  }

  /** Replaces the first occurrence of a text, and leaves the cursor after the new one. */
  void replace(String old, String typed) {
    int offset = text().indexOf(old);
    Screen.read(
        () -> {
          document().replace(offset, old.length(), typed);
          return null;
        });
    moveTo(offset + typed.length());
  }

  void moveTo(String text) {
    moveTo(text().indexOf(text) + 1);
  }

  void save() {
    Screen.act(() -> Screen.page().saveEditor(editor, false));
  }

  String selection() {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
  }

  /** The messages of the errors that are underlined. */
  List<String> errors() {
    List<String> errors = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation.getType().endsWith(".error") && !annotation.isMarkedDeleted()) {
                errors.add(annotation.getText());
              }
            });
    return errors;
  }

  /** The errors that the Problems view has for the file. */
  List<IMarker> markers() throws CoreException {
    return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  private void moveTo(int offset) {
    Screen.act(
        () -> {
          Screen.page().activate(editor);
          editor.selectAndReveal(offset, 0);
        });
  }

  private IDocument document() {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** The texts that are marked as mentions of one element. */
  List<String> shaded() {
    IAnnotationModel annotations =
        editor().getDocumentProvider().getAnnotationModel(editor().getEditorInput());
    List<String> texts = new ArrayList<>();
    annotations
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if ("org.eclipse.ui.genericeditor.text".equals(annotation.getType())) {
                Position at = annotations.getPosition(annotation);
                texts.add(text().substring(at.getOffset(), at.getOffset() + at.getLength()));
              }
            });
    return texts;
  }
}
