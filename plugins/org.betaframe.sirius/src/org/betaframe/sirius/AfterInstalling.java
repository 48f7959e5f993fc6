package org.betaframe.sirius;

import org.betaframe.ui.host.Host;
import org.betaframe.ui.install.Extra;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Opens the diagram that the user asked for before Sirius was installed and the workbench
 * restarted.
 */
public final class AfterInstalling implements IStartup {
  private static final String STUDY = "study";

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.betaframe.sirius");
  }

  static void remember(String study) {
    preferences().put(STUDY, study);
    try {
      preferences().flush();
    } catch (BackingStoreException failure) {
      ILog.get().warn("The diagram will not open by itself after the restart", failure);
    }
  }

  @Override
  public void earlyStartup() {
    String study = preferences().get(STUDY, "");
    if (!study.isEmpty()) {
      remember("");
      Host.later(() -> open(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell(), study));
    }
  }

  private static void open(Shell shell, String study) {
    if (Extra.SIRIUS.isPresent()) {
      OpenInSirius.withResults(shell, study, OpenInSirius::openFirst);
    } else {
      MessageDialog.openWarning(
          shell,
          "Open in Sirius",
          "Sirius is installed, but has not started. It may need a later Java than "
              + Runtime.version().feature()
              + "; see the log.");
    }
  }
}
