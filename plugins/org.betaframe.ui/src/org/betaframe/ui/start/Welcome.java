package org.betaframe.ui.start;

import org.betaframe.ui.host.Host;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Opens the examples when Betaframe's own workbench starts on a new workspace. */
public final class Welcome implements IStartup {
  private static final String PRODUCT = "org.betaframe.ui.product";
  private static final String DONE = "welcomed";

  @Override
  public void earlyStartup() {
    IProduct product = Platform.getProduct();
    var preferences = InstanceScope.INSTANCE.getNode(Host.ID);
    if (product == null
        || !product.getId().equals(PRODUCT)
        || preferences.getBoolean(DONE, false)
        || ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0) {
      return;
    }
    preferences.putBoolean(DONE, true);
    Host.later(
        () -> {
          try {
            IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
            window.getShell().setMaximized(true);
            IDE.openEditor(
                window.getActivePage(), Projects.addExamples(Projects.create("examples", null)));
          } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
          }
        });
  }
}
