package org.betaframe.ui.editor;

import java.util.Optional;
import org.betaframe.lang.ide.Hint;
import org.betaframe.lang.ide.Subject;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;

/**
 * Shows the parameters of a call above it while the cursor is inside, with the present one in bold.
 */
final class ParameterHints implements IContextInformationValidator, IContextInformationPresenter {
  private final FrameEditor editor;
  private @Nullable Subject subject;
  private String shown = "";

  ParameterHints(FrameEditor editor) {
    this.editor = editor;
  }

  /** The last compilation knows the functions well enough, and typing need not wait for another. */
  IContextInformation[] at(int offset) {
    subject = editor.latest();
    return hint(offset).stream()
        .map(hint -> new ContextInformation(hint.text(), hint.text()))
        .toArray(IContextInformation[]::new);
  }

  private Optional<Hint> hint(int offset) {
    String text = editor.text();
    return Optional.ofNullable(subject)
        .flatMap(known -> Hint.at(known, text, Math.min(offset, text.length())));
  }

  @Override
  public void install(IContextInformation information, ITextViewer viewer, int offset) {
    shown = information.getInformationDisplayString();
  }

  @Override
  public boolean isContextInformationValid(int offset) {
    return hint(offset).filter(hint -> hint.text().equals(shown)).isPresent();
  }

  @Override
  public boolean updatePresentation(int offset, TextPresentation presentation) {
    presentation.clear();
    presentation.addStyleRange(new StyleRange(0, shown.length(), null, null, SWT.NORMAL));
    hint(offset)
        .filter(hint -> hint.text().equals(shown))
        .ifPresent(
            hint ->
                presentation.replaceStyleRange(
                    new StyleRange(hint.start(), hint.length(), null, null, SWT.BOLD)));
    return true;
  }
}
