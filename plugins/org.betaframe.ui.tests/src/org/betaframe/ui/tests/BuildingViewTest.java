package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betaframe.report.Wording;
import org.betaframe.report.drawing.Point;
import org.betaframe.study.finding.DesignPoint;
import org.betaframe.study.result.Result;
import org.betaframe.study.unit.Figures;
import org.betaframe.ui.view.FrameCanvas;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** The views with a space frame, whose beams each have a strength of their own. */
class BuildingViewTest extends InWorkbench {
  private static final String BUILDING =
      """
      random w ~ normal(mean = 10 kN/m, sd = 2 kN/m)
      random R ~ normal(mean = 150 kN*m, sd = 15 kN*m, nominal = 120 kN*m) on beams
      section s = elastic(E = 200 GPa, G = 80 GPa, A = 50 cm^2, I = 8000 cm^4, I_weak = 2000 cm^4, J = 40 cm^4)
      grid(span = [6 m, 4 m], storeys = 2, height = 3 m, depth = [5 m])
      assign s to members
      load uniform(w) on beams
      check bending = limit(R - peak_moment(it)) on beams
      target 3
      scenario loss for c of columns(storey = 1) { remove c }
      """;

  private static void click(FrameCanvas canvas, Point at) {
    mouse(canvas, SWT.MouseDown, at);
    mouse(canvas, SWT.MouseUp, at);
  }

  private static void cut(FrameCanvas canvas, String title) {
    Combo list = controls(canvas.getParent(), Combo.class).get(4);
    list.select(list.indexOf(title));
    list.notifyListeners(SWT.Selection, new Event());
    until(title + " is drawn", () -> canvas.scene().cut().title().equals(title));
  }

  private FrameCanvas building() throws CoreException {
    analysed(BUILDING);
    FrameCanvas canvas = drawn();
    until("it has results", () -> !canvas.scene().governing().isEmpty());
    return canvas;
  }

  @Test
  void aDragOrbitsTheFrameAndAClickStillPicks() throws CoreException {
    FrameCanvas canvas = building();
    Point before = along(canvas, "G2_3_1", 1).minus(along(canvas, "G2_3_1", 0));
    mouse(canvas, SWT.MouseDown, new Point(100, 100));
    mouse(canvas, SWT.MouseMove, new Point(60, 110));
    mouse(canvas, SWT.MouseUp, new Point(60, 110));
    assertThat(along(canvas, "G2_3_1", 1).minus(along(canvas, "G2_3_1", 0)).minus(before).length())
        .isGreaterThan(10);
    click(canvas, along(canvas, "G2_3_1", 0.5));
    assertThat(results().checks().selected().member()).isEqualTo("G2_3_1");
    press("torsion");
    until(
        "torsion is drawn", () -> String.join(" ", canvas.picture().texts()).contains("T in kN·m"));
    press("torsion");
    press("loads");
  }

  @Test
  void aCutFollowsTheSelectedRowAndThePlanOfLossesLeadsToAScenario() throws CoreException {
    FrameCanvas canvas = building();
    cut(canvas, "plan of level 1, y = 3 m");
    assertThat(canvas.scene().governing()).containsKey("B1_1_1").doesNotContainKey("B2_1_1");
    List<Result> rows = results().checks().rows();
    click(
        results().checks().table(),
        rows.stream().map(Result::member).toList().indexOf("B2_2_2"),
        SWT.Selection);
    until("the plan above is drawn", () -> canvas.scene().cut().name().equals("level=2"));

    cut(canvas, "lost columns at y = 0 m");
    click(canvas, along(canvas, "C1_2_1", 0.5));
    assertThat(results().checks().rows())
        .allMatch(row -> row.studyCase().label().equals("loss[C1_2_1]"));
    assertThat(results().checks().selected()).isSameAs(results().checks().rows().get(0));
  }

  @Test
  void theSelectedResultHasItsDesignValuesAndItsImportanceOnTheFrame() throws CoreException {
    FrameCanvas canvas = building();
    click(canvas, along(canvas, "G2_3_1", 0.5));
    Result result = results().checks().selected();
    DesignPoint.Coordinate strength =
        result.designPoint().coordinates().stream()
            .filter(each -> each.variable().name().equals("R[G2_3_1]"))
            .findFirst()
            .orElseThrow();
    assertThat(rows(results().detail().table()))
        .contains(
            "R[G2_3_1]|"
                + strength.variable().unit().format(strength.value())
                + "|150 kN*m|+"
                + Figures.fixed(-strength.alpha(), 2)
                + "|"
                + Figures.fixed(120e3 / strength.value(), 2));
    press("importance");
    until(
        "α² is drawn",
        () ->
            canvas.picture().texts().stream()
                .anyMatch(text -> text.endsWith("α² " + Wording.percent(strength.importance()))));
    press("importance");
  }
}
