package org.betaframe.reliability.sampling;

/** Picks the blocks after which a convergence history gets a point: evenly on a log scale. */
final class Milestones {
  private final double factor;
  private long next = 1;
  private long blocks;

  Milestones(long allBlocks) {
    factor = Math.max(1.2, Math.pow((double) allBlocks, 1.0 / 30));
  }

  /** Counts a block, and tells whether it is one of them. */
  boolean pass() {
    if (++blocks < next) {
      return false;
    }
    next = (long) Math.ceil(blocks * factor);
    return true;
  }
}
