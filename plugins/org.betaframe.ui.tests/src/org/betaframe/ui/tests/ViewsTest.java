package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.betaframe.report.chart.Plot;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.elevation.Scene;
import org.betaframe.study.result.Result;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Projects;
import org.betaframe.ui.view.FrameCanvas;
import org.betaframe.ui.view.PlotsView;
import org.betaframe.ui.view.ResultsView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class ViewsTest extends InWorkbench {
  private static Point middle(FrameCanvas canvas, String name) {
    return along(canvas, name, 0.5);
  }

  @Test
  void theCursorHighlightsMembers() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    FrameCanvas canvas = drawn();
    editor.viewer().setSelection(new TextSelection(STUDY.indexOf("limit"), 0));
    until("two beams are highlighted", () -> canvas.highlighted().equals(Set.of("B2_1", "B2_2")));
    assertThat(canvas.picture().marks())
        .filteredOn(
            mark ->
                mark instanceof Mark.Line line
                    && line.pen().colour().equals(Palette.LIGHT.highlight()))
        .hasSize(2);
  }

  @Test
  void aClickOnAMemberSelectsItsTextAndItsRowAlsoAfterZoomingAndPanning() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    FrameCanvas canvas = drawn();
    Point before = middle(canvas, "B2_2");
    double scale = canvas.viewport(canvas.scene()).scale();
    mouse(canvas, SWT.MouseVerticalWheel, before);
    mouse(canvas, SWT.MouseDown, before);
    mouse(canvas, SWT.MouseMove, before.plus(-30, 20));
    mouse(canvas, SWT.MouseUp, before.plus(-30, 20));
    assertThat(canvas.viewport(canvas.scene()).scale()).isGreaterThan(scale);
    assertThat(middle(canvas, "B2_2").minus(before.plus(-30, 20)).length()).isLessThan(2);

    mouse(canvas, SWT.MouseDown, middle(canvas, "B2_2"));
    mouse(canvas, SWT.MouseUp, middle(canvas, "B2_2"));
    settle();

    assertThat(editor.viewer().getTextWidget().getSelectionText()).isEqualTo("beams(storey = 2)");
    assertThat(canvas.highlighted()).containsExactly("B2_2");
    assertThat(results().checks().table().getSelection()[0].getText(0)).isEqualTo("B2_2");
  }

  @Test
  void aScenarioAndALayerCanBeChosen() throws CoreException {
    analysed(STUDY + "scenario loss { remove C1_2 }");
    FrameCanvas canvas = drawn();
    Combo scenarios = controls(canvas.getParent(), Combo.class).get(0);
    assertThat(scenarios.getItems()).containsExactly("Worst scenario", "base", "loss");
    scenarios.select(2);
    scenarios.notifyListeners(SWT.Selection, new Event());
    press("moment");
    until(
        "the moments are drawn",
        () ->
            canvas.picture().texts().stream().anyMatch(text -> text.contains("loss · M in kN·m")));
    assertThat(canvas.picture().texts()).contains("removed");
    press("moment");
    press("loads");
  }

  @Test
  void brokenEmptyAndHalfTypedTextLeaveTheLastDrawingMarkedAsStale() throws CoreException {
    FrameEditor editor = analysed(STUDY);
    FrameCanvas canvas = drawn();
    Scene good = canvas.scene();
    for (String text :
        List.of(STUDY.substring(0, STUDY.indexOf("storeys")), "", "/* \" { scenario")) {
      replace(editor, text(editor), text);
      until(
          "unsaved text is noticed",
          () ->
              canvas.picture().texts().stream()
                  .anyMatch(line -> line.startsWith("Out of date: the text has changed")));
      save(editor);
      assertThat(canvas.scene()).isSameAs(good);
      assertThat(canvas.picture().texts())
          .contains("B2_1")
          .anyMatch(line -> line.startsWith("Out of date"));
    }
    replace(editor, text(editor), STUDY);
    save(editor);
    assertThat(canvas.picture().texts()).noneMatch(line -> line.startsWith("Out of date"));
  }

  @Test
  void theTableSortsFiltersAndCopiesAndAColumnHasItsDiagram() throws CoreException {
    FrameEditor editor = open(Projects.addExamples(project));
    ResultsView view = results();
    until("the table fills", () -> !state(editor).isStale() && !view.checks().rows().isEmpty());
    view.filter().setText("c1_ BASE");
    Table table = view.checks().table();
    table.getColumn(0).notifyListeners(SWT.Selection, new Event());
    assertThat(view.checks().rows())
        .extracting(Result::member)
        .containsExactly("C1_1", "C1_2", "C1_3", "C1_4");

    // The editor reports its first cursor late, and that report replaces a row's highlight.
    FrameCanvas canvas = drawn();
    until(
        "the row's member is highlighted",
        () -> {
          table.setSelection(1);
          table.notifyListeners(SWT.Selection, new Event());
          return canvas.highlighted().equals(Set.of("C1_2"));
        });
    assertThat(view.detail().plots())
        .extracting(Plot::title)
        .containsExactly("α²", "N–M diagram of C1_2");

    view.checks().copy();
    Clipboard clipboard = new Clipboard(table.getDisplay());
    assertThat((String) clipboard.getContents(TextTransfer.getInstance()))
        .startsWith("Member\tCheck")
        .contains("\nC1_2\tinteraction\tbase");
    clipboard.dispose();
    view.filter().setText("");
  }

  @Test
  void aSweepIsPlotted() throws CoreException {
    analysed(STUDY.replace("let Z = 700 cm^3", "sweep Z = [500 cm^3, 600 cm^3, 700 cm^3]"));
    PlotsView view = (PlotsView) page.showView(PlotsView.ID);
    until(
        "the plot is drawn",
        () -> view.canvas().picture().texts().contains("Least β of bending against Z"));
    assertThat(view.canvas().picture().texts()).contains("Z (cm^3)", "target 3");
  }
}
