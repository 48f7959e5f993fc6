package org.betaframe.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class BuilderTest {
  @Test
  void syntaxErrorBecomesAMarkerOnItsLine() throws CoreException {
    assertThat(PlatformUI.getWorkbench().getWorkbenchWindows()).isNotEmpty();
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("study");
    project.create(null);
    project.open(null);
    IProjectDescription description = project.getDescription();
    ICommand builder = description.newCommand();
    builder.setBuilderName("org.betaframe.ui.builder");
    description.setBuildSpec(new ICommand[] {builder});
    project.setDescription(description, null);
    IFile file = project.getFile("a.frame");
    file.create("let a = 1\nlet b = = 2\n".getBytes(UTF_8), IResource.NONE, null);

    project.build(IncrementalProjectBuilder.FULL_BUILD, null);

    assertThat(file.findMarkers(IMarker.PROBLEM, false, IResource.DEPTH_ZERO))
        .extracting(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
        .containsOnly(2);
  }
}
