package org.betaframe.ui.build;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.betaframe.lang.ide.Studio;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Finds the studies that a change reaches, and starts their analyses. These run as jobs of their
 * own, because a builder locks the workspace and would make the next save wait.
 */
public final class FrameBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.betaframe.ui.builder";

  /** For each study, the files that it imported or was imported by at the last build. */
  private final Map<String, Set<String>> relatives = new HashMap<>();

  private Set<IProject> watched = Set.of();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Set<String> changed = new HashSet<>();
    boolean whole = kind == FULL_BUILD || !collect(getProject(), changed);
    for (IProject other : watched) {
      whole |= !collect(other, changed);
    }
    Studio studio = StudyFiles.saved();
    Map<String, Set<String>> before = Map.copyOf(relatives);
    relatives.clear();
    for (IFile file : StudyFiles.in(getProject())) {
      if (monitor.isCanceled()) {
        forgetLastBuiltState();
        Markers.clear(getProject());
        throw new OperationCanceledException();
      }
      String path = StudyFiles.path(file);
      Set<String> imported = studio.closure(path);
      Set<String> related = new HashSet<>(imported);
      if (Studies.get().isFragment(path)) {
        studio.importers(path).forEach(importer -> related.addAll(studio.closure(importer)));
      }
      relatives.put(path, related);
      Set<String> earlier = before.get(path);
      // An editor starts the analysis of its study at the save, well before the platform builds.
      if (whole
          || earlier == null
          || !Studies.get()
              .hasHeardOf(
                  path,
                  changed.stream()
                      .filter(each -> related.contains(each) || earlier.contains(each))
                      .collect(Collectors.toSet()))) {
        Markers.clear(file);
        Studies.get().rebuild(path);
      }
    }
    before.keySet().stream()
        .filter(path -> !relatives.containsKey(path))
        .forEach(Studies.get()::forget);
    watched = projectsOf(relatives.values());
    return watched.toArray(IProject[]::new);
  }

  private Set<IProject> projectsOf(Collection<Set<String>> paths) {
    IWorkspaceRoot root = getProject().getWorkspace().getRoot();
    return paths.stream()
        .flatMap(Set::stream)
        .map(path -> root.getFileForLocation(IPath.fromOSString(path)))
        .filter(Objects::nonNull)
        .map(IFile::getProject)
        .filter(project -> !project.equals(getProject()))
        .collect(Collectors.toSet());
  }

  /** Adds the files that changed in a project, and says whether that is known. */
  private boolean collect(IProject project, Set<String> changed) throws CoreException {
    IResourceDelta delta = getDelta(project);
    if (delta != null) {
      delta.accept(
          each -> {
            boolean content =
                each.getKind() != IResourceDelta.CHANGED
                    || (each.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
            if (content && each.getResource() instanceof IFile file && file.getLocation() != null) {
              changed.add(StudyFiles.path(file));
            }
            return true;
          });
    }
    return delta != null;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    relatives.keySet().forEach(Studies.get()::forget);
    relatives.clear();
    Markers.clear(getProject());
  }
}
