package org.betaframe.lang.names;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.lang.source.Syntax;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.eclipse.emf.ecore.EObject;

/** The diagnostics of a compilation: one for each place, however many cases meet it. */
public final class Faults {
  private static final int MOST = 100;

  private final Map<Object, Diagnostic> found = new LinkedHashMap<>();
  private final Map<Object, String> firstPoints = new HashMap<>();
  private int errors;

  public synchronized void add(Diagnostic diagnostic) {
    Object key = List.of(diagnostic.severity(), diagnostic.location());
    if ((!diagnostic.isError() || errors < MOST)
        && found.putIfAbsent(key, diagnostic) == null
        && diagnostic.isError()) {
      errors++;
    }
  }

  /** A note that holds at several sweep points is given once, with the first of them. */
  public synchronized void note(Location place, String message, String point) {
    Object key = List.of(place, message);
    String first = firstPoints.computeIfAbsent(key, unused -> point);
    if (first.equals(point)) {
      found.putIfAbsent(
          key, Diagnostic.note(place, point.isEmpty() ? message : message + " (at " + point + ")"));
    } else {
      found.put(
          key, Diagnostic.note(place, message + " (at " + first + ", and other sweep points)"));
    }
  }

  void error(EObject element, String message) {
    add(Diagnostic.error(Syntax.nameOf(element), message));
  }

  /** Whether there are so many errors that nobody would read more. */
  public synchronized boolean isFull() {
    return errors == MOST;
  }

  public synchronized boolean hasErrors() {
    return errors > 0;
  }

  /** By file and position. */
  public synchronized List<Diagnostic> sorted() {
    return found.values().stream()
        .sorted(
            Comparator.comparing((Diagnostic each) -> each.location().file())
                .thenComparingInt(each -> each.location().offset()))
        .toList();
  }
}
