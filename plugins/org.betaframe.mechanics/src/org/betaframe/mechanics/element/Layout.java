package org.betaframe.mechanics.element;

/**
 * The places of an element's freedoms that follow the six of its ends; {@link #NONE} for one that
 * it lacks.
 *
 * @param bubble that of its axial displacement ξ(1 − ξ)
 * @param shear that of its mean shear strain
 * @param free that of its free strain, which its free curvature follows. Both are held
 * @param size the number of all its freedoms
 */
public record Layout(int bubble, int shear, int free, int size) {
  public static final int NONE = -1;

  /** The most freedoms that an element has. */
  public static final int WIDEST = 10;

  public static Layout of(boolean bubble, boolean shear, boolean free) {
    int size = 6;
    return new Layout(
        bubble ? size++ : NONE, shear ? size++ : NONE, free ? size : NONE, free ? size + 2 : size);
  }
}
