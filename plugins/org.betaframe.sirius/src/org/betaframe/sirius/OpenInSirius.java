package org.betaframe.sirius;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.result.Results;
import org.betaframe.ui.StudyCommands;
import org.betaframe.ui.install.Extra;
import org.betaframe.ui.install.InstallOffer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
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
    String study = StudyCommands.file(event);
    if (Extra.SIRIUS.isPresent()) {
      withResults(shell, study, (file, results) -> open(shell, file, results));
    } else {
      InstallOffer.open(
          shell,
          List.of(Extra.SIRIUS),
          installed -> {
            if (study != null && installed.contains(Extra.SIRIUS)) {
              AfterInstalling.remember(study);
            }
          });
    }
    return null;
  }

  static void withResults(Shell shell, @Nullable String study, StudyCommands.Use use) {
    try {
      StudyCommands.withResults(shell, study, TITLE, use);
    } catch (IllegalStateException failure) {
      StatusManager.getManager()
          .handle(
              Status.error(String.valueOf(failure.getMessage()), failure),
              StatusManager.SHOW | StatusManager.LOG);
    }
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
