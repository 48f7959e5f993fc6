package org.betaframe.mechanics.element;

/**
 * The end of an element at which a plastic hinge can form. Such an element has one of its two
 * sections at that very end, standing for a quarter of its length: the Gauss–Radau rule. So the
 * hinge feels the peak of the moment, and has a length that is chosen and not one that the mesh
 * happens to give.
 */
public enum HingeSide {
  NONE(0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0), 0.5),
  START(0, 2 / 3.0, 0.25),
  END(1 / 3.0, 1, 0.75);

  /** The length of an element over that of its hinge. */
  public static final double ELEMENT_PER_HINGE = 4;

  private final double first;
  private final double second;
  private final double firstWeight;

  HingeSide(double first, double second, double firstWeight) {
    this.first = first;
    this.second = second;
    this.firstWeight = firstWeight;
  }

  /** The fraction of the element at which the section 0 or 1 lies. */
  double point(int section) {
    return section == 0 ? first : second;
  }

  /** The share of the element that it stands for. */
  double weight(int section) {
    return section == 0 ? firstWeight : 1 - firstWeight;
  }
}
