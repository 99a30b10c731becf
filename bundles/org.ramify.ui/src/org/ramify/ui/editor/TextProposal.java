package org.ramify.ui.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.ramify.dsl.ide.assist.Proposal;
import org.ramify.dsl.ide.text.Span;
import org.ramify.ui.Editors;
import org.ramify.ui.Icons;

/** One entry of the completion list. Tab then goes through the fields of a template. */
final class TextProposal
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int start;
  private String lineBreak = "";

  TextProposal(Proposal proposal) {
    this.proposal = proposal;
    this.start = proposal.edit().span().offset();
  }

  @Override
  public void apply(IDocument document) {
    Editors.apply(document, List.of(proposal.edit()));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    try {
      lineBreak = lineBreakMeant(document, offset);
      document.replace(start, offset - start, proposal.edit().text() + lineBreak);
      if (proposal.fields().isEmpty()) {
        return;
      }
      LinkedModeModel fields = new LinkedModeModel();
      for (Span field : proposal.fields()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(new LinkedPosition(document, start + field.offset(), field.length()));
        fields.addGroup(group);
      }
      fields.forceInstall();
      LinkedModeUI tabbing = new EditorLinkedModeUI(fields, viewer);
      tabbing.setExitPosition(
          viewer, start + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
      tabbing.enter();
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      String typed = document.get(start, offset - start).toLowerCase(Locale.ROOT);
      String text = "." + proposal.edit().text().toLowerCase(Locale.ROOT).replace("`", "");
      return text.contains("." + typed.replace("`", ""));
    } catch (BadLocationException e) {
      // The cursor has gone back past the start of the word.
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    int end = proposal.edit().text().length() + lineBreak.length();
    Span selected = proposal.fields().stream().findFirst().orElse(new Span(end, end));
    return new Point(start + selected.offset(), selected.length());
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString text = new StyledString(proposal.label());
    return proposal.detail().isEmpty()
        ? text
        : text.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Icons.image(
        switch (proposal.kind()) {
          case NAME, PROPERTY -> "element";
          case KEYWORD -> "keyword";
          case TEMPLATE -> "template";
        });
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}

  /**
   * The list opens by itself, so Enter after a whole word at the end of a line means a new line.
   */
  private String lineBreakMeant(IDocument document, int offset) throws BadLocationException {
    IRegion line = document.getLineInformationOfOffset(offset);
    boolean isWhole = document.get(start, offset - start).equals(proposal.edit().text());
    return isWhole && offset == line.getOffset() + line.getLength()
        ? TextUtilities.getDefaultLineDelimiter(document)
            + Indentation.after(document.get(line.getOffset(), line.getLength()))
        : "";
  }
}
