package org.betaframe.sirius;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.result.Results;
import org.betaframe.ui.StudyCommands;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Asks which diagrams of a study to open, and opens them. */
public final class OpenInSirius extends AbstractHandler {
  private static final String TITLE = "Open in Sirius";
  private static final String TABLE = "Table of members";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    if (!Sirius.isInstalled()) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "Eclipse Sirius is not installed. Install its runtime into this Eclipse, with diagrams and tables, and restart.");
      return null;
    }
    try {
      StudyCommands.withResults(event, TITLE, (file, results) -> open(shell, file, results));
    } catch (IllegalStateException failure) {
      StatusManager.getManager()
          .handle(
              Status.error(String.valueOf(failure.getMessage()), failure),
              StatusManager.SHOW | StatusManager.LOG);
    }
    return null;
  }

  private static void open(Shell shell, IFile file, Results results)
      throws CoreException, IOException {
    List<String> choices =
        Stream.concat(
                results.study().cases().stream().map(each -> each.scenario().name()).distinct(),
                Stream.of(TABLE))
            .toList();
    ListSelectionDialog dialog =
        ListSelectionDialog.of(choices)
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(new LabelProvider())
            .preselect(choices.get(0))
            .title(TITLE)
            .message("Open the diagrams of these scenarios:")
            .create(shell);
    if (dialog.open() == Window.OK) {
      Viewer viewer = Viewer.of(file, results);
      for (Object choice : dialog.getResult()) {
        if (choice.equals(TABLE)) {
          viewer.showTable();
        } else {
          viewer.showDiagram(choice.toString());
        }
      }
    }
  }
}
