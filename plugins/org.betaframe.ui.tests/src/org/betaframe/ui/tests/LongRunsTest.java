package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.study.result.Rating;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.FrameEditor;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

class LongRunsTest extends InWorkbench {
  private static final String SAMPLED =
      STUDY + "analysis mc = importance_sampling(samples = 2000, seed = 1)\n";

  @Test
  void aSaveStopsARunOnlyIfItChangesItsInputAndThenSaysSo() throws Exception {
    FrameEditor editor = analysed(STUDY + "analysis mc = monte_carlo(samples = 1e9, seed = 1)\n");
    command("runAll");
    Job run = Job.getJobManager().find(Studies.JOBS)[0];
    until(
        "it samples",
        () ->
            Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().contains(".sampling.")));
    replace(editor, "target 3", "// a comment\ntarget 3");
    editor.doSave(null);
    until("the save is analysed", () -> !state(editor).isStale());
    assertThat(state(editor).phase()).isEqualTo(StudyState.Phase.EXTENDING);
    assertThat(run.getState()).isEqualTo(Job.RUNNING);

    replace(editor, "700", "710");
    save(editor);
    assertThat(run.getResult().getSeverity()).isEqualTo(IStatus.CANCEL);
    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_WARNING))
        .containsExactly("1: " + StudyState.STOPPED);
    assertThat(results().getContentDescription()).isEqualTo(StudyState.STOPPED);
  }

  @Test
  void aRunThatOutlivesASaveStillGivesItsResults() throws Exception {
    FrameEditor editor = analysed(STUDY + "analysis mc = monte_carlo(samples = 5e5, seed = 1)\n");
    replace(editor, "target 3", "// a comment\ntarget 3");
    Studies.get().runAll(editor.file());
    save(editor);
    assertThat(state(editor).phase()).isEqualTo(StudyState.Phase.CURRENT);
    assertThat(state(editor).results().results())
        .hasSize(2)
        .allMatch(result -> result.sampling() != null);
  }

  /** Closing a project forgets all that the workbench holds of its studies, as a restart does. */
  private FrameEditor reopened() throws CoreException {
    page.closeAllEditors(false);
    project.close(null);
    project.open(null);
    FrameEditor editor = open(project.getFile("a.frame"));
    settle();
    return editor;
  }

  @Test
  void resultsComeBackFromTheDiskUnlessItIsDamaged() throws Exception {
    FrameEditor editor = analysed(SAMPLED);
    command("runAll");
    settle();
    List<Double> betas =
        state(editor).results().results().stream().map(Rating::betaOrBound).toList();
    assertThat(state(reopened()).results().results())
        .hasSize(2)
        .extracting(Rating::betaOrBound)
        .isEqualTo(betas);
    try (Stream<Path> kept = Files.walk(scratch.resolve("cache"))) {
      for (Path file : kept.filter(Files::isRegularFile).toList()) {
        Files.writeString(file, "damaged");
      }
    }
    assertThat(state(reopened()).results().isPartial()).isTrue();
  }

  @Test
  void theReportOffersToRunWhatIsPendingAndThenOpens() throws Exception {
    analysed(SAMPLED);
    answer(
        "Write Report",
        shell -> assertThat(shell.getDefaultButton().getText()).isEqualTo("Run Them First"));
    command("report");
    Path page = Path.of(browsed());
    assertThat(page).isEqualTo(project.getFile("a.html").getLocation().toPath());
    assertThat(Files.readString(page))
        .contains("B2_1", "700 cm^3", "<svg", "95 %", "Git commit")
        .doesNotContain("incomplete");
  }
}
