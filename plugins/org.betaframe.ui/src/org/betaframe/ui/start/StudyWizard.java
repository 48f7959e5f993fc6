package org.betaframe.ui.start;

import java.io.InputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;

/** Makes a study that runs as it is. */
public final class StudyWizard extends Wizard implements INewWizard {
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("study", selection) {
          @Override
          protected InputStream getInitialContents() {
            return Projects.newStudy();
          }
        };
    setWindowTitle("New Betaframe Study");
    page.setTitle("Betaframe Study");
    page.setDescription("Create a .frame file with a small frame to start from.");
    page.setFileExtension("frame");
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    page.setFileName(
        selected == null
            ? "study.frame"
            : Projects.freeName(
                selected instanceof IContainer folder ? folder : selected.getParent(),
                "study",
                ".frame"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    WizardNewFileCreationPage page = (WizardNewFileCreationPage) getStartingPage();
    IFile file = page.createNewFile();
    try {
      if (file != null) {
        IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      }
      return file != null;
    } catch (PartInitException failure) {
      page.setErrorMessage(failure.getMessage());
      return false;
    }
  }
}
