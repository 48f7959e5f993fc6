package org.betaframe.study;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.input.Location;
import org.betaframe.study.structure.MemberOrNode;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A value to report, with each random variable at its mean.
 *
 * @param subject the member or node that it is given for, if it has an {@code on}
 * @param formula null if there is none in this case
 * @param absence why there is no formula; otherwise null
 * @param unit the one after {@code as}, or else the base unit
 * @param shown the one after {@code as}, or else the study's own for such a quantity
 */
public record Output(
    String name,
    @Nullable MemberOrNode subject,
    @Nullable Expr formula,
    Finding.@Nullable NoAnswer absence,
    Unit unit,
    Unit shown,
    Location location) {
  /** "tip", or "sag[B1_1]". */
  public String label() {
    return subject == null ? name : name + "[" + subject.name() + "]";
  }
}
