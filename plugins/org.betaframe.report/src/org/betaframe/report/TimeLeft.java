package org.betaframe.report;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Words for how far a run has come. They give the time that is left only while its pace is steady.
 */
public final class TimeLeft {
  private static final double LEAST_SECONDS = 5;
  private static final double LEAST_SHARE = 0.02;

  /**
   * The pace of the last half of the time may differ by this factor from that of the last quarter.
   */
  private static final double STEADY = 1.25;

  /** By the second, the share that was done then. */
  private final TreeMap<Double, Double> shares = new TreeMap<>(Map.of(0.0, 0.0));

  /** "40 %, about 12 s left", or only "40 %", for work that has taken so many seconds so far. */
  public String at(long done, long total, double seconds) {
    double share = (double) done / Math.max(1, total);
    shares.put(seconds, share);
    String words = (long) (100 * share) + " %";
    double pace = paceSince(seconds / 2, seconds, share);
    double latest = paceSince(seconds * 3 / 4, seconds, share);
    if (seconds < LEAST_SECONDS
        || share < LEAST_SHARE
        || !(Math.abs(Math.log(pace / latest)) < Math.log(STEADY))) {
      return words;
    }
    double left = (1 - share) / pace;
    return words
        + ", about "
        + (left < 120 ? (long) Math.ceil(left) + " s" : Math.round(left / 60) + " min")
        + " left";
  }

  /** NaN unless something was reported near that time. */
  private double paceSince(double then, double seconds, double share) {
    Map.Entry<Double, Double> earlier = Objects.requireNonNull(shares.floorEntry(then));
    return then - earlier.getKey() < seconds / 4
        ? (share - earlier.getValue()) / (seconds - earlier.getKey())
        : Double.NaN;
  }
}
