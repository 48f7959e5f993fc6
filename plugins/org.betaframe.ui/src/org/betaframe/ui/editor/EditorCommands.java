package org.betaframe.ui.editor;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.betaframe.lang.ide.Edit;
import org.betaframe.lang.ide.Formatter;
import org.betaframe.lang.ide.References;
import org.betaframe.lang.ide.Subject;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the text of the active editor. */
public abstract class EditorCommands extends AbstractHandler {
  abstract void run(FrameEditor editor);

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof FrameEditor editor) {
      run(editor);
    }
    return null;
  }

  /** Works on the compiled text in the background. Empty if the user cancels. */
  static <T> Optional<T> compute(FrameEditor editor, Function<Subject, T> work) {
    return await(monitor -> work.apply(editor.compile(monitor::isCanceled)));
  }

  static ListDialog listDialog(Shell shell, String title, String message, List<?> items) {
    ListDialog dialog = new ListDialog(shell);
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(new LabelProvider());
    dialog.setInput(items);
    dialog.setInitialSelections(items.get(0));
    dialog.setWidthInChars(100);
    dialog.setHelpAvailable(false);
    return dialog;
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

  /** Goes to the declaration of the name at the cursor, or to the imported file. */
  public static final class OpenDeclaration extends EditorCommands {
    @Override
    void run(FrameEditor editor) {
      int caret = editor.caret();
      compute(editor, subject -> References.definition(subject, caret))
          .flatMap(found -> found)
          .ifPresentOrElse(editor::open, () -> editor.say("Nothing here is declared in a file."));
    }
  }

  /** Lists the uses of the name at the cursor, and goes to the chosen one. */
  public static final class FindReferences extends EditorCommands {
    private record Hit(Location place, String line) {
      @Override
      public String toString() {
        return new File(place.file()).getName() + ":" + place.line() + "   " + line;
      }
    }

    @Override
    void run(FrameEditor editor) {
      int caret = editor.caret();
      List<Hit> hits =
          compute(
                  editor,
                  subject ->
                      References.everywhere(subject, caret).stream()
                          .map(place -> hit(subject, place))
                          .toList())
              .orElse(List.of());
      if (hits.isEmpty()) {
        editor.say("Put the cursor on a declared name.");
        return;
      }
      ListDialog dialog =
          listDialog(
              editor.getSite().getShell(),
              "References",
              "Places in the workspace: " + hits.size(),
              hits);
      if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
        editor.open(((Hit) dialog.getResult()[0]).place);
      }
    }

    private static Hit hit(Subject subject, Location place) {
      return new Hit(
          place,
          subject
              .workspace()
              .text(place.file())
              .lines()
              .skip(place.line() - 1L)
              .findFirst()
              .orElse("")
              .strip());
    }
  }

  /** Formats the whole text, as one step to undo. */
  public static final class Format extends EditorCommands {
    @Override
    void run(FrameEditor editor) {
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
    void run(FrameEditor editor) {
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
