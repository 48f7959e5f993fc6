package org.betaframe.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.betaframe.ui.build.Studies;
import org.betaframe.ui.build.StudyFiles;
import org.betaframe.ui.build.StudyState;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;

class BuilderTest extends InWorkbench {
  private static final String ENDLESS =
      STUDY + "analysis quick = form()\nanalysis mc = monte_carlo(samples = 1e9, seed = 1)\n";

  @Test
  void halvingTheSteelOfTheExampleTurnsABetaIntoAWarning() throws CoreException {
    IFile example = Projects.addExamples(project);
    FrameEditor editor = open(example);
    until("the example is analysed", () -> !state(editor).isStale());
    long line =
        text(editor).lines().takeWhile(each -> !each.startsWith("check bending")).count() + 1;
    assertThat(markers(example, IMarker.SEVERITY_INFO))
        .anyMatch(
            marker ->
                marker.matches(line + ": B1_1: β = 3\\.\\d\\d, target 3\\.0 \\(Q \\d+ %, .*"));
    assertThat(markers(example, IMarker.SEVERITY_WARNING))
        .noneMatch(marker -> marker.startsWith(line + ":"));

    replace(editor, "6.80 cm^2", "3.40 cm^2");
    editor.doSave(null);
    until("the example is analysed again", () -> !state(editor).isStale());

    assertThat(markers(example, IMarker.SEVERITY_WARNING))
        .anyMatch(marker -> marker.startsWith(line + ": B1_1: β = "));
    assertThat(markers(example, IMarker.SEVERITY_INFO))
        .noneMatch(marker -> marker.startsWith(line + ": B1_1"));
  }

  @Test
  void anErrorTakesThePlaceOfTheResults() throws CoreException {
    IFile file = write("a.frame", STUDY);
    settle();
    assertThat(markers(file, IMarker.SEVERITY_INFO)).hasSize(2);
    for (String wrong : List.of("let b = = 2", "let b = 5 m + 3 kN")) {
      write("a.frame", STUDY + wrong);
      settle();
      assertThat(markers(file, IMarker.SEVERITY_ERROR))
          .singleElement()
          .asString()
          .startsWith("10: ");
      assertThat(markers(file, IMarker.SEVERITY_INFO)).isEmpty();
    }
  }

  @Test
  void changingAnImportRebuildsItsImportersAndNothingElse() throws CoreException {
    IFile main =
        write(
            "a.frame",
            "import \"b.frame\"\nrandom S ~ normal(mean = 0, sd = 1)\ncheck c = limit(R - S)");
    IFile other = write("other.frame", STUDY);
    settle();
    assertThat(markers(main, IMarker.SEVERITY_ERROR))
        .singleElement()
        .asString()
        .contains("cannot read");
    StudyState untouched = Studies.get().state(StudyFiles.path(other));

    write("b.frame", "import \"c.frame\"");
    for (int resistance : new int[] {3, 4}) {
      write("c.frame", "let R = " + resistance);
      settle();
      assertThat(markers(main, IMarker.SEVERITY_INFO))
          .singleElement()
          .asString()
          .startsWith("3: c: β = " + resistance + ".00");
    }
    assertThat(Studies.get().state(StudyFiles.path(other))).isSameAs(untouched);
  }

  @Test
  void anImportFromAnotherProjectIsWatchedToo() throws CoreException {
    IFile shared = Projects.create("shared", null).getFile("r.frame");
    shared.write("let R = 3".getBytes(UTF_8), true, false, false, null);
    IFile main =
        write(
            "a.frame",
            "import \"../shared/r.frame\"\nrandom S ~ normal(mean = 0, sd = 1)\ncheck c = limit(R - S)");
    settle();
    shared.write("let R = 5".getBytes(UTF_8), true, false, false, null);
    settle();
    assertThat(markers(main, IMarker.SEVERITY_INFO))
        .singleElement()
        .asString()
        .contains("β = 5.00");
  }

  @Test
  void aMechanismIsAWarningWithoutABeta() throws CoreException {
    IFile file = write("a.frame", STUDY + "scenario all { remove columns(storey = 1) }");
    settle();
    assertThat(markers(file, IMarker.SEVERITY_WARNING))
        .hasSize(2)
        .allMatch(marker -> marker.startsWith("10: ") && marker.contains("no β, mechanism"));
  }

  @Test
  void aLongAnalysisRunsOnRequestAndCanBeCancelled() throws Exception {
    FrameEditor editor = analysed(ENDLESS);
    assertThat(state(editor).results().isPartial()).isTrue();
    command("runAll");
    until(
        "it runs",
        () ->
            Stream.of(Job.getJobManager().find(Studies.JOBS))
                .anyMatch(job -> job.getState() == Job.RUNNING));
    assertThat(state(editor).phase()).isEqualTo(StudyState.Phase.EXTENDING);

    command("cancel");
    settle();

    assertThat(state(editor).phase()).isEqualTo(StudyState.Phase.CURRENT);
    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_INFO))
        .hasSize(2)
        .allMatch(marker -> marker.contains("quick"));
  }

  @Test
  void aCancelledBuildLeavesNoOldResult() throws Exception {
    FrameEditor editor = analysed(STUDY);
    IFile file =
        write("a.frame", STUDY + "sweep k = range(1, 2, 5000)\nload uniform(k * Live) on beams");
    until(
        "it runs",
        () ->
            Stream.of(Job.getJobManager().find(Studies.JOBS))
                .anyMatch(job -> job.getState() == Job.RUNNING));
    command("cancel");
    settle();
    assertThat(state(editor).phase()).isEqualTo(StudyState.Phase.CANCELLED);
    assertThat(markers(file, IMarker.SEVERITY_INFO)).isEmpty();
    assertThat(markers(file, IMarker.SEVERITY_WARNING))
        .singleElement()
        .asString()
        .contains("cancelled");
  }

  @Test
  void sampledResultsAreKeptUntilTheirInputChanges() throws Exception {
    FrameEditor editor =
        analysed(STUDY + "analysis mc = importance_sampling(samples = 2000, seed = 1)\n");
    command("runAll");
    settle();
    replace(editor, "target 3", "// a comment\ntarget 3");
    save(editor);
    assertThat(state(editor).results().results())
        .hasSize(2)
        .allMatch(result -> result.sampling() != null);
    replace(editor, "700", "710");
    save(editor);
    assertThat(state(editor).results().results()).isEmpty();
  }

  @Test
  void theEditorOffersTheNatureToAProjectWithoutIt() throws CoreException {
    IProjectDescription plain = project.getDescription();
    plain.setNatureIds(new String[0]);
    project.setDescription(plain, null);
    FrameEditor editor = analysed(STUDY);
    assertThat(state(editor).results().results()).hasSize(2);
    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_INFO)).isEmpty();

    Event click = new Event();
    click.text = "add";
    controls(page.getWorkbenchWindow().getShell(), Link.class).stream()
        .filter(link -> link.getText().contains("nature"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, click);
    settle();

    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_INFO)).hasSize(2);
  }

  @Test
  void aSaveIsAnalysedWhileAStudyInTheBackgroundStillRuns() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    IFile slow =
        write("slow.frame", STUDY + "sweep k = range(1, 2, 5000)\nload uniform(k * Live) on beams");
    until(
        "it runs",
        () ->
            Stream.of(Job.getJobManager().find(Studies.JOBS))
                .anyMatch(job -> job.getState() == Job.RUNNING));

    replace(editor, "target 3", "target 9");
    editor.doSave(null);
    until("the save is analysed", () -> !state(editor).isStale());

    assertThat(state(editor).results().results())
        .hasSize(2)
        .allMatch(result -> result.missesTarget());
    assertThat(Studies.get().state(StudyFiles.path(slow)).phase())
        .isEqualTo(StudyState.Phase.RUNNING);
  }

  @Test
  void aClickOnNotRunYetRunsTheLongAnalysis() throws CoreException {
    FrameEditor editor =
        analysed(STUDY + "analysis mc = importance_sampling(samples = 2000, seed = 1)\n");
    assertThat(state(editor).results().results()).isEmpty();
    StyledText widget = editor.viewer().getTextWidget();
    int line = 9;
    until("the analysis has a line above it", () -> widget.getLineVerticalIndent(line) > 0);

    // The words can be clicked once they have been painted.
    until(
        "the click starts the analysis",
        () -> {
          for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
            Event mouse = new Event();
            mouse.x = 40;
            mouse.y = widget.getLinePixel(line) + widget.getLineVerticalIndent(line) / 2;
            mouse.button = type == SWT.MouseMove ? 0 : 1;
            mouse.count = mouse.button;
            widget.notifyListeners(type, mouse);
          }
          return state(editor).phase() == StudyState.Phase.EXTENDING
              || !state(editor).results().isPartial();
        });
    settle();

    assertThat(state(editor).results().results())
        .hasSize(2)
        .allMatch(result -> result.sampling() != null);
    assertThat(markers(project.getFile("a.frame"), IMarker.SEVERITY_INFO)).hasSize(2);
  }
}
