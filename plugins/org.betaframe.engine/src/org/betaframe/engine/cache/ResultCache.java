package org.betaframe.engine.cache;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.betaframe.engine.task.Findings;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.finding.Status;
import org.betaframe.study.result.OutputValue;
import org.betaframe.study.variable.Variables;
import org.jspecify.annotations.Nullable;

/**
 * What the last run of one file found, so that the next reruns only what an edit changed. What a
 * finished run did not need is forgotten, but long results also go to the disk.
 *
 * <p>Runs may overlap. Once a later one has finished, an earlier one starts only the long work that
 * the later one asked for too.
 */
public final class ResultCache {
  /** What a search found, without its case and its output. */
  record Searched(
      Status status,
      @Nullable Double value,
      String reason,
      List<String> warnings,
      List<OutputValue.Minimum> minima) {}

  private final Map<String, Findings> findings = new ConcurrentHashMap<>();
  private final Map<String, Searched> searches = new ConcurrentHashMap<>();
  private final @Nullable ResultFolder folder;
  private final Set<String> working = new HashSet<>();
  private int runs;
  private @Nullable Run latest;

  public ResultCache() {
    this(null);
  }

  /** Without a folder, nothing outlives it. */
  public ResultCache(@Nullable ResultFolder folder) {
    this.folder = folder;
  }

  /** Whether the last long run is working on something that the latest version does not ask for. */
  public synchronized boolean isWorkingInVain() {
    return latest != null && !latest.used.containsAll(working);
  }

  /** The cache as one run uses it. */
  public final class Run {
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final int number;
    private boolean begun;

    public Run() {
      synchronized (ResultCache.this) {
        number = ++runs;
      }
    }

    /** Null if unknown. The key is a {@link Fingerprints digest} of the analysis's input. */
    public @Nullable Findings findings(String key) {
      used.add(key);
      return findings.get(key);
    }

    /** The same for a long analysis of these variables, which may be on the disk. */
    public @Nullable Findings lasting(String key, Variables variables) {
      Findings known = findings(key);
      return known != null || folder == null
          ? known
          : folder.read(key, Findings.class, variables.all());
    }

    /** An output that needed a search, as a value of this case and output; null if unknown. */
    public @Nullable OutputValue search(String key, Case studyCase, Output output) {
      used.add(key);
      Searched old =
          searches.computeIfAbsent(
              key, unused -> folder == null ? null : folder.read(key, Searched.class, List.of()));
      return old == null
          ? null
          : new OutputValue(
              studyCase, output, old.status, old.value, old.reason, old.warnings, old.minima);
    }

    /** Announces long work. False if a later version of the file has no use for it. */
    public boolean begin(String key) {
      synchronized (ResultCache.this) {
        if (!begun) {
          // What is left there is of a run that was cancelled.
          working.clear();
          begun = true;
        }
        boolean wanted = latest == null || latest.number < number || latest.used.contains(key);
        if (wanted) {
          working.add(key);
        }
        return wanted;
      }
    }

    public void end(String key) {
      synchronized (ResultCache.this) {
        working.remove(key);
      }
    }

    public void keep(String key, Findings found) {
      findings.put(key, found);
    }

    /** Ends a long analysis of these variables. */
    public void keepLasting(String key, Findings found, Variables variables) {
      keep(key, found);
      end(key);
      if (folder != null) {
        folder.write(key, found, variables.all());
      }
    }

    public void keep(String key, OutputValue found) {
      Searched searched =
          new Searched(
              found.status(), found.value(), found.reason(), found.warnings(), found.minima());
      if (found.status() != Status.NOT_RUN) {
        searches.put(key, searched);
        if (folder != null) {
          folder.write(key, searched, List.of());
        }
      }
    }

    /** Forgets what this run did not ask for, unless a later one has finished before it. */
    public void finish() {
      synchronized (ResultCache.this) {
        if (latest == null || latest.number < number) {
          latest = this;
          findings.keySet().retainAll(used);
          searches.keySet().retainAll(used);
        }
      }
    }
  }
}
