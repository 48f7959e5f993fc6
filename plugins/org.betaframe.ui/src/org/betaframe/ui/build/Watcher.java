package org.betaframe.ui.build;

import java.util.Set;
import org.betaframe.lang.ide.StudyWorkspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Analyses a study again when a file that it read has changed on the disk. It looks after each
 * build, and every few seconds, because the workspace reports nothing of files outside it or in a
 * closed project.
 */
final class Watcher extends Job {
  private static final int PAUSE_MILLIS = 2000;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Studies studies;
  private boolean begun;

  Watcher(Studies studies) {
    super("Watching the files of studies");
    this.studies = studies;
    setSystem(true);
  }

  void start() {
    workspace.addResourceChangeListener(this::built, IResourceChangeEvent.POST_BUILD);
    schedule(PAUSE_MILLIS);
  }

  @Override
  public boolean belongsTo(Object family) {
    return Studies.WATCHING.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      if (!begun && workspace.isAutoBuilding()) {
        begun = true;
        resume();
      }
      refresh(workspace.isAutoBuilding(), false);
      return Status.OK_STATUS;
    } catch (CoreException failure) {
      return failure.getStatus();
    } finally {
      if (!monitor.isCanceled()) {
        schedule(PAUSE_MILLIS);
      }
    }
  }

  /** Markers outlive the workbench, and their files may have changed while it was closed. */
  private void resume() throws CoreException {
    for (IFile file : StudyFiles.in(workspace.getRoot())) {
      if (StudyFiles.isMarked(file)
          && Markers.areOn(file)
          && !studies.files().contains(StudyFiles.path(file))) {
        studies.rebuild(StudyFiles.path(file));
      }
    }
  }

  /** The platform sends this after each change, even if it builds only on request. */
  private void built(IResourceChangeEvent event) {
    try {
      if (event.getDelta() != null) {
        event.getDelta().accept(Watcher::unmarkStray);
      }
      refresh(
          workspace.isAutoBuilding()
              || event.getBuildKind() != IncrementalProjectBuilder.AUTO_BUILD,
          true);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  /** Markers move with their file, also to a name or a project where nothing would renew them. */
  private static boolean unmarkStray(IResourceDelta change) throws CoreException {
    if ((change.getFlags() & IResourceDelta.MOVED_FROM) != 0
        && change.getResource() instanceof IFile file
        && !StudyFiles.isMarked(file)) {
      Markers.clear(file);
    }
    return true;
  }

  /**
   * Open studies are always kept up to date, and the others if {@code building}.
   *
   * @param searching whether to look for studies that have begun or ceased to import a fragment
   */
  private void refresh(boolean building, boolean searching) throws CoreException {
    StudyWorkspace workspace = StudyFiles.saved();
    for (String file : studies.files()) {
      boolean shown = studies.isShown(file);
      if ((shown || building) && isOutdated(file, workspace, searching)) {
        if (shown || !StudyFiles.marked(file).isEmpty()) {
          studies.rebuild(file);
        } else {
          studies.forget(file);
        }
      }
    }
  }

  private boolean isOutdated(String file, StudyWorkspace workspace, boolean searching) {
    Studies.Basis basis = studies.basis(file);
    Set<String> importers = basis.importers();
    return basis.readings().haveChanged()
        || (searching
            && importers != null
            && !importers.equals(Set.copyOf(workspace.importers(file))));
  }
}
