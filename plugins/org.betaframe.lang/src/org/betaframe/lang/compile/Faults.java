package org.betaframe.lang.compile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.input.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/** The diagnostics of a compilation: one for each place, however many cases meet it. */
final class Faults {
  private static final int MOST = 100;

  private final Map<Object, Diagnostic> found = new LinkedHashMap<>();
  private int errors;

  synchronized void add(Diagnostic diagnostic) {
    Object key =
        diagnostic.severity() == Diagnostic.Severity.NOTE
            ? diagnostic
            : List.of(diagnostic.severity(), diagnostic.location());
    if ((!diagnostic.isError() || errors < MOST)
        && found.putIfAbsent(key, diagnostic) == null
        && diagnostic.isError()) {
      errors++;
    }
  }

  void error(EObject element, String message) {
    add(Diagnostic.error(Syntax.nameOf(element), message));
  }

  /** Whether there are so many errors that nobody would read more. */
  synchronized boolean isFull() {
    return errors == MOST;
  }

  synchronized boolean hasErrors() {
    return errors > 0;
  }

  /** By file and position. */
  synchronized List<Diagnostic> sorted() {
    return found.values().stream()
        .sorted(
            Comparator.comparing((Diagnostic each) -> each.location().file())
                .thenComparingInt(each -> each.location().offset()))
        .toList();
  }
}
