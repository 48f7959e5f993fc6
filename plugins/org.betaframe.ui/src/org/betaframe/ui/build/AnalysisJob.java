package org.betaframe.ui.build;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Readings;
import org.betaframe.lang.ide.Subject;
import org.betaframe.report.Remarks;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.StudyState.Phase;
import org.betaframe.ui.host.Host;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;

/** Compiles and analyses one saved study. It locks nothing that a save needs. */
final class AnalysisJob extends Job {

  private static final String CANCELLED =
      "The analysis was cancelled, so there are no results. Save the file or run its analyses to get them.";

  private static final long PAUSE_NANOS = 20_000_000;

  private final Studies studies;
  private final String file;
  private final boolean all;
  private final StudyRunner runner;
  private final Readings readings;

  /** Whether somebody is looking at this study. */
  private volatile boolean urgent;

  private volatile boolean finished;

  /** Keeps the jobs of one file in order, so that the last one writes the markers last. */
  private record Turn(String file) implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return equals(rule);
    }
  }

  /** With {@code all}, the long analyses run too. */
  AnalysisJob(Studies studies, String file, boolean all, StudyRunner runner, Readings readings) {
    super("Analysing " + new File(file).getName());
    this.studies = studies;
    this.file = file;
    this.all = all;
    this.runner = runner;
    this.readings = readings;
    // A long job may outlive a save, so it takes its turn only to write.
    setRule(all ? null : new Turn(file));
    addJobChangeListener(IJobChangeListener.onDone(event -> Host.later(() -> studies.ended(this))));
  }

  String file() {
    return file;
  }

  boolean isLong() {
    return all;
  }

  /** Whether it ran to its end. */
  boolean hasFinished() {
    return finished;
  }

  void hurry() {
    urgent = true;
  }

  /** Whether the studies in the background should leave the processors to this one. */
  boolean goesFirst() {
    return urgent && !all;
  }

  /** Pauses while a study that is being looked at is analysed, and says whether to stop. */
  private boolean giveWay(IProgressMonitor monitor) {
    while (!urgent && studies.isHurrying() && !monitor.isCanceled()) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return monitor.isCanceled();
  }

  @Override
  public boolean belongsTo(Object family) {
    return Studies.JOBS.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      analyse(monitor);
      return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } catch (CoreException failure) {
      return failure.getStatus();
    } catch (RuntimeException fault) {
      studies.update(this, file, state -> state.in(Phase.FAILED));
      return Status.error("Betaframe failed on " + file + "; please report this", fault);
    } finally {
      studies.ended(this);
    }
  }

  private void analyse(IProgressMonitor monitor) throws CoreException {
    // While only the long analyses are added, the markers of the others still hold.
    boolean extending = studies.state(file).phase() == Phase.EXTENDING;
    List<Diagnostic> problems = List.of();
    try {
      if (giveWay(monitor)) {
        throw new CancellationException();
      }
      Subject subject = StudyFiles.workspace(readings).open(file, monitor::isCanceled);
      Compilation compilation = subject.compilation();
      Study study = compilation.study();
      problems = subject.diagnostics();
      readings.narrowTo(subject);
      studies.compiled(this, subject.standsAlone() ? null : Set.copyOf(subject.importers()));
      if (study == null || subject.isFragment() || subject.isEmpty()) {
        mark(problems, List.of());
        studies.update(
            this,
            subject.isFragment() ? subject.root() : null,
            state -> state.in(study == null ? Phase.BROKEN : Phase.EMPTY));
        return;
      }
      if (!extending) {
        mark(problems, List.of());
      }
      // The first time, the frame is drawn while its results are still to come.
      studies.update(
          this,
          file,
          state ->
              state.results() == null
                  ? new StudyState(
                      compilation, new Results(study, List.of(), List.of()), state.phase())
                  : state);
      Results results =
          runner
              .withLongWork(all)
              .run(compilation, new JobProgress(monitor, () -> giveWay(monitor)));
      finished = true;
      Phase phase = studies.settleLongRun(this);
      List<Diagnostic> remarks = new ArrayList<>(subject.placed(Remarks.of(results)));
      if (phase == Phase.STOPPED) {
        remarks.add(Diagnostic.warning(Location.startOf(file), StudyState.STOPPED));
      }
      mark(problems, remarks);
      studies.update(this, file, state -> new StudyState(compilation, results, phase));
    } catch (CancellationException cancelled) {
      if (!extending) {
        mark(problems, List.of(Diagnostic.warning(Location.startOf(file), CANCELLED)));
      }
    }
  }

  private void mark(List<Diagnostic> problems, List<Diagnostic> results) throws CoreException {
    Turn turn = new Turn(file);
    try {
      getJobManager().beginRule(turn, null);
      if (studies.isCurrent(this)) {
        Markers.replace(file, problems, results);
      }
    } finally {
      getJobManager().endRule(turn);
    }
  }
}
