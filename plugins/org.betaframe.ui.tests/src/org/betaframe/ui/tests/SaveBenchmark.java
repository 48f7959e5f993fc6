package org.betaframe.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.betaframe.ui.editor.FrameEditor;
import org.betaframe.ui.start.Projects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Prints the time from a save to fresh markers, for `releng/benchmark/run save`. */
@EnabledIfSystemProperty(named = "benchmark.saves", matches = "[1-9]\\d*")
class SaveBenchmark extends InWorkbench {
  /**
   * @param text what stands in the file after so many saves: never the same twice, so that no
   *     earlier result serves
   */
  private record Edit(String name, boolean changesResults, IntFunction<String> text) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit("a comment", false, n -> "// Nominal loads" + ".".repeat(n)),
          new Edit(
              "the beams' steel",
              true,
              n -> String.format(Locale.ROOT, "%.2f cm^2", 6.8 + 0.05 * n)),
          new Edit("a load", true, n -> String.format(Locale.ROOT, "%.2f kN/m", 26.38 + 0.1 * n)));

  @Test
  void eachSaveGivesFreshMarkers() throws CoreException, IOException {
    IFile example;
    try (InputStream text =
        Platform.getBundle("org.betaframe.ui")
            .getEntry("examples/" + Projects.FIRST_EXAMPLE)
            .openStream()) {
      example = write("a.frame", new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
    FrameEditor editor = open(example);
    settle();
    int saves = Integer.getInteger("benchmark.saves");
    // The first round warms the JVM up.
    for (int round = 0; round < 2; round++) {
      for (Edit edit : EDITS) {
        double[] times = new double[saves];
        for (int i = 0; i < saves; i++) {
          times[i] = milliseconds(example, editor, edit, round * saves + i);
        }
        Arrays.sort(times);
        if (round == 1) {
          System.out.printf(
              Locale.ROOT, "%nsave to markers, %s: %.1f ms%n", edit.name(), times[saves / 2]);
        }
      }
    }
  }

  private static double milliseconds(IFile example, FrameEditor editor, Edit edit, int earlier) {
    List<String> before = results(example);
    replace(editor, edit.text().apply(earlier), edit.text().apply(earlier + 1));
    Object compiled = state(editor).compilation();
    // The wait below ends only when the window has nothing left to paint, so it is not the clock.
    AtomicLong marked = new AtomicLong();
    IResourceChangeListener clock =
        event -> {
          if (Stream.of(event.findMarkerDeltas(IMarker.PROBLEM, true))
              .anyMatch(
                  delta ->
                      delta.getKind() != IResourceDelta.REMOVED
                          && delta.getResource().equals(example))) {
            marked.set(System.nanoTime());
          }
        };
    example.getWorkspace().addResourceChangeListener(clock, IResourceChangeEvent.POST_CHANGE);
    long began = System.nanoTime();
    editor.doSave(null);
    // A state is published only after its markers are written.
    until(
        "the markers are fresh",
        () -> !state(editor).isStale() && state(editor).compilation() != compiled);
    settle();
    example.getWorkspace().removeResourceChangeListener(clock);
    assertThat(marked.get()).as("the time of the last new marker").isGreaterThan(began);
    assertThat(results(example)).isNotEmpty();
    assertThat(!results(example).equals(before)).as(edit.name()).isEqualTo(edit.changesResults());
    return (marked.get() - began) / 1e6;
  }

  private static List<String> results(IFile example) {
    return Stream.of(IMarker.SEVERITY_INFO, IMarker.SEVERITY_WARNING)
        .flatMap(severity -> markers(example, severity).stream())
        .sorted()
        .toList();
  }
}
