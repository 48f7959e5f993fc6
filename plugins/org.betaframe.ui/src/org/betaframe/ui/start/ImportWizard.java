package org.betaframe.ui.start;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.betaframe.application.exchange.ImportException;
import org.betaframe.application.exchange.ImportedStudy;
import org.betaframe.application.exchange.Importer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;

/** Writes a study from the model of another program. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private static final String TITLE = "Import a Model";

  private static final int FAULTS = 3;

  private final ImportSourcePage source =
      new ImportSourcePage(stem -> destination().setFileName(stem + ".frame"));
  private String text = "";

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("study", selection) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
          }

          /** A link would lead to another text than the one that is imported. */
          @Override
          protected void createAdvancedControls(Composite parent) {}

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }

          @Override
          protected void createLinkTarget() {}
        };
    page.setTitle("Betaframe Study");
    page.setDescription("Choose the folder and the name of the new study.");
    page.setFileExtension("frame");
    setWindowTitle(TITLE);
    setNeedsProgressMonitor(true);
    addPage(source);
    addPage(page);
  }

  private WizardNewFileCreationPage destination() {
    return (WizardNewFileCreationPage) getPage("study");
  }

  @Override
  public boolean performFinish() {
    ImportedStudy study = read();
    if (study == null) {
      return false;
    }
    text = study.text();
    IFile file = destination().createNewFile();
    if (file == null) {
      return false;
    }
    try {
      IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException failure) {
      ILog.get().log(failure.getStatus());
    }
    if (!study.remarks().isEmpty() || !study.faults().isEmpty()) {
      MessageDialog.openWarning(getShell(), "Not All Was Imported", shortfalls(study));
    }
    return true;
  }

  /** Null if it is no model; the first page then says why. */
  private @Nullable ImportedStudy read() {
    List<Path> files = source.files();
    Importer.TableOptions options = source.options();
    AtomicReference<ImportedStudy> study = new AtomicReference<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Reading the model", IProgressMonitor.UNKNOWN);
                study.set(Importer.read(files, options));
              });
    } catch (InvocationTargetException failure) {
      if (!(failure.getCause() instanceof ImportException)) {
        ILog.get().error("The import failed; please report this", failure.getCause());
      }
      getContainer().showPage(source);
      source.setErrorMessage(Objects.requireNonNull(failure.getCause()).getMessage());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return study.get();
  }

  private static String shortfalls(ImportedStudy study) {
    StringBuilder words = new StringBuilder("Imported " + study.summary() + ".");
    if (!study.remarks().isEmpty()) {
      words.append(
          " The top of the study lists what was left out or changed, by sheet and row. Read it before you trust a result.");
    }
    study.faults().stream()
        .limit(FAULTS)
        .forEach(fault -> words.append("\n\nWarning: ").append(fault));
    if (study.faults().size() > FAULTS) {
      words.append("\n\nThe editor marks more.");
    }
    return words.toString();
  }
}
