package org.betaframe.cli;

import java.io.PrintWriter;
import org.betaframe.report.TimeLeft;
import org.betaframe.study.progress.Monitor;

/** Shows how far a run has come and how long it still needs, once it has proved slow. */
final class ProgressLine implements Monitor, AutoCloseable {
  private static final long SECOND = 1_000_000_000;

  private final PrintWriter err;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private long next = start + 2 * SECOND;
  private final TimeLeft timeLeft = new TimeLeft();
  private long noted = start;
  private boolean shown;

  /** On a terminal one line is rewritten; a log gets a new one now and then. */
  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public void progress(long done, long total) {
    long now = System.nanoTime();
    if (now - noted < 0 || done >= total) {
      return;
    }
    noted = now + SECOND / 4;
    String line = timeLeft.at(done, total, (double) (now - start) / SECOND);
    if (now - next >= 0) {
      next = terminal ? now : now + 10 * SECOND;
      err.print(terminal ? "\r" + line + "\u001B[K" : line + "\n");
      err.flush();
      shown = true;
    }
  }

  @Override
  public void close() {
    if (shown && terminal) {
      err.print("\r\u001B[K");
      err.flush();
    }
  }
}
