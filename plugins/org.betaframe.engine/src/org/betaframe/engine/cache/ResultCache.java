package org.betaframe.engine.cache;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.betaframe.engine.task.Findings;
import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.betaframe.study.result.OutputValue;
import org.jspecify.annotations.Nullable;

/**
 * What the last run of one file found, so that the next reruns only what an edit changed. What a
 * finished run did not need is forgotten.
 */
public final class ResultCache {
  private final Map<String, Findings> findings = new ConcurrentHashMap<>();
  private final Map<String, OutputValue> searches = new ConcurrentHashMap<>();

  /** The cache as one run uses it. */
  public final class Run {
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    /** Null if unknown. The key is a {@link Fingerprints digest} of the analysis's input. */
    public @Nullable Findings findings(String key) {
      used.add(key);
      return findings.get(key);
    }

    /** An output that needed a search, as a value of this case and output; null if unknown. */
    public @Nullable OutputValue search(String key, Case studyCase, Output output) {
      used.add(key);
      OutputValue old = searches.get(key);
      return old == null
          ? null
          : new OutputValue(
              studyCase,
              output,
              old.status(),
              old.value(),
              old.reason(),
              old.warnings(),
              old.minima());
    }

    public void keep(String key, Findings found) {
      findings.put(key, found);
    }

    public void keep(String key, OutputValue found) {
      searches.put(key, found);
    }

    /** Forgets what this run did not ask for. */
    public void finish() {
      findings.keySet().retainAll(used);
      searches.keySet().retainAll(used);
    }
  }
}
