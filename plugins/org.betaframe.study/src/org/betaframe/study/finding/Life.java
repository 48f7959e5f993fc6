package org.betaframe.study.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The reliability of a check year by year. A β is +∞ where no sample failed, and NaN where next to
 * nothing has survived.
 *
 * @param first the number of the first year, counted from 1
 * @param cumulative β of failing by the end of each year
 * @param annual β of failing in each year, after surviving until then
 */
public record Life(int first, List<Index> cumulative, List<Index> annual) {
  /** The label of the target's column. */
  public static final String TARGET = "target";

  /** A β with its lower 95 % bound. */
  public record Index(double beta, double least) {}

  /**
   * The last year up to which a target is shown to be met; the one before the first if there is
   * none.
   */
  public int lastYear(double target, boolean byAnnual) {
    return first
        - 1
        + (int)
            (byAnnual ? annual : cumulative)
                .stream().takeWhile(index -> index.least >= target).count();
  }

  public int last() {
    return first - 1 + cumulative.size();
  }

  /** With the lower bounds of another over the same years. */
  public Life boundedBy(Life other) {
    return new Life(first, bounded(cumulative, other.cumulative), bounded(annual, other.annual));
  }

  private static List<Index> bounded(List<Index> own, List<Index> other) {
    return IntStream.range(0, own.size())
        .mapToObj(i -> new Index(own.get(i).beta, Math.min(own.get(i).least, other.get(i).least)))
        .toList();
  }

  /** The curves, against the target if there is one. */
  public Exhibit exhibit(@Nullable Double target) {
    List<Exhibit.Column> columns = new ArrayList<>();
    columns.add(
        new Exhibit.Column(
            "year",
            Unit.ONE,
            IntStream.rangeClosed(first, last()).asDoubleStream().boxed().toList()));
    columns.add(
        new Exhibit.Column(
            "cumulative β", Unit.ONE, cumulative.stream().map(Index::beta).toList()));
    columns.add(
        new Exhibit.Column("annual β", Unit.ONE, annual.stream().map(Index::beta).toList()));
    if (target != null) {
      columns.add(new Exhibit.Column(TARGET, Unit.ONE, Collections.nCopies(annual.size(), target)));
    }
    return new Exhibit("Service life", columns, true);
  }
}
