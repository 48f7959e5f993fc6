package org.betaframe.ui.build;

import java.util.function.BooleanSupplier;
import org.betaframe.report.TimeLeft;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Shows a run in the workbench's progress bar, and lets its button stop the run. */
public final class JobProgress implements org.betaframe.study.progress.Monitor {
  private static final int TICKS = 1000;

  private final SubMonitor bar;
  private final BooleanSupplier cancelled;
  private final long start = System.nanoTime();
  private final TimeLeft timeLeft = new TimeLeft();
  private int ticks;

  public JobProgress(IProgressMonitor monitor) {
    this(monitor, monitor::isCanceled);
  }

  /** Each thread of the run asks {@code cancelled} often, so it can also make them wait. */
  JobProgress(IProgressMonitor monitor, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    bar = SubMonitor.convert(monitor, TICKS);
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  @Override
  public void progress(long done, long total) {
    int now = (int) ((double) TICKS * done / Math.max(1, total));
    if (now > ticks) {
      bar.worked(now - ticks);
      bar.subTask(timeLeft.at(done, total, (System.nanoTime() - start) / 1e9));
      ticks = now;
    }
  }
}
