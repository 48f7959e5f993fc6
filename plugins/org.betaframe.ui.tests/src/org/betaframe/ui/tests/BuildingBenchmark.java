package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.betaframe.report.drawing.Point;
import org.betaframe.report.elevation.Scene;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.editor.Hovers;
import org.betaframe.ui.view.FrameCanvas;
import org.betaframe.ui.view.FrameView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Prints the times of hovers and of orbiting in a large building, for `releng/benchmark/run save`.
 */
@EnabledIfSystemProperty(named = "benchmark.saves", matches = "[1-9]\\d*")
class BuildingBenchmark extends InWorkbench {
  private static final int FRAMES = 40;

  /** 2,046 members, each on a line of its own as an import writes them. */
  private static String building() {
    StringBuilder text =
        new StringBuilder(
            """
        random w ~ gumbel(mean = 40 kN/m, cov = 0.2)
        random R ~ lognormal(mean = 400 kN*m, cov = 0.1)
        section s = elastic(E = 30 GPa, G = 12 GPa, A = 0.4 m^2, I = 0.01 m^4, I_weak = 0.01 m^4, J = 0.01 m^4)
        load uniform(w) on beams
        check bending = limit(R - peak_moment(it)) on beams
        target 3.8
        """);
    for (int y = 0; y <= 22; y++) {
      for (int x = 0; x <= 6; x++) {
        for (int z = 0; z <= 4; z++) {
          String node = node(x, y, z);
          text.append("node " + node + " = (" + 6 * x + " m, " + 3 * y + " m, " + 6 * z + " m)\n");
          if (y == 0) {
            text.append("support fixed on " + node + "\n");
            continue;
          }
          text.append("member c" + node + " = frame(" + node(x, y - 1, z) + ", " + node + ", s)\n");
          if (x > 0) {
            text.append(
                "member b" + node + " = frame(" + node(x - 1, y, z) + ", " + node + ", s)\n");
          }
          if (z > 0) {
            text.append(
                "member g" + node + " = frame(" + node(x, y, z - 1) + ", " + node + ", s)\n");
          }
        }
      }
    }
    return text.toString();
  }

  private static String node(int x, int y, int z) {
    return "n" + x + "_" + y + "_" + z;
  }

  private static void print(String work, long nanos) {
    System.out.printf(Locale.ROOT, "%nbuilding, %s: %.1f ms%n", work, nanos / 1e6);
  }

  private static void hover(FrameEditor editor, String work, String expected) {
    int offset = text(editor).lastIndexOf(node(6, 22, 4)) + 1;
    long began = System.nanoTime();
    String help = new Hovers(editor).getHoverInfo2(editor.viewer(), new Region(offset, 0));
    print(work, System.nanoTime() - began);
    assertThat(help).contains(expected);
  }

  @Test
  void hoversAnswerAndTheFrameTurns() throws CoreException {
    FrameEditor editor = (FrameEditor) IDE.openEditor(page, write("a.frame", building()));
    hover(editor, "first hover, as the file opens", "(36 m, 66 m, 24 m)");
    until("the text is compiled", () -> editor.reconciled().isPresent());
    hover(editor, "first hover with values", "at (36 m, 66 m, 24 m)");
    settle();
    FrameCanvas canvas = drawn();
    page.setPartState(page.findViewReference(FrameView.ID), IWorkbenchPage.STATE_MAXIMIZED);
    until("it has results", () -> !canvas.scene().governing().isEmpty());
    orbit(canvas, "a step of orbiting");
    Scene plain = canvas.scene();
    press("moment");
    until("it has moments", () -> canvas.scene() != plain);
    orbit(canvas, "a step of orbiting with moments");
    press("moment");
    press("loads");
    page.setPartState(page.findViewReference(FrameView.ID), IWorkbenchPage.STATE_RESTORED);
  }

  /** Each step is drawn and painted in full. */
  private static void orbit(FrameCanvas canvas, String work) {
    long[] times = new long[FRAMES];
    AtomicInteger paints = new AtomicInteger();
    canvas.addPaintListener(event -> paints.incrementAndGet());
    mouse(canvas, SWT.MouseDown, new Point(100, 100));
    for (int i = 0; i < FRAMES; i++) {
      int before = paints.get();
      long began = System.nanoTime();
      mouse(canvas, SWT.MouseMove, new Point(105 + 5 * i, 100));
      until("it is painted", () -> paints.get() > before);
      times[i] = System.nanoTime() - began;
    }
    mouse(canvas, SWT.MouseUp, new Point(100 + 5 * FRAMES, 100));
    Arrays.sort(times);
    print(work, times[FRAMES / 2]);
  }
}
