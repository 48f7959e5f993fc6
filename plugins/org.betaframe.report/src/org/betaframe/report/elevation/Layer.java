package org.betaframe.report.elevation;

/** What can be drawn besides the frame and its β. */
public enum Layer {
  LOADS("Loads"),
  DEFORMED("Deformed shape"),
  AXIAL("Axial force N"),
  SHEAR("Shear force V"),
  MOMENT("Bending moment M"),
  WEAK_SHEAR("Shear force for the weak axis"),
  WEAK_MOMENT("Bending moment about the weak axis"),
  TORSION("Torsion T"),
  REACTIONS("Reactions"),
  DIMENSIONS("Dimensions"),
  SECTIONS("Section names"),
  IMPORTANCE("Importance α² of each member's own variables"),
  HINGES("Plastic hinges at collapse");

  private final String words;

  Layer(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Whether it is a diagram of a force, of which one is drawn at a time. */
  public boolean isDiagram() {
    return this == AXIAL || this == SHEAR || this == MOMENT || needsSpace();
  }

  /** Whether it is zero in every plane frame. */
  public boolean needsSpace() {
    return this == WEAK_SHEAR || this == WEAK_MOMENT || this == TORSION;
  }

  boolean isBending() {
    return this == MOMENT || this == WEAK_MOMENT;
  }

  /** Whether the frame must be solved for it. */
  public boolean isResponse() {
    return isDiagram() || this == DEFORMED || this == REACTIONS;
  }
}
