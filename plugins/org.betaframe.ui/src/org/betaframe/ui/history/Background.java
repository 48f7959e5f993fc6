package org.betaframe.ui.history;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The one job that a view has at a time. It stops with the analyses, and with the view. */
final class Background {
  private final Control owner;
  private @Nullable Job latest;

  /** Work that hands what is to be shown to the display's thread. */
  interface Work {
    void run(IProgressMonitor monitor, Consumer<Runnable> show);
  }

  Background(Control owner) {
    this.owner = owner;
    owner.addDisposeListener(event -> stop());
  }

  void stop() {
    Optional.ofNullable(latest).ifPresent(Job::cancel);
    latest = null;
  }

  /** What an earlier job still hands over is dropped. */
  void start(String name, Work work, Runnable ifCancelled) {
    stop();
    latest =
        new Job(name) {
          @Override
          public boolean belongsTo(Object family) {
            return Studies.JOBS.equals(family);
          }

          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Consumer<Runnable> show =
                change ->
                    Host.later(
                        () -> {
                          if (latest == this && !owner.isDisposed()) {
                            change.run();
                          }
                        });
            try {
              work.run(monitor, show);
              return Status.OK_STATUS;
            } catch (CancellationException cancelled) {
              show.accept(ifCancelled);
              return Status.CANCEL_STATUS;
            }
          }
        };
    latest.schedule();
  }
}
