package org.betaframe.ui.build;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.jspecify.annotations.Nullable;

/**
 * Starts the analysis of each study that is new to a project; from then on the {@link Watcher}
 * keeps it up to date. Analyses run as jobs of their own, because a builder locks the workspace and
 * would make the next save wait.
 */
public final class FrameBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.betaframe.ui.builder";

  /** The studies of the last build, each with its path then. A link may come to lead elsewhere. */
  private Map<IFile, String> built = Map.of();

  @Override
  protected IProject @Nullable [] build(
      int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    Map<IFile, String> found = new HashMap<>();
    for (IFile file : StudyFiles.in(getProject())) {
      if (monitor.isCanceled()) {
        forgetLastBuiltState();
        Markers.clear(getProject());
        throw new OperationCanceledException();
      }
      String path = StudyFiles.path(file);
      found.put(file, path);
      if (delta == null || !path.equals(built.get(file)) || isReplaced(file, delta)) {
        Studies.get().rebuild(path);
      }
    }
    built.values().stream()
        .filter(path -> !found.containsValue(path) && StudyFiles.marked(path).isEmpty())
        .forEach(Studies.get()::forget);
    built = found;
    return null;
  }

  /** A file that was deleted and made again has lost its markers, even if its text is the same. */
  private static boolean isReplaced(IFile file, IResourceDelta delta) {
    IResourceDelta own = delta.findMember(file.getProjectRelativePath());
    return own != null && (own.getFlags() & IResourceDelta.REPLACED) != 0;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    built.forEach((file, path) -> Studies.get().release(path, getProject()));
    built = Map.of();
    Markers.clear(getProject());
  }
}
