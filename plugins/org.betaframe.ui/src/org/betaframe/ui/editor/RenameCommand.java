package org.betaframe.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import org.betaframe.lang.ide.Edit;
import org.betaframe.lang.ide.References;
import org.betaframe.study.input.InputException;
import org.betaframe.ui.build.StudyFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Shell;

/** Renames the name at the cursor in all files, as one step to undo. */
public final class RenameCommand extends EditorCommands {
  private static final String TITLE = "Rename";

  @Override
  protected void run(FrameEditor editor) {
    Shell shell = editor.getSite().getShell();
    int caret = editor.caret();
    try {
      String name =
          compute(editor, subject -> References.renameable(subject, caret).name()).orElse(null);
      InputDialog dialog =
          new InputDialog(shell, TITLE, "New name for '" + name + "':", name, null);
      if (name != null && dialog.open() == Window.OK) {
        String newName = dialog.getValue().strip();
        apply(
            compute(editor, subject -> References.rename(subject, caret, newName))
                .orElse(List.of()),
            TITLE + " " + name);
      }
    } catch (InputException | CoreException refusal) {
      MessageDialog.openWarning(shell, TITLE, String.valueOf(refusal.getMessage()));
    }
  }

  /** Changes all the files or none. One that had no unsaved changes is saved. */
  static void apply(List<Edit> edits, String label) throws CoreException {
    CompositeChange all = new CompositeChange(label);
    for (var group :
        edits.stream().collect(Collectors.groupingBy(edit -> edit.location().file())).entrySet()) {
      IFile file =
          StudyFiles.find(group.getKey())
              .filter(found -> !found.isReadOnly())
              .orElseThrow(
                  () ->
                      new InputException(
                          group.getKey()
                              + " is read-only or outside the workspace, so nothing was changed."));
      TextFileChange change = new TextFileChange(file.getName(), file);
      change.setEdit(textEdit(group.getValue()));
      all.add(change);
    }
    all.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(all);
    operation.setUndoManager(RefactoringCore.getUndoManager(), label);
    ResourcesPlugin.getWorkspace().run(operation, null);
    if (!operation.changeExecuted()) {
      throw new InputException(
          String.valueOf(
              operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.ERROR)));
    }
  }
}
