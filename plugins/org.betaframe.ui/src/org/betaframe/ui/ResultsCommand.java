package org.betaframe.ui;

import org.betaframe.lang.expand.Compilation;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command that needs the results of a study, up to date. */
abstract class ResultsCommand extends AbstractHandler {
  private final String title;

  ResultsCommand(String title) {
    this.title = title;
  }

  /** Called on the display's thread. */
  abstract void use(Shell shell, IFile file, Compilation compilation, Results results);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    StudyCommands.withResults(
        event,
        title,
        (file, results) -> {
          Compilation compilation = Studies.get().state(StudyFiles.path(file)).compilation();
          if (compilation != null) {
            use(shell, file, compilation, results);
          }
        });
    return null;
  }
}
