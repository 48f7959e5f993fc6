package org.betaframe.ui.start;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;

/** Makes a project with a first study in it. */
public class ProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  public ProjectWizard() {
    this("Betaframe Project", "Create a project with a first study.", "");
  }

  private ProjectWizard(String title, String description, String name) {
    setWindowTitle("New " + title);
    page.setTitle(title);
    page.setDescription(description);
    page.setInitialProjectName(name);
  }

  /** Makes a project with the examples in it. */
  public static final class Examples extends ProjectWizard {
    public Examples() {
      super(
          "Betaframe Examples",
          "Create a project with a copy of the examples.",
          Projects.freeName(ResourcesPlugin.getWorkspace().getRoot(), "examples", ""));
    }

    @Override
    IFile fill(IProject project) throws CoreException {
      return Projects.addExamples(project);
    }
  }

  /** Returns the file to open. */
  IFile fill(IProject project) throws CoreException {
    return Projects.addStudy(project);
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      IFile first =
          fill(
              Projects.create(
                  page.getProjectName(), page.useDefaults() ? null : page.getLocationURI()));
      IWorkbench workbench = PlatformUI.getWorkbench();
      IDE.openEditor(
          workbench.showPerspective(Perspective.ID, workbench.getActiveWorkbenchWindow()), first);
      return true;
    } catch (CoreException failure) {
      page.setErrorMessage(failure.getMessage());
      return false;
    }
  }
}
