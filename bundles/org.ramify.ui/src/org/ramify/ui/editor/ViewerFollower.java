package org.ramify.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.ramify.analysis.Progress;
import org.ramify.ui.Follower;

/** A part of the editor that is worked out in the background after each pause in typing. */
abstract class ViewerFollower<T> implements IReconciler {
  private Follower<Optional<T>> follower;
  private volatile IDocument document;
  private ISourceViewer viewer;
  private final ITextInputListener onInput =
      new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
          clear(viewer);
        }

        @Override
        public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
          document = newInput;
          follower.refresh();
        }
      };

  /** Runs in the background. */
  abstract Optional<T> compute(IDocument text, Progress progress);

  /** Runs on the UI thread, with the text as it was for {@link #compute}. */
  abstract void show(ISourceViewer in, T outcome);

  /** Takes away what was shown. */
  abstract void clear(ISourceViewer in);

  @Override
  public void install(ITextViewer textViewer) {
    viewer = (ISourceViewer) textViewer;
    document = viewer.getDocument();
    follower =
        new Follower<>(
            getClass().getSimpleName(),
            progress -> Optional.ofNullable(document).flatMap(text -> compute(text, progress)),
            outcome -> outcome.ifPresent(value -> show(viewer, value)));
    viewer.addTextInputListener(onInput);
    follower.refresh();
  }

  /** Does the work again soon, though the text is the same. */
  final void refresh() {
    follower.refresh();
  }

  @Override
  public void uninstall() {
    if (follower != null) {
      follower.stop();
      viewer.removeTextInputListener(onInput);
      clear(viewer);
    }
  }

  @Override
  public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
