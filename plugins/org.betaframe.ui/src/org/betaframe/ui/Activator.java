package org.betaframe.ui;

import org.betaframe.ui.build.Studies;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleContext;

/** Stops the analyses when the workbench closes. */
public final class Activator extends Plugin {
  public static final String ID = "org.betaframe.ui";

  @Override
  public void stop(BundleContext context) throws Exception {
    Job.getJobManager().cancel(Studies.JOBS);
    Job.getJobManager().join(Studies.JOBS, null);
    super.stop(context);
  }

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
