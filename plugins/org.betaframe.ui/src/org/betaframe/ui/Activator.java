package org.betaframe.ui;

import java.util.List;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.betaframe.ui.build.Studies;
import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleContext;

/** Gives Xtext's log a home, and stops the analyses when the workbench closes. */
public final class Activator extends Plugin {

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    // Where no other plug-in has set log4j up, it complains at Xtext's first line of debugging.
    Logger root = Logger.getRootLogger();
    if (!root.getAllAppenders().hasMoreElements()) {
      root.setLevel(Level.ERROR);
      root.addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
    }
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    for (Object family : List.of(Studies.WATCHING, Studies.JOBS)) {
      Job.getJobManager().cancel(family);
      Job.getJobManager().join(family, null);
    }
    super.stop(context);
  }
}
