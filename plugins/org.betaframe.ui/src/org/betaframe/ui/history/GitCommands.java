package org.betaframe.ui.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.betaframe.application.history.Versions;
import org.betaframe.ui.StudyCommands;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.host.Host;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;

/** The commands of the Git menu. */
public final class GitCommands {
  private static final String COMMIT = "Commit";

  private GitCommands() {}

  /** Opens the selected study, since the views follow the editor. */
  private static IWorkbenchPage pageOn(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    IFile file =
        Optional.ofNullable(StudyCommands.file(event)).flatMap(StudyFiles::find).orElse(null);
    try {
      if (file != null) {
        IDE.openEditor(page, file, FrameEditor.ID);
      }
    } catch (PartInitException failure) {
      throw new ExecutionException("Cannot open " + file, failure);
    }
    return page;
  }

  /** Commits the changes of a project, and first offers to put it under Git if it is not. */
  public static final class Commit extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      Shell shell = HandlerUtil.getActiveShell(event);
      IResource chosen =
          Optional.ofNullable(
                  Adapters.adapt(
                      HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                      IResource.class))
              .or(() -> Optional.ofNullable(StudyCommands.file(event)).flatMap(StudyFiles::find))
              .orElse(null);
      if (chosen == null || chosen.getProject().getLocation() == null) {
        MessageDialog.openInformation(
            shell, COMMIT, "First select a project, or open one of its studies.");
      } else if (IDE.saveAllEditors(new IResource[] {chosen.getProject()}, true)) {
        try {
          commit(shell, chosen.getProject());
        } catch (IOException failure) {
          MessageDialog.openError(shell, COMMIT, "Nothing was committed: " + failure.getMessage());
        }
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        if (page.findView(HistoryView.ID) instanceof HistoryView view) {
          view.reload();
        }
        if (page.findView(ChangesView.ID) instanceof ChangesView view) {
          view.reload();
        }
      }
      return null;
    }

    private static void commit(Shell shell, IProject project) throws IOException {
      Path folder = project.getLocation().toPath();
      if (Versions.around(folder).isEmpty()) {
        if (!MessageDialog.openQuestion(
            shell,
            "Put the Project under Git",
            "'" + project.getName() + "' is not under Git. Make a repository in " + folder + "?")) {
          return;
        }
        Versions.start(folder);
      }
      List<Versions.Pending> pending = Versions.pending(folder);
      if (pending.isEmpty()) {
        MessageDialog.openInformation(
            shell,
            COMMIT,
            "Nothing in '" + project.getName() + "' has changed since the last commit.");
        return;
      }
      CommitDialog.Answer answer =
          CommitDialog.ask(shell, pending, Versions.author(folder)).orElse(null);
      if (answer != null) {
        try {
          Versions.commit(folder, answer.files(), answer.message(), answer.author());
        } catch (IOException failure) {
          throw new IOException(
              failure.getMessage() + "\n\nYour message was: " + answer.message(), failure);
        }
      }
    }
  }

  /** Lists the commits of a study. */
  public static final class History extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      Host.view(pageOn(event), HistoryView.ID, HistoryView.class).ifPresent(HistoryView::reload);
      return null;
    }
  }

  /** Compares a study with its last commit. */
  public static final class CompareWithHead extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      ChangesView.show(pageOn(event), "HEAD");
      return null;
    }
  }

  /** Compares a study with a revision that the user names. */
  public static final class CompareWith extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
      InputDialog dialog =
          new InputDialog(
              HandlerUtil.getActiveShell(event),
              "Compare with a Revision",
              "A commit, a tag, a branch, or one such as HEAD~2:",
              "HEAD~1",
              text -> text.isBlank() ? "" : null);
      if (dialog.open() == Window.OK) {
        ChangesView.show(pageOn(event), dialog.getValue().strip());
      }
      return null;
    }
  }
}
