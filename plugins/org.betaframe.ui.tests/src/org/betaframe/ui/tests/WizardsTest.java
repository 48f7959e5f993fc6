package org.betaframe.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.betaframe.ui.start.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

class WizardsTest extends InWorkbench {
  /** Opens a wizard on the project, types a name unless it is empty, and presses Finish. */
  private void finish(String id, String title, String name) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.betaframe.ui.new." + id)
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Shell shell = dialog.getShell();
    try {
      assertThat(shell.getText()).isEqualTo(title);
      if (!name.isEmpty()) {
        controls(shell, Text.class).stream()
            .filter(field -> field.getEditable() && !field.getText().equals(project.getName()))
            .findFirst()
            .orElseThrow()
            .setText(name);
      }
      assertThat(shell.getDefaultButton().isEnabled()).as(dialog.getErrorMessage()).isTrue();
      shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
      assertThat(shell.isDisposed()).as("the wizard has closed").isTrue();
    } finally {
      dialog.close();
    }
  }

  @Test
  void theImportWizardSaysWhatATableLeavesOpenAndThenWritesAStudy() throws Exception {
    Path nodes =
        Files.writeString(
            scratch.resolve("mast.csv"), "name,x,y,z,support\nA,0,0,0,fixed\nB,0,0,4,\n");
    Path members =
        Files.writeString(
            scratch.resolve("bars.csv"), "name,start,end,section\npost,A,B,unheard of\n");
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getImportWizardRegistry()
            .findWizard("org.betaframe.ui.import")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
    WizardDialog dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      Control source = dialog.getCurrentPage().getControl();
      controls(source, Text.class).get(0).setText(nodes + ".none");
      assertThat(dialog.getErrorMessage()).startsWith("There is no file");
      controls(source, Text.class).get(0).setText(nodes.toString());
      assertThat(wizard.canFinish()).isFalse();
      controls(source, Text.class).get(1).setText(members.toString());
      assertThat(wizard.canFinish()).isTrue();
      assertThat(wizard.performFinish()).isFalse();
      assertThat(dialog.getErrorMessage()).contains("which axis points up");
      assertThat(project.getFile("mast.frame").exists()).isFalse();
      controls(source, Combo.class).get(0).select(2);
      answer("Not All Was Imported", shell -> {});
      assertThat(wizard.performFinish()).isTrue();
    } finally {
      dialog.close();
    }
    settle();
    assertThat(project.getFile("mast.frame").readString())
        .contains("(0 m, 4 m, 0 m)", "unheard of");
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("mast.frame");
    assertThat(drawn().picture().texts()).contains("post");
  }

  @Test
  void theProjectWizardMakesAStudyThatMeetsItsTarget() throws CoreException {
    finish("project", "New Betaframe Project", "office");
    settle();
    IFile study = project.getWorkspace().getRoot().getProject("office").getFile("study.frame");
    assertThat(markers(study, IMarker.SEVERITY_INFO)).hasSize(4);
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("study.frame");
  }

  @Test
  void theStudyWizardAddsTheExtensionAndOpensAStudyThatRuns() throws CoreException {
    finish("study", "New Betaframe Study", "galpão");
    settle();
    assertThat(markers(project.getFile("galpão.frame"), IMarker.SEVERITY_INFO)).hasSize(4);
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("galpão.frame");
  }

  @Test
  void theStudyWizardOffersANameThatIsFree() throws CoreException {
    IFile first = write("study.frame", STUDY);
    finish("study", "New Betaframe Study", "");
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("study-2.frame");
    assertThat(first.getLocation().toPath()).content(UTF_8).isEqualTo(STUDY);
  }

  @Test
  void theExamplesWizardOpensAnExampleBesideAnEarlierCopy() throws CoreException {
    Projects.create("examples", null);
    finish("examples", "New Betaframe Examples", "");
    IProject copy = project.getWorkspace().getRoot().getProject("examples-2");
    IFile example = copy.getFile(Projects.FIRST_EXAMPLE);
    assertThat(page.getActiveEditor().getTitle()).isEqualTo("four-storey.frame (column-removal)");
    assertThat(example.readString()).contains("Why is it red?");
    assertThat(copy.getFile("settlements/four-storey.frame").exists()).isTrue();
    until(
        "the example has markers",
        () ->
            markers(example, IMarker.SEVERITY_INFO).stream()
                .anyMatch(marker -> marker.contains("B1_1: β = 3.")));
  }
}
