package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.betaframe.report.drawing.Mark;
import org.betaframe.report.drawing.Palette;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.result.Rating;
import org.betaframe.study.result.Result;
import org.betaframe.ui.view.FrameCanvas;
import org.betaframe.ui.view.FrameView;
import org.betaframe.ui.view.PictureFile;
import org.betaframe.ui.view.ResultsView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a user of a frame program looks for in the frame view and in the tables. */
class ForcesTest extends InWorkbench {
  /**
   * Its wall takes 5wL/8 = 30 kN and wL²/8 = 36 kN·m, and its roller turns by wL³/48EI = 2.25 mrad.
   */
  private static final String PROPPED =
      """
      random w ~ normal(mean = 8 kN/m, cov = 0.2)
      section girder = elastic(E = 200 GPa, A = 50 cm^2, I = 8000 cm^4)
      node A = (0 m, 0 m)
      node B = (6 m, 0 m)
      member AB = frame(A, B, section = girder)
      support fixed on A
      support roller on B
      load uniform(w) on AB
      check c = limit(90 kN*m - peak_moment(it)) on AB
      target 3
      scenario heavy { load uniform(8 kN/m) on AB }
      """;

  @AfterEach
  void forgetTheButtons() {
    Stream.of(FrameView.ID, ResultsView.ID).forEach(id -> page.hideView(page.findView(id)));
  }

  private Table tab(String name) throws CoreException {
    CTabFolder tabs = controls(results().filter().getParent(), CTabFolder.class).get(0);
    CTabItem item =
        Stream.of(tabs.getItems())
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    tabs.setSelection(item);
    tabs.notifyListeners(SWT.Selection, new Event());
    until(
        "the table fills",
        () -> item.getControl() instanceof Table table && table.getItemCount() > 0);
    return (Table) item.getControl();
  }

  private static void shows(FrameCanvas canvas, String words) {
    until(
        "the drawing says " + words,
        () -> String.join(" ", canvas.picture().texts()).contains(words));
  }

  @Test
  void tablesAndHoversGiveTheTextbookFiguresOfTheChosenScenario() throws CoreException {
    analysed(PROPPED);
    FrameCanvas canvas = drawn();
    assertThat(rows(tab("Reactions"))).containsExactly("A|0|30|36", "B|0|18|0");
    assertThat(rows(tab("Displacements"))).containsExactly("A|0|0|0", "B|0|0|2.25");
    assertThat(rows(tab("Forces"))).containsExactly("AB|0|0|30|-18|-36|0|-36|20.25");
    mouse(canvas, SWT.MouseMove, along(canvas, "AB", 0));
    assertThat(canvas.getToolTipText())
        .contains("Reactions in base, at the mean: Rx = 0 kN, Ry = 30 kN, Mz = 36 kN·m");
    mouse(canvas, SWT.MouseMove, along(canvas, "AB", 0.5));
    assertThat(canvas.getToolTipText()).contains("β = ", "M max = 20.25 kN·m");

    assertThat(rows(tab("Scenarios"))).hasSize(2).last().asString().startsWith("AB|c|heavy|2.50");
    click(tab("Scenarios"), 1, SWT.Selection);
    Table reactions = tab("Reactions");
    until("the reactions follow", () -> rows(reactions).contains("A|0|60|72"));
    assertThat(rows(tab("Checks"))).singleElement().asString().contains("heavy");
    assertThat(results().getContentDescription()).contains("Only heavy");
  }

  @Test
  void theWorstScenarioShowsItsOwnMomentsAtAChosenScaleAndCanBeExported() throws Exception {
    analysed(PROPPED);
    FrameCanvas canvas = drawn();
    Stream.of("moment", "deformed", "dimensions", "sections", "reactions").forEach(this::press);
    shows(canvas, "Ry 60 kN");
    assertThat(canvas.picture().texts())
        .contains("-72", "6 m", "girder", "β 2.50")
        .anyMatch(text -> text.startsWith("heavy (the worst)"));
    List<Text> scales = controls(canvas.getParent(), Text.class);
    scales.get(0).setText("50");
    scales.get(1).setText("72");
    shows(canvas, "72 to 1 m");
    shows(canvas, "× 50");
    Point wall = along(canvas, "AB", 0);
    Point tip = wall.plus(0, -canvas.viewport(canvas.scene()).scale());
    assertThat(canvas.picture().marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Line line
                    && line.points().size() > 2
                    && line.points().get(1).minus(tip).length() < 0.01);
    press("beta");
    until(
        "no β is left",
        () -> canvas.picture().texts().stream().noneMatch(text -> text.contains("β")));

    PictureFile.write(canvas, canvas.printable(), scratch.resolve("a.svg"));
    PictureFile.write(canvas, canvas.printable(), scratch.resolve("a.png"));
    assertThat(Files.readString(scratch.resolve("a.svg"))).contains(">girder<");
    ImageData png = new ImageData(scratch.resolve("a.png").toString());
    Point middle = along(canvas, "AB", 0.3).times(2);
    assertThat(png.width).isEqualTo(2 * canvas.getSize().x);
    assertThat(png.palette.getRGB(png.getPixel((int) middle.x(), (int) middle.y())).red)
        .isLessThan(80);
  }

  @Test
  void aFilterShowsItsWorstRowsAndStaysWithItsStudyAndARowPansTheDrawing() throws CoreException {
    analysed(STUDY.replace("storeys = 2", "storeys = 30").replace("beams(storey = 2)", "beams"));
    FrameCanvas canvas = drawn();
    Table table = tab("Checks");
    for (int i = 0; i < 10; i++) {
      mouse(canvas, SWT.MouseVerticalWheel, along(canvas, "B1_1", 0.5));
    }
    assertThat(along(canvas, "B30_2", 0.5).y()).isNegative();
    click(
        table,
        results().checks().rows().stream().map(Result::member).toList().indexOf("B30_2"),
        SWT.Selection);
    assertThat(along(canvas, "B30_2", 0.5).y()).isBetween(50.0, canvas.getSize().y - 50.0);

    click(table, 59, SWT.Selection);
    until("the table is at its end", () -> table.getTopIndex() > 0);
    results().filter().setText("bending");
    settle();
    assertThat(table.getTopIndex()).isZero();
    open(write("b.frame", PROPPED));
    assertThat(results().filter().getText()).isEmpty();
  }

  @Test
  void aMemberThatNoSampleSurvivesIsTheDeepestRedAndHasABound() throws Exception {
    analysed(
        PROPPED.replace("90 kN*m", "1 kN*m")
            + "analysis mc = monte_carlo(samples = 2000, seed = 1) on heavy");
    command("runAll");
    settle();
    FrameCanvas canvas = drawn();
    shows(canvas, "β < −2.9");
    assertThat(canvas.picture().marks())
        .anyMatch(
            mark ->
                mark instanceof Mark.Line line
                    && line.points().get(0).equals(along(canvas, "AB", 0))
                    && line.pen().colour().equals(Palette.LIGHT.of(Rating.FAR_BELOW)));
  }
}
