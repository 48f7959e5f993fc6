package org.betaframe.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.Focus;
import org.betaframe.ui.editor.FrameEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;

/** The commands on a study, each of which takes the selected file or else the one being edited. */
public final class StudyCommands {
  private StudyCommands() {}

  /** What a command does with the results of a file in the workspace. */
  public interface Use {
    void accept(IFile file, Results results) throws CoreException, IOException;
  }

  /** The path of the selected study, or else of the one being edited. */
  public static @Nullable String file(ExecutionEvent event) {
    IFile selected =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    if (selected != null && StudyFiles.isStudy(selected)) {
      return StudyFiles.path(selected);
    }
    FrameEditor editor = Focus.get().editor();
    return editor == null ? null : editor.file();
  }

  private static boolean save(String path) {
    return StudyFiles.find(path)
        .map(file -> IDE.saveAllEditors(new IResource[] {file.getProject()}, true))
        .orElse(true);
  }

  /** Waits for results that are up to date, or else says why there are none. */
  public static void withResults(Shell shell, @Nullable String path, String title, Use use) {
    IFile file = path == null ? null : StudyFiles.find(path).orElse(null);
    if (path == null || file == null) {
      MessageDialog.openInformation(
          shell, title, "First open or select a .frame file of a project.");
      return;
    }
    if (!save(path)) {
      return;
    }
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> Studies.get().await(path, monitor));
      StudyState state = Studies.get().state(path);
      Results results = state.results();
      if (results == null || state.isStale()) {
        MessageDialog.openInformation(shell, title, state.notice());
      } else {
        use.accept(file, results);
      }
    } catch (InterruptedException | OperationCanceledException cancelled) {
      return;
    } catch (CoreException | IOException | InvocationTargetException failure) {
      MessageDialog.openError(shell, title, String.valueOf(failure.getMessage()));
    }
  }

  /** Runs every analysis, the long ones too. */
  public static final class RunAll extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      String path = file(event);
      if (path != null && save(path)) {
        Studies.get().runAll(path);
      }
      return null;
    }
  }

  /** Stops the analyses of all studies. */
  public static final class Cancel extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      Job.getJobManager().cancel(Studies.JOBS);
      return null;
    }
  }
}
