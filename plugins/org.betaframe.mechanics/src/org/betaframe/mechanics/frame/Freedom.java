package org.betaframe.mechanics.frame;

/** A way in which a node moves: to the right, upward or anticlockwise. */
public enum Freedom {
  X,
  Y,
  ROTATION
}
