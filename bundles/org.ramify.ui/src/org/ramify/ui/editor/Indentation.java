package org.ramify.ui.editor;

import java.util.Arrays;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/**
 * Indents a new line as the one before, further after an opening brace, and back for a closing one.
 */
public final class Indentation implements IAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    try {
      int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
      String before = document.get(lineStart, command.offset - lineStart);
      if (Arrays.asList(document.getLegalLineDelimiters()).contains(command.text)) {
        command.text += after(before);
      } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
        command.offset -= STEP.length();
        command.length += STEP.length();
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The indentation of the line after one. */
  static String after(String line) {
    return line.substring(0, line.length() - line.stripLeading().length())
        + (line.stripTrailing().endsWith("{") ? STEP : "");
  }
}
