package org.betaframe.report.elevation;

/** What can be drawn besides the frame and its β. */
public enum Layer {
  LOADS("Loads"),
  DEFORMED("Deformed shape"),
  AXIAL("Axial force N"),
  SHEAR("Shear force V"),
  MOMENT("Bending moment M"),
  REACTIONS("Reactions"),
  DIMENSIONS("Dimensions"),
  SECTIONS("Section names");

  private final String words;

  Layer(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Whether it is a diagram of a force, of which one is drawn at a time. */
  public boolean isDiagram() {
    return this == AXIAL || this == SHEAR || this == MOMENT;
  }

  /** Whether the frame must be solved for it. */
  public boolean isResponse() {
    return isDiagram() || this == DEFORMED || this == REACTIONS;
  }
}
