package org.betaframe.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import org.betaframe.ui.build.FrameNature;
import org.betaframe.ui.host.Host;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;

/** Makes projects, with a first study or with the examples. No existing file is replaced. */
public final class Projects {
  /** The example that a new user sees first. */
  public static final String FIRST_EXAMPLE = "column-removal/four-storey.frame";

  private static final String EXAMPLES = "/examples/";

  private Projects() {}

  /** The location is null for the workspace's own folder. */
  public static IProject create(String name, @Nullable URI location) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject(name);
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    FrameNature.addTo(project);
    return project;
  }

  /** The first of stem, stem-2, stem-3… that the folder does not hold yet, with its ending. */
  static String freeName(IContainer folder, String stem, String ending) {
    String name = stem + ending;
    for (int number = 2; folder.findMember(name) != null; number++) {
      name = stem + "-" + number + ending;
    }
    return name;
  }

  /** Returns the file to open. */
  public static IFile addStudy(IProject project) throws CoreException {
    return copy(Projects.class.getResource("study.frame"), project.getFile("study.frame"));
  }

  static InputStream newStudy() {
    return Projects.class.getResourceAsStream("study.frame");
  }

  /** Returns the file to open. */
  public static IFile addExamples(IProject project) throws CoreException {
    project
        .getWorkspace()
        .run(
            monitor -> {
              for (URL entry :
                  Collections.list(Platform.getBundle(Host.ID).findEntries(EXAMPLES, "*", true))) {
                if (!entry.getPath().endsWith("/")) {
                  copy(
                      entry,
                      project.getFile(
                          IPath.forPosix(entry.getPath().substring(EXAMPLES.length()))));
                }
              }
            },
            null);
    return project.getFile(FIRST_EXAMPLE);
  }

  private static IFile copy(URL source, IFile file) throws CoreException {
    if (!file.exists()) {
      make(file.getParent());
      try (InputStream contents = source.openStream()) {
        file.create(contents, false, null);
      } catch (IOException failure) {
        throw new CoreException(Status.error("Cannot read " + source, failure));
      }
    }
    return file;
  }

  private static void make(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      make(folder.getParent());
      folder.create(false, true, null);
    }
  }
}
