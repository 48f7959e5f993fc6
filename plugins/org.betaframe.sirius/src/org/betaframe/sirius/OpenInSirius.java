package org.betaframe.sirius;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.model.ModelExport;
import org.betaframe.study.Case;
import org.betaframe.study.building.Cutaway;
import org.betaframe.study.result.Results;
import org.betaframe.ui.StudyCommands;
import org.betaframe.ui.install.Extra;
import org.betaframe.ui.install.InstallOffer;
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
    if (dialog.open() != Window.OK) {
      return;
    }
    List<Object> chosen = List.of(dialog.getResult());
    Case first = results.study().cases().get(0);
    List<Cutaway> cuts =
        first.structure().spatial() && !chosen.stream().allMatch(TABLE::equals)
            ? askForCuts(shell, first)
            : List.of();
    Viewer viewer = Viewer.of(file, results);
    for (Object choice : chosen) {
      if (choice.equals(TABLE)) {
        viewer.showTable();
      } else if (first.structure().spatial()) {
        cuts.forEach(cut -> viewer.showDiagram(choice.toString(), cut));
      } else {
        viewer.showDiagram(choice.toString(), null);
      }
    }
  }

  private static List<Cutaway> askForCuts(Shell shell, Case first) {
    List<Cutaway> cuts = ModelExport.cuts(first);
    if (cuts.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "This space frame has no plan or elevation. The Frame view shows it whole.");
      return cuts;
    }
    ListSelectionDialog dialog =
        ListSelectionDialog.of(cuts)
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(LabelProvider.createTextProvider(cut -> ((Cutaway) cut).title()))
            .preselect(cuts.get(0))
            .title(TITLE)
            .message("Show these parts of the space frame:")
            .create(shell);
    return dialog.open() == Window.OK
        ? Stream.of(dialog.getResult()).map(Cutaway.class::cast).toList()
        : List.of();
  }

  /** Without asking: the first scenario, and of a space frame its first cut or else the table. */
  static void openFirst(IFile file, Results results) throws CoreException, IOException {
    Case first = results.study().cases().get(0);
    Cutaway cut = ModelExport.cuts(first).stream().findFirst().orElse(null);
    Viewer viewer = Viewer.of(file, results);
    if (cut == null && first.structure().spatial()) {
      viewer.showTable();
    } else {
      viewer.showDiagram(first.scenario().name(), cut);
    }
  }
}
