package org.betaframe.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Marks a project whose studies are analysed on each save. */
public final class FrameNature implements IProjectNature {
  public static final String ID = "org.betaframe.ui.nature";

  private @Nullable IProject project;

  public static boolean isOn(IProject project) {
    try {
      return project.hasNature(ID);
    } catch (CoreException closed) {
      return false;
    }
  }

  public static void addTo(IProject project) throws CoreException {
    if (!isOn(project)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(ID), Stream.of(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    Markers.clear(getProject());
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
    builders.removeIf(builder -> builder.getBuilderName().equals(FrameBuilder.ID));
    if (present) {
      ICommand builder = description.newCommand();
      builder.setBuilderName(FrameBuilder.ID);
      builders.add(builder);
    }
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
