package org.betaframe.ui.editor;

import org.betaframe.lang.ide.Completion;
import org.betaframe.lang.ide.Subject;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** Content assist. */
public final class Proposals implements IContentAssistProcessor {
  private final FrameEditor editor;
  private final ParameterHints hints;

  public Proposals(FrameEditor editor) {
    this.editor = editor;
    hints = new ParameterHints(editor);
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Subject subject = editor.subject();
    int cursor = Math.min(offset, subject.document().text().length());
    return Completion.at(subject, cursor, editor.known()).stream()
        .map(Offer::new)
        .toArray(ICompletionProposal[]::new);
  }

  /** A proposal that stays valid while more of its word is typed. */
  private record Offer(Completion.Proposal proposal)
      implements ICompletionProposal, ICompletionProposalExtension2 {
    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
      try {
        String typed = document.get(proposal.offset(), offset - proposal.offset());
        return proposal.label().regionMatches(true, 0, typed, 0, typed.length());
      } catch (BadLocationException beforeTheWord) {
        return false;
      }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
      new CompletionProposal(
              proposal.text(), proposal.offset(), offset - proposal.offset(), proposal.caret())
          .apply(viewer.getDocument());
    }

    /** The platform calls the other {@code apply}, which knows where the cursor is by then. */
    @Override
    public void apply(IDocument document) {
      throw new UnsupportedOperationException();
    }

    @Override
    public org.eclipse.swt.graphics.Point getSelection(IDocument document) {
      return new org.eclipse.swt.graphics.Point(proposal.offset() + proposal.caret(), 0);
    }

    @Override
    public String getDisplayString() {
      return proposal.sort() == Completion.Sort.BUILT_IN
          ? proposal.help().heading()
          : proposal.text().strip();
    }

    @Override
    public String getAdditionalProposalInfo() {
      return Hovers.wrapped(proposal.help().plain(), Hovers.BESIDE_A_LIST);
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return hints.at(offset);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return hints;
  }
}
