package org.betaframe.ui.install;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betaframe.ui.host.Host;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Offers the extras that are missing, installs the chosen ones and offers a restart. */
public final class InstallOffer extends AbstractHandler {
  private static final String TITLE = "Install Sirius or EGit";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    open(HandlerUtil.getActiveShell(event), List.of(), installed -> {});
    return null;
  }

  /** {@code done} is told what was installed, on the display's thread and before the restart. */
  public static void open(Shell shell, List<Extra> wanted, Consumer<List<Extra>> done) {
    try {
      open(shell, Installer.ofThisWorkbench(), wanted, done);
    } catch (CoreException failure) {
      MessageDialog.openError(shell, TITLE, failure.getMessage());
    }
  }

  public static void open(
      Shell shell, Installer installer, List<Extra> wanted, Consumer<List<Extra>> done) {
    List<Extra> missing = Stream.of(Extra.values()).filter(extra -> !extra.isPresent()).toList();
    if (missing.isEmpty()) {
      MessageDialog.openInformation(shell, TITLE, "Both are installed.");
      return;
    }
    ListSelectionDialog dialog =
        ListSelectionDialog.of(missing)
            .contentProvider(ArrayContentProvider.getInstance())
            .labelProvider(
                LabelProvider.createTextProvider(
                    each -> ((Extra) each).title + ", for " + ((Extra) each).purpose))
            .preselect(wanted.toArray())
            .title(TITLE)
            .okButtonText("Install")
            .message(
                "These are not installed. They come from "
                    + installer.site()
                    + ",\nunder the Eclipse Public License 2.0.")
            .create(shell);
    if (dialog.open() != Window.OK || dialog.getResult().length == 0) {
      return;
    }
    List<Extra> chosen = Stream.of(dialog.getResult()).map(Extra.class::cast).toList();
    Job job =
        Job.create(
            "Installing " + Installer.names(chosen),
            monitor -> {
              try {
                installer.install(chosen, monitor);
                Host.later(
                    () -> {
                      done.accept(chosen);
                      if (MessageDialog.openQuestion(
                          null,
                          "Restart",
                          "Installed: "
                              + Installer.names(chosen)
                              + ". Restart the workbench now?")) {
                        PlatformUI.getWorkbench().restart();
                      }
                    });
              } catch (CoreException failure) {
                ILog.get().info(failure.getStatus().toString());
                Host.later(
                    () ->
                        MessageDialog.openWarning(
                            null,
                            "Not Installed",
                            failure.getMessage() + reasons(failure.getStatus())));
              }
            });
    job.setUser(true);
    job.schedule();
  }

  private static String reasons(IStatus status) {
    return leaves(status)
        .filter(leaf -> status.isMultiStatus())
        .map(leaf -> "\n\n" + leaf.getMessage())
        .distinct()
        .limit(4)
        .collect(Collectors.joining());
  }

  private static Stream<IStatus> leaves(IStatus status) {
    return status.getChildren().length == 0
        ? Stream.of(status)
        : Stream.of(status.getChildren())
            .filter(child -> !child.isOK())
            .flatMap(InstallOffer::leaves);
  }
}
