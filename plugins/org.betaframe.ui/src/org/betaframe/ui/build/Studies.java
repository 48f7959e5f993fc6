package org.betaframe.ui.build;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.betaframe.lang.compile.Compilation;
import org.betaframe.lang.ide.Subject;
import org.betaframe.study.run.Memory;
import org.betaframe.ui.Activator;
import org.betaframe.ui.build.StudyState.Phase;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.jspecify.annotations.Nullable;

/** The results of each study, by its path, and the jobs that make them. Thread-safe. */
public final class Studies {
  /** The family of the jobs that analyse. */
  public static final Object JOBS = new Object();

  private static final Studies INSTANCE = new Studies();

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

  private static final class Slot {
    StudyState state = StudyState.NONE;
    @Nullable AnalysisJob job;

    /** The study that gives this file its meaning, if it has none alone. */
    @Nullable String root;

    /** Of the text that was last compiled, with or without errors. */
    String digest = "";

    /** For the file whose save started the last analysis, its modification stamp then. */
    Map<String, Long> heard = Map.of();

    final Memory memory = new Memory();
  }

  private Studies() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> forget(event.getResource()),
            IResourceChangeEvent.PRE_CLOSE | IResourceChangeEvent.PRE_DELETE);
  }

  private void forget(IResource project) {
    StudyFiles.in((IProject) project).forEach(file -> forget(StudyFiles.path(file)));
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

  /** Whether the file has errors alone, so that an importer may change what it means. */
  synchronized boolean isFragment(String file) {
    Slot slot = slots.get(file);
    return slot == null || slot.root != null || slot.state.phase() != Phase.CURRENT;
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
        start(each, false, true);
        slot(each).heard = Map.of(file, stamp(file));
      }
    }
  }

  /** Whether the study's last analysis already began after all of these files last changed. */
  synchronized boolean hasHeardOf(String study, Set<String> changed) {
    Slot slot = slots.get(study);
    Map<String, Long> heard = slot == null ? Map.of() : slot.heard;
    return changed.stream().allMatch(file -> Long.valueOf(stamp(file)).equals(heard.get(file)));
  }

  private static long stamp(String file) {
    return StudyFiles.find(file)
        .map(IResource::getModificationStamp)
        .orElse((long) IResource.NULL_STAMP);
  }

  /** Starts again if the saved text has changed where no builder sees it. */
  public synchronized void verify(Subject saved) {
    Slot slot = slots.get(saved.file());
    boolean settled =
        slot != null
            && slot.job == null
            && slot.state.phase() != Phase.CANCELLED
            && saved.compilation().documents().stream()
                .noneMatch(each -> edited.containsValue(each.file()));
    if (slot != null && settled && !slot.digest.equals(saved.compilation().digest())) {
      start(saved.file(), false, true);
    }
  }

  synchronized void compiled(AnalysisJob job, Compilation compilation) {
    if (isCurrent(job)) {
      slot(job.file()).digest = compilation.digest();
    }
  }

  synchronized void rebuild(String file) {
    start(
        file,
        false,
        open.containsValue(file)
            || open.values().stream().map(this::rootOf).anyMatch(file::equals));
  }

  /** Whether somebody is waiting for the quick analyses of a study. */
  boolean isHurrying() {
    return hurrying;
  }

  /** Runs the long analyses too. Their results are kept until their input changes. */
  public synchronized void runAll(String file) {
    start(rootOf(file), true, true);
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
    return slot(file).job != null ? slot(file).job : slot(rootOf(file)).job;
  }

  synchronized void forget(String file) {
    Slot slot = slots.remove(file);
    if (slot != null && slot.job != null) {
      slot.job.cancel();
    }
    changed();
  }

  private Slot slot(String file) {
    return slots.computeIfAbsent(file, unused -> new Slot());
  }

  private void start(String file, boolean all, boolean urgent) {
    Slot slot = slot(file);
    AnalysisJob earlier = slot.job;
    AnalysisJob job = new AnalysisJob(this, file, all, slot.memory);
    slot.job = job;
    slot.heard = Map.of();
    slot.state = slot.state.in(all && !slot.state.isStale() ? Phase.EXTENDING : Phase.RUNNING);
    if (earlier != null) {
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
    if (isCurrent(job)) {
      Slot slot = slot(job.file());
      slot.job = null;
      Phase phase = slot.state.phase();
      slot.state =
          slot.state.in(
              phase == Phase.RUNNING
                  ? Phase.CANCELLED
                  : phase == Phase.EXTENDING ? Phase.CURRENT : phase);
      changed();
    }
  }

  private void changed() {
    hurrying = slots.values().stream().anyMatch(slot -> slot.job != null && slot.job.goesFirst());
    Activator.later(() -> listeners.forEach(Runnable::run));
  }
}
