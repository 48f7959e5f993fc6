package org.betaframe.application;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.betaframe.application.cluster.TaskCluster;
import org.betaframe.engine.cache.ResultCache;
import org.betaframe.engine.schedule.Plan;
import org.betaframe.engine.schedule.RemoteTasks;
import org.betaframe.engine.schedule.Runner;
import org.betaframe.engine.task.TaskExecutor;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.study.Study;
import org.betaframe.study.progress.Monitor;
import org.betaframe.study.question.CaseSource;
import org.betaframe.study.result.Results;
import org.jspecify.annotations.Nullable;

/**
 * Runs compiled studies. Each run throws {@link CancellationException} if its monitor asks for it.
 */
public final class StudyRunner {
  private final int threads;
  private final boolean longWork;
  private final @Nullable ResultCache cache;

  private StudyRunner(int threads, boolean longWork, @Nullable ResultCache cache) {
    this.threads = threads;
    this.longWork = longWork;
    this.cache = cache;
  }

  /** Runs everything, from scratch. */
  public static StudyRunner onThreads(int threads) {
    return new StudyRunner(threads, true, null);
  }

  public static StudyRunner onAllCores() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** It shares this runner's cache. */
  public StudyRunner withThreads(int count) {
    return new StudyRunner(count, longWork, cache);
  }

  /** A runner for the successive versions of one file, which reruns only what an edit changed. */
  public StudyRunner caching() {
    return new StudyRunner(threads, longWork, new ResultCache());
  }

  /** The same, which also keeps long results in a folder and takes them from there. */
  public StudyRunner caching(Path folder) {
    return new StudyRunner(threads, longWork, new ResultCache(DiskCache.in(folder)));
  }

  /** Whether a long run is working on something that a later, finished run did not ask for. */
  public boolean isWorkingInVain() {
    return cache != null && cache.isWorkingInVain();
  }

  /**
   * Without long work, sampling and searches are given only if they are in the cache, which the two
   * runners share.
   */
  public StudyRunner withLongWork(boolean wanted) {
    return new StudyRunner(threads, wanted, cache);
  }

  /** The compilation must have a study. */
  public Results run(Compilation compilation, Monitor monitor) {
    return run(
        requireNonNull(compilation.study()), compilation.cases(), TaskExecutor.THREADS, monitor);
  }

  /**
   * The same on a cluster. Each thread keeps one round of tasks under way there, and those that end
   * are kept in the folder.
   */
  public Results run(Compilation compilation, TaskCluster cluster, Path folder, Monitor monitor) {
    CaseSource cases = compilation.cases();
    return run(
        requireNonNull(compilation.study()),
        cases,
        new RemoteTasks(Shipping.to(cluster, compilation), DiskCache.in(folder), cases.digest()),
        monitor);
  }

  /** A study that was put together from parts, and has no output that asks about results. */
  public Results run(Study study, Monitor monitor) {
    return run(study, CaseSource.NONE, TaskExecutor.THREADS, monitor);
  }

  private Results run(Study study, CaseSource cases, TaskExecutor executor, Monitor monitor) {
    return Runner.run(study, cases, new Plan(threads, longWork, cache, executor, true), monitor);
  }
}
