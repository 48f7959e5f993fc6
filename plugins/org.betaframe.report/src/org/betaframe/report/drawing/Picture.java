package org.betaframe.report.drawing;

import java.util.List;
import java.util.stream.Stream;

/** Marks in the order of painting, on paper of a size in pixels. */
public record Picture(int width, int height, Colour paper, List<Mark> marks) {
  public Picture {
    marks = List.copyOf(marks);
  }

  /** The text of each label. */
  public List<String> texts() {
    return marks.stream()
        .flatMap(mark -> mark instanceof Mark.Label label ? Stream.of(label.text()) : Stream.of())
        .toList();
  }
}
