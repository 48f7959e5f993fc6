package org.betaframe.ui.editor;

import java.util.List;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;

/**
 * Closes a bracket as it is typed, steps over one that is there already, and deletes an empty pair
 * as one.
 */
final class Brackets implements VerifyKeyListener {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final FrameEditor editor;

  Brackets(FrameEditor editor) {
    this.editor = editor;
  }

  @Override
  public void verifyKey(VerifyEvent event) {
    char key = event.character;
    if (!event.doit
        || (OPENING + CLOSING + SWT.BS).indexOf(key) < 0
        || editor.viewer().getSelectedRange().y > 0
        || editor.viewer().getTextWidget().getBlockSelection()
        || !editor.validateEditorInputState()) {
      return;
    }
    String text = editor.text();
    int caret = editor.caret();
    char next = caret < text.length() ? text.charAt(caret) : '\n';
    int opening = OPENING.indexOf(key);
    if (isInWords(text, caret)) {
      return;
    }
    if (opening >= 0
        && (Character.isWhitespace(next) || (CLOSING + ",").indexOf(next) >= 0)
        && surplus(text, opening) >= 0) {
      replace(event, caret, 0, "" + key + CLOSING.charAt(opening), caret + 1);
    } else if (key == next
        && CLOSING.indexOf(key) >= 0
        && surplus(text, CLOSING.indexOf(key)) <= 0) {
      replace(event, caret, 0, "", caret + 1);
    } else if (key == SWT.BS
        && caret > 0
        && CLOSING.indexOf(next) >= 0
        && text.charAt(caret - 1) == OPENING.charAt(CLOSING.indexOf(next))) {
      replace(event, caret - 1, 2, "", caret - 1);
    }
    if (key == '(' && !event.doit) {
      editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_CONTEXT_INFORMATION);
    }
  }

  /** Whether the cursor is in a comment or a text. */
  private static boolean isInWords(String text, int caret) {
    List<Token> before = Tokens.of(text.substring(0, caret));
    Token last = before.isEmpty() ? null : before.get(before.size() - 1);
    return last != null
        && last.end() == caret
        && (last.kind() == Token.Kind.LINE_COMMENT || last.kind() == Token.Kind.INVALID);
  }

  /** How many more brackets of a kind open than close. */
  private static int surplus(String text, int kind) {
    return Tokens.of(text).stream()
        .mapToInt(
            token ->
                token.is(OPENING.substring(kind, kind + 1))
                    ? 1
                    : token.is(CLOSING.substring(kind, kind + 1)) ? -1 : 0)
        .sum();
  }

  private void replace(VerifyEvent event, int offset, int length, String with, int caret) {
    try {
      if (length > 0 || !with.isEmpty()) {
        editor.viewer().getDocument().replace(offset, length, with);
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException("the cursor is outside the text", impossible);
    }
    editor.viewer().setSelectedRange(caret, 0);
    event.doit = false;
  }
}
