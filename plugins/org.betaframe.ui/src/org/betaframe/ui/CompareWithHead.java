package org.betaframe.ui;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.betaframe.application.StudyCompiler;
import org.betaframe.application.StudyRunner;
import org.betaframe.application.history.Inputs;
import org.betaframe.application.history.Repositories;
import org.betaframe.application.history.Revision;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.report.diff.DeletedTargets;
import org.betaframe.report.diff.Difference;
import org.betaframe.report.diff.DifferenceReport;
import org.betaframe.study.Study;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.result.Result;
import org.betaframe.study.result.Results;
import org.betaframe.ui.build.JobProgress;
import org.betaframe.ui.host.Host;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Shows which inputs and which β differ between a study and its last commit in Git. */
public final class CompareWithHead extends ResultsCommand {
  private static final String TITLE = "Compare β with HEAD";

  public CompareWithHead() {
    super(TITLE);
  }

  @Override
  void use(Shell parent, IFile file, Compilation now, Results results) {
    Job.create(
            TITLE,
            monitor -> {
              try {
                String text = compare(file.getName(), now, results, monitor);
                Host.later(() -> show(parent, text));
                return Status.OK_STATUS;
              } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
              }
            })
        .schedule();
  }

  /** The table of differences, or why there is none. Long analyses count if they have been run. */
  private static String compare(
      String name, Compilation now, Results results, IProgressMonitor monitor) {
    String file = now.documents().get(0).file();
    boolean whole = !results.isPartial();
    try (Revision past = Revision.of("HEAD", Repositories.around(Path.of(file), Path.of(file)))) {
      Difference.Side before = Difference.Side.NOTHING;
      List<String> gaps = List.of();
      List<Result> judged = List.of();
      String former = past.formerNames(List.of(file)).getOrDefault(file, file);
      if (past.holds(former)) {
        Compilation old = StudyCompiler.compile(former, past, Map.of(), monitor::isCanceled);
        gaps = past.gaps(old);
        Study study = old.study();
        if (study == null) {
          return old.diagnostics().stream()
              .map(Diagnostic::toString)
              .collect(joining("\n", "The study has errors at HEAD:\n", ""));
        }
        StudyRunner runner = StudyRunner.onAllCores().withLongWork(whole);
        before =
            new Difference.Side(
                Inputs.of(old), runner.run(old, new JobProgress(monitor)).results(), List.of());
        judged =
            DeletedTargets.judge(
                study, results.study(), each -> runner.run(each, new JobProgress(monitor)));
      }
      List<Result> present =
          results.results().stream()
              .filter(result -> whole || !result.analysis().method().isLong())
              .toList();
      return DifferenceReport.table(
              List.of(
                  Difference.of(
                      name,
                      former.equals(file) ? name : former,
                      before,
                      new Difference.Side(Inputs.of(now), present, judged),
                      gaps)))
          + (whole ? "" : "\nThe long analyses have not been run, and are not compared.");
    } catch (IOException failure) {
      return "Cannot compare: " + failure.getMessage();
    }
  }

  /** In a window that may stay open while the user edits. */
  private static void show(Shell parent, String table) {
    if (!parent.isDisposed()) {
      Shell window = new Shell(parent, SWT.SHELL_TRIM);
      window.setText(TITLE);
      window.setLayout(new FillLayout());
      Text text = new Text(window, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
      text.setFont(JFaceResources.getTextFont());
      text.setText(table);
      window.setSize(980, 560);
      window.open();
    }
  }
}
