package org.betaframe.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import org.betaframe.application.history.Versions;
import org.betaframe.application.working.Glossary;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.ide.Listing;
import org.betaframe.report.WholeFile;
import org.betaframe.report.html.Dossier;
import org.betaframe.report.html.HtmlReport;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.host.Host;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/** Writes the HTML report of a study beside it. */
public final class WriteReport extends AbstractHandler {
  private static final String TITLE = "Write Report";
  private static final int RUN = 0;
  private static final int WRITE = 1;

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    StudyCommands.withResults(
        shell,
        StudyCommands.file(event),
        TITLE,
        (file, results) ->
            Optional.ofNullable(Studies.get().state(StudyFiles.path(file)).compilation())
                .ifPresent(compilation -> use(shell, file, compilation, results)));
    return null;
  }

  private static void use(Shell shell, IFile file, Compilation compilation, Results results) {
    IFile report = beside(file);
    int pending = results.isPartial() ? askAboutPending(shell) : WRITE;
    if ((pending == RUN || pending == WRITE)
        && (!report.getLocation().toFile().exists()
            || MessageDialog.openQuestion(shell, TITLE, "Replace " + report.getName() + "?"))) {
      Job.create(
              "Writing " + report.getName(),
              monitor -> {
                if (pending == WRITE) {
                  write(report, compilation, results);
                } else {
                  runAndWrite(report, StudyFiles.path(file), monitor);
                }
              })
          .schedule();
    }
  }

  private static int askAboutPending(Shell shell) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        shell,
        TITLE,
        "Some analyses have not been run. Without them the report is incomplete, and says so.",
        SWT.NONE,
        "Run Them First",
        "Write without Them",
        "Cancel");
  }

  private static void runAndWrite(IFile report, String study, IProgressMonitor monitor)
      throws CoreException {
    Studies.get().runAll(study);
    try {
      Studies.get().await(study, monitor);
    } catch (InterruptedException stopped) {
      throw new OperationCanceledException();
    }
    StudyState state = Studies.get().state(study);
    Results results = state.results();
    Compilation compilation = state.compilation();
    if (results == null || compilation == null || state.isStale() || results.isPartial()) {
      Host.later(
          () ->
              MessageDialog.openInformation(
                  null,
                  TITLE,
                  "No report was written, because the analyses did not finish. " + state.notice()));
    } else {
      write(report, compilation, results);
    }
  }

  /** A virtual folder can hold only links, so the report goes into the first real one above it. */
  private static IFile beside(IFile study) {
    IContainer folder = study.getParent();
    while (folder.isVirtual()) {
      folder = folder.getParent();
    }
    return folder.getFile(
        IPath.fromOSString(study.getName()).removeFileExtension().addFileExtension("html"));
  }

  private static void write(IFile report, Compilation compilation, Results results)
      throws CoreException {
    Version version = Platform.getBundle(Host.ID).getVersion();
    String number = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    Dossier dossier =
        new Dossier(
            number,
            compilation.digest(),
            Versions.stamp(compilation.files()),
            Map.of(),
            Listing.values(compilation),
            Listing.texts(compilation),
            compilation.diagnostics(),
            new Glossary(compilation));
    try {
      WholeFile.write(
          report.getLocation().toPath(),
          HtmlReport.of(results, dossier),
          Listing.files(compilation));
    } catch (IOException | UncheckedIOException failure) {
      throw new CoreException(Status.error(String.valueOf(failure.getMessage()), failure));
    }
    report.refreshLocal(IResource.DEPTH_ZERO, null);
    Host.later(
        () -> {
          BasicNewResourceWizard.selectAndReveal(
              report, PlatformUI.getWorkbench().getActiveWorkbenchWindow());
          Host.browse(report.getLocation().toPath(), "");
        });
  }
}
