package org.betaframe.mechanics.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.mechanics.material.Material;

/**
 * A cross-section of strips and bars, whose numbers are slots in m and m². Levels are measured from
 * the member's axis, away from the face that a positive moment stretches. Bars displace nothing.
 */
public record LayeredSection(List<Strip> strips, List<Bar> bars) {
  /**
   * A trapezoid between two levels. Its area has a sign, that of width × (to − from), so the edges
   * of an anticlockwise polygon, each with its x as the width, add up to the polygon: that is
   * Green's theorem.
   */
  public record Strip(Material material, int from, int to, int widthFrom, int widthTo) {}

  /** An area concentrated at one level. One that is negative counts as zero. */
  public record Bar(Material material, int level, int area) {}

  public LayeredSection {
    strips = List.copyOf(strips);
    bars = List.copyOf(bars);
  }

  /** From the lowest level of its strips to the highest. */
  public double depth(double[] parameters) {
    DoubleSummaryStatistics levels =
        strips.stream()
            .flatMapToDouble(s -> DoubleStream.of(parameters[s.from()], parameters[s.to()]))
            .summaryStatistics();
    return levels.getMax() - levels.getMin();
  }

  public boolean hasConcrete() {
    return strips.stream().anyMatch(strip -> !(strip.material() instanceof Material.Steel));
  }

  /** Every slot that it reads. */
  public IntStream slots() {
    return Stream.concat(
            strips.stream()
                .flatMap(
                    s ->
                        Stream.of(
                            s.material().slots(),
                            new int[] {s.from(), s.to(), s.widthFrom(), s.widthTo()})),
            bars.stream()
                .flatMap(b -> Stream.of(b.material().slots(), new int[] {b.level(), b.area()})))
        .flatMapToInt(Arrays::stream)
        .distinct();
  }
}
