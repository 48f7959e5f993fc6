package org.betaframe.ui.build;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.betaframe.application.DiskCache;
import org.betaframe.application.StudyRunner;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Readings;
import org.betaframe.ui.build.StudyState.Phase;
import org.betaframe.ui.host.Host;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.jspecify.annotations.Nullable;

/** The results of each study, by its path, and the jobs that make them. Thread-safe. */
public final class Studies {
  /**
   * The family of the jobs that analyse. As a constant, it can be read before there is a workspace.
   */
  public static final String JOBS = "org.betaframe.ui.analyses";

  /** The family of the job that watches the disk. */
  public static final String WATCHING = "org.betaframe.ui.watching";

  private static final Studies INSTANCE = new Studies();

  static {
    new Watcher(INSTANCE).start();
  }

  /** Studies that nobody is looking at take turns, and pause for one that is open. */
  private final JobGroup background =
      new JobGroup("Analysing studies", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Map<String, Slot> slots = new HashMap<>();
  private final Map<Object, String> open = new HashMap<>();
  private final Map<Object, String> edited = new HashMap<>();

  private volatile boolean hurrying;

  /**
   * What the last analysis of a file rests on.
   *
   * @param importers null if the file stands alone, or has not been compiled yet
   */
  record Basis(Readings readings, @Nullable Set<String> importers) {
    static final Basis NONE = new Basis(new Readings(), null);
  }

  private static final class Slot {
    StudyState state = StudyState.NONE;
    @Nullable AnalysisJob job;

    /** A long job of an earlier text, which goes on for as long as its work is still wanted. */
    @Nullable AnalysisJob carried;

    /** Whether the last save stopped such a job. */
    boolean stopped;

    /** The study that gives this file its meaning, if it has none alone. */
    @Nullable String root;

    Basis basis = Basis.NONE;

    final StudyRunner runner = StudyRunner.onAllCores().caching(DiskCache.usualFolder());
  }

  private Studies() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> forget(event.getResource()),
            IResourceChangeEvent.PRE_CLOSE | IResourceChangeEvent.PRE_DELETE);
  }

  private void forget(IResource project) {
    StudyFiles.in((IProject) project).forEach(file -> release(StudyFiles.path(file), project));
  }

  /** Forgets a study of a project, unless another project links to it. */
  void release(String file, IResource project) {
    if (StudyFiles.marked(file).stream().allMatch(each -> each.getProject().equals(project))) {
      forget(file);
    }
  }

  public static Studies get() {
    return INSTANCE;
  }

  /** The listener is called on the display's thread when any state changes. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** For a file that cannot stand alone, the state of the study that imports it. */
  public synchronized StudyState state(String file) {
    Slot slot = slots.get(rootOf(file));
    if (slot == null) {
      return StudyState.NONE;
    }
    Compilation compilation = slot.state.compilation();
    boolean changed =
        compilation != null
            && compilation.documents().stream()
                .anyMatch(document -> edited.containsValue(document.file()));
    return changed ? slot.state.in(Phase.EDITED) : slot.state;
  }

  private String rootOf(String file) {
    Slot slot = slots.get(file);
    return slot == null || slot.root == null ? file : slot.root;
  }

  /** Notes what an editor shows; null when it closes. */
  public synchronized void shows(Object editor, @Nullable String file, boolean dirty) {
    open.compute(editor, (key, before) -> file);
    edited.compute(editor, (key, before) -> dirty ? file : null);
    if (file != null) {
      need(file);
    }
    changed();
  }

  /** Starts a study that has never run, or that is waiting for its turn. */
  private void need(String file) {
    Slot slot = slots.get(file);
    AnalysisJob job = slot == null ? null : slot.job;
    if (slot == null
        || (job != null && job.getJobGroup() != null && job.getState() != Job.RUNNING)) {
      start(file, false, true);
    } else if (job != null) {
      job.hurry();
      changed();
    }
  }

  /** Starts the open studies that read a file that was saved, whether or not a builder will. */
  public synchronized void saved(String file) {
    for (String each : Set.copyOf(open.values())) {
      Compilation last = state(each).compilation();
      if (each.equals(file) || last == null || last.files().contains(file)) {
        slot(each).stopped = false;
        start(each, false, true);
      }
    }
  }

  /** The files that have been analysed, or are about to be. */
  synchronized Set<String> files() {
    return Set.copyOf(slots.keySet());
  }

  synchronized Basis basis(String file) {
    Slot slot = slots.get(file);
    return slot == null ? Basis.NONE : slot.basis;
  }

  synchronized void compiled(AnalysisJob job, @Nullable Set<String> importers) {
    if (isCurrent(job)) {
      Slot slot = slot(job.file());
      slot.basis = new Basis(slot.basis.readings, importers);
    }
  }

  /** Whether an editor shows the file, or a fragment of it. */
  synchronized boolean isShown(String file) {
    return open.containsValue(file)
        || open.values().stream().map(this::rootOf).anyMatch(file::equals);
  }

  /** Takes the markers away at once, since the study may have to wait for its turn. */
  void rebuild(String file) throws CoreException {
    Markers.clear(file);
    synchronized (this) {
      start(file, false, isShown(file));
    }
  }

  /** Whether somebody is waiting for the quick analyses of a study. */
  boolean isHurrying() {
    return hurrying;
  }

  /** Runs the long analyses too. Their results are kept until their input changes. */
  public synchronized void runAll(String file) {
    Slot slot = slot(rootOf(file));
    if (slot.carried == null && (slot.job == null || !slot.job.isLong())) {
      slot.stopped = false;
      start(rootOf(file), true, true);
    }
  }

  /**
   * Stops the long job of an earlier text if this one has no use for its work, and gives the phase
   * that follows.
   */
  synchronized Phase settleLongRun(AnalysisJob job) {
    if (!isCurrent(job)) {
      return Phase.CURRENT;
    }
    Slot slot = slot(job.file());
    AnalysisJob carried = slot.carried;
    if (carried != null && slot.runner.isWorkingInVain()) {
      slot.carried = null;
      slot.stopped = true;
      carried.cancel();
    }
    return slot.carried != null ? Phase.EXTENDING : slot.stopped ? Phase.STOPPED : Phase.CURRENT;
  }

  /** Returns when the saved text has been analysed. */
  public void await(String file, IProgressMonitor monitor) throws InterruptedException {
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, monitor);
    for (Job job = pending(file); job != null; job = pending(file)) {
      job.join(0, monitor);
    }
  }

  private synchronized @Nullable Job pending(String file) {
    need(file);
    need(rootOf(file));
    Slot root = slot(rootOf(file));
    return slot(file).job != null ? slot(file).job : root.job != null ? root.job : root.carried;
  }

  synchronized void forget(String file) {
    Slot slot = slots.remove(file);
    if (slot != null) {
      Stream.of(slot.job, slot.carried).filter(Objects::nonNull).forEach(Job::cancel);
    }
    changed();
  }

  private Slot slot(String file) {
    return slots.computeIfAbsent(file, unused -> new Slot());
  }

  private void start(String file, boolean all, boolean urgent) {
    Slot slot = slot(file);
    AnalysisJob earlier = slot.job;
    slot.basis = new Basis(slot.basis.readings.next(file), null);
    AnalysisJob job = new AnalysisJob(this, file, all, slot.runner, slot.basis.readings);
    slot.job = job;
    slot.state = slot.state.in(all && !slot.state.isStale() ? Phase.EXTENDING : Phase.RUNNING);
    if (earlier != null && earlier.isLong() && !all) {
      slot.carried = earlier;
    } else if (earlier != null) {
      earlier.cancel();
    }
    if (urgent) {
      job.hurry();
    } else {
      job.setJobGroup(background);
    }
    changed();
    job.schedule();
  }

  synchronized boolean isCurrent(AnalysisJob job) {
    Slot slot = slots.get(job.file());
    return slot != null && slot.job == job;
  }

  /**
   * Takes what a job found, unless another has replaced it.
   *
   * @param root the study that holds the file; null if the job could not tell
   */
  synchronized void update(
      AnalysisJob job, @Nullable String root, UnaryOperator<StudyState> change) {
    if (isCurrent(job)) {
      Slot slot = slot(job.file());
      slot.state = change.apply(slot.state);
      if (root != null) {
        slot.root = root.equals(job.file()) ? null : root;
        if (open.containsValue(job.file())) {
          need(root);
        }
      }
      changed();
    }
  }

  /** A job that is cancelled before it runs ends here too. */
  synchronized void ended(AnalysisJob job) {
    Slot carrier = slots.get(job.file());
    if (carrier != null && carrier.carried == job) {
      carrier.carried = null;
      if (job.hasFinished()) {
        // Its results are in the cache, where the present text finds them.
        start(job.file(), true, true);
      } else if (carrier.state.phase() == Phase.EXTENDING) {
        carrier.state = carrier.state.in(Phase.CURRENT);
        changed();
      }
    } else if (isCurrent(job)) {
      Slot slot = slot(job.file());
      slot.job = null;
      Phase phase = slot.state.phase();
      slot.state =
          slot.state.in(
              phase == Phase.RUNNING
                  ? Phase.CANCELLED
                  : phase == Phase.EXTENDING && slot.carried == null ? Phase.CURRENT : phase);
      changed();
    }
  }

  private void changed() {
    hurrying = slots.values().stream().anyMatch(slot -> slot.job != null && slot.job.goesFirst());
    Host.later(() -> listeners.forEach(Runnable::run));
  }
}
