package org.betaframe.mechanics.model;

/** A way in which a node moves: to the right, upward or anticlockwise. */
public enum Freedom {
  X,
  Y,
  ROTATION
}
