package org.betaframe.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.betaframe.lang.ide.Edit;
import org.betaframe.lang.ide.Formatter;
import org.betaframe.lang.ide.Outline;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.Subject;
import org.betaframe.lang.names.Occurrence;
import org.betaframe.study.input.InputException;
import org.betaframe.ui.manual.ManualPages;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the text of the active editor. */
public abstract class EditorCommands extends AbstractHandler {
  protected abstract void run(FrameEditor editor);

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof FrameEditor editor) {
      run(editor);
    }
    return null;
  }

  /** Works on the compiled text in the background. Empty if the user cancels. */
  protected static <T> Optional<T> compute(FrameEditor editor, Function<Subject, T> work) {
    return await(monitor -> work.apply(editor.compile(monitor::isCanceled)));
  }

  /** Keeps the window alive while the work runs. Empty if the user cancels. */
  static <T> Optional<T> await(Function<IProgressMonitor, T> work) {
    AtomicReference<T> answer = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> answer.set(work.apply(monitor)));
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (!(failure.getCause() instanceof CancellationException)) {
        throw new IllegalStateException(failure);
      }
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(answer.get());
  }

  static TextEdit textEdit(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(
                new ReplaceEdit(
                    edit.location().offset(), edit.location().length(), edit.replacement())));
    return all;
  }

  /**
   * Goes to the declaration of the name at the cursor, to the imported file, or to the reference of
   * a built-in.
   */
  public static final class OpenDeclaration extends EditorCommands {
    @Override
    protected void run(FrameEditor editor) {
      int caret = editor.caret();
      compute(editor, subject -> subject)
          .ifPresent(
              subject ->
                  References.definition(subject, caret)
                      .ifPresentOrElse(
                          editor::open,
                          () ->
                              subject
                                  .occurrenceAt(caret)
                                  .map(Occurrence::entry)
                                  .ifPresentOrElse(
                                      ManualPages::open,
                                      () -> editor.say("Nothing here is declared in a file."))));
    }
  }

  /** Lists the statements, filters them as the user types, and goes to the chosen one. */
  public static final class QuickOutline extends EditorCommands {
    @Override
    protected void run(FrameEditor editor) {
      ElementListSelectionDialog dialog =
          new ElementListSelectionDialog(
              editor.getSite().getShell(),
              LabelProvider.createTextProvider(each -> label((Outline) each)));
      dialog.setTitle("Quick Outline");
      dialog.setMessage("Type the start of a name, or * and any part of a line:");
      dialog.setHelpAvailable(false);
      dialog.setSize(90, 20);
      dialog.setElements(
          Outline.flat(
                  Outline.of(
                      org.betaframe.lang.source.Document.parse(editor.file(), editor.text())))
              .toArray());
      if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Outline statement) {
        editor.open(statement.anchor());
      }
    }

    private static String label(Outline statement) {
      return statement.name().isEmpty()
          ? statement.keyword() + " " + statement.detail()
          : statement.name()
              + " "
              + statement.detail()
              + "  — "
              + statement.keyword()
              + ", line "
              + statement.whole().line();
    }
  }

  /** Formats the whole text, as one step to undo. */
  public static final class Format extends EditorCommands {
    @Override
    protected void run(FrameEditor editor) {
      var parsed = org.betaframe.lang.source.Document.parse(editor.file(), editor.text());
      if (!parsed.diagnostics().isEmpty()) {
        editor.say("Mend the syntax errors first.");
      } else if (editor.validateEditorInputState()) {
        IRewriteTarget target = editor.viewer().getRewriteTarget();
        target.beginCompoundChange();
        try {
          textEdit(Edit.respacing(parsed, Formatter.format(parsed.text())))
              .apply(editor.viewer().getDocument());
        } catch (BadLocationException impossible) {
          throw new IllegalStateException("the edits are of another text", impossible);
        } finally {
          target.endCompoundChange();
        }
      }
    }
  }

  /** Comments the selected lines out, or in again. */
  public static final class ToggleComment extends EditorCommands {
    @Override
    protected void run(FrameEditor editor) {
      ITextSelection selection = (ITextSelection) editor.viewer().getSelection();
      boolean commented =
          editor
              .text()
              .lines()
              .skip(selection.getStartLine())
              .limit(selection.getEndLine() - selection.getStartLine() + 1L)
              .allMatch(line -> line.isBlank() || line.strip().startsWith("//"));
      if (editor.validateEditorInputState()) {
        editor
            .viewer()
            .doOperation(
                commented ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
      }
    }
  }
}
