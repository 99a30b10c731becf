package org.ramify.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.ramify.analysis.Progress;
import org.ramify.dsl.ide.navigation.Mention;
import org.ramify.dsl.ide.navigation.Mentions;
import org.ramify.dsl.ide.text.Span;
import org.ramify.ui.RamifyPlugin;

/** Shades each mention of the element whose name is at the cursor. */
public final class Occurrences extends ViewerFollower<List<Span>> {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final int MAX_SHOWN = 500;

  private final ISelectionChangedListener onCursor = this::follow;
  private IPostSelectionProvider cursors;
  private volatile int offset;
  private Annotation[] shown = {};

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    cursors = (IPostSelectionProvider) viewer.getSelectionProvider();
    cursors.addPostSelectionChangedListener(onCursor);
  }

  @Override
  public void uninstall() {
    if (cursors != null) {
      cursors.removePostSelectionChangedListener(onCursor);
    }
    super.uninstall();
  }

  @Override
  Optional<List<Span>> compute(IDocument document, Progress progress) {
    return RamifyPlugin.models()
        .about(
            document,
            source ->
                Mentions.alike(source, offset).stream()
                    .limit(MAX_SHOWN)
                    .map(Mention::span)
                    .toList());
  }

  @Override
  void show(ISourceViewer viewer, List<Span> spans) {
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> added = new HashMap<>();
      spans.forEach(
          span ->
              added.put(
                  new Annotation(TYPE, false, null), new Position(span.offset(), span.length())));
      model.replaceAnnotations(shown, added);
      shown = added.keySet().toArray(Annotation[]::new);
    }
  }

  @Override
  void clear(ISourceViewer viewer) {
    show(viewer, List.of());
  }

  private void follow(SelectionChangedEvent event) {
    if (event.getSelection() instanceof ITextSelection selection) {
      offset = selection.getOffset();
      refresh();
    }
  }
}
