package org.betaframe.ui.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The plug-in's name, its icons and the display's thread. */
public final class Host {
  public static final String ID = "org.betaframe.ui";

  private Host() {}

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(Platform.getBundle(ID).getEntry("icons/" + name + ".svg"));
  }

  /** Runs on the display's thread, later, unless the workbench has closed. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  /** Opens a page in the user's browser, or else says where it is. On the display's thread. */
  public static void browse(Path page, String fragment) {
    String address = page.toUri() + (fragment.isEmpty() ? "" : "#" + fragment);
    String chosen = System.getProperty("betaframe.browser");
    if (!(chosen == null ? Program.launch(address) : starts(chosen, address))) {
      MessageDialog.openInformation(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          "No Browser",
          "No browser could be started. The page is " + page);
    }
  }

  private static boolean starts(String program, String address) {
    try {
      new ProcessBuilder(program, address).inheritIO().start();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  /** Brings a view to the front. Empty, after a message, if it cannot be opened. */
  public static <T> Optional<T> view(IWorkbenchPage page, String id, Class<T> type) {
    try {
      return Optional.of(page.showView(id)).filter(type::isInstance).map(type::cast);
    } catch (PartInitException failure) {
      StatusManager.getManager()
          .handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
      return Optional.empty();
    }
  }
}
