package org.betaframe.ui.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Location;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;

/** The markers of studies. */
public final class Markers {
  /** What is wrong with the text. */
  public static final String PROBLEM = "org.betaframe.ui.problem";

  /** What an analysis found. */
  public static final String RESULT = "org.betaframe.ui.result";

  /** What needs no attention. It stands in the ruler, and is no problem to be listed. */
  public static final String NOTE = "org.betaframe.ui.note";

  private static final List<String> TYPES = List.of(PROBLEM, RESULT, NOTE);

  /** The platform refuses a longer attribute. */
  private static final int LONGEST_MESSAGE = 10_000;

  private Markers() {}

  static boolean areOn(IFile file) {
    try {
      for (String type : TYPES) {
        if (file.findMaxProblemSeverity(type, false, IResource.DEPTH_ZERO) >= 0) {
          return true;
        }
      }
      return false;
    } catch (CoreException deleted) {
      return false;
    }
  }

  static void clear(IResource resource) throws CoreException {
    try {
      for (String type : TYPES) {
        resource.deleteMarkers(type, false, IResource.DEPTH_INFINITE);
      }
    } catch (CoreException failure) {
      // It may be deleted at any time, and its markers with it.
      if (resource.isAccessible()) {
        throw failure;
      }
    }
  }

  static void clear(String path) throws CoreException {
    for (IFile file : StudyFiles.marked(path)) {
      clear(file);
    }
  }

  /** Replaces the markers of a file, wherever it is in a project that has the nature. */
  static void replace(String path, List<Diagnostic> problems, List<Diagnostic> results)
      throws CoreException {
    for (IFile file : StudyFiles.marked(path)) {
      replace(file, problems, results);
    }
  }

  private static void replace(IFile file, List<Diagnostic> problems, List<Diagnostic> results)
      throws CoreException {
    try {
      file.getWorkspace()
          .run(
              monitor -> {
                clear(file);
                for (Diagnostic problem : problems) {
                  file.createMarker(
                      problem.severity() == Diagnostic.Severity.NOTE ? NOTE : PROBLEM,
                      attributes(problem, problem.severity() != Diagnostic.Severity.NOTE));
                }
                for (Diagnostic result : results) {
                  file.createMarker(
                      result.severity() == Diagnostic.Severity.NOTE ? NOTE : RESULT,
                      attributes(result, false));
                }
              },
              null,
              IWorkspace.AVOID_UPDATE,
              null);
    } catch (CoreException failure) {
      // A file may be deleted while its analysis runs.
      if (file.isAccessible()) {
        throw failure;
      }
    }
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic, boolean underlined) {
    Location location = diagnostic.location();
    String message = diagnostic.message();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(IMarker.LINE_NUMBER, location.line());
    attributes.put(
        IMarker.SEVERITY,
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        });
    // An empty stretch keeps a result on its line without underlining all of it.
    attributes.put(IMarker.CHAR_START, location.offset());
    attributes.put(IMarker.CHAR_END, location.offset() + (underlined ? location.length() : 0));
    return attributes;
  }
}
