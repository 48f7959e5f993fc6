package org.betaframe.ui.host;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;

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
}
