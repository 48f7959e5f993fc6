package org.betaframe.engine.task;

import org.betaframe.study.check.Check;
import org.betaframe.study.check.Limit;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.finding.Finding;
import org.betaframe.study.structure.MemberOrNode;
import org.jspecify.annotations.Nullable;

/**
 * A check, or for a sensitivity also an output, as a method sees it.
 *
 * @param member the member or node that it is given for
 * @param wantsBound whether a bound is wanted where it is never seen to fail
 * @param absence why it has no formula here; otherwise null
 */
public record NamedLimit(
    String name,
    @Nullable String member,
    Limit limit,
    boolean wantsBound,
    Finding.@Nullable NoAnswer absence) {
  public static NamedLimit of(Check check, boolean wantsBound) {
    return of(check.name(), check.subject(), check.limit(), wantsBound, null);
  }

  public static NamedLimit of(
      String name,
      @Nullable MemberOrNode subject,
      Limit limit,
      boolean wantsBound,
      Finding.@Nullable NoAnswer absence) {
    return new NamedLimit(
        name, subject == null ? null : subject.name(), limit, wantsBound, absence);
  }

  public Expr margin() {
    return limit.margin();
  }

  public NamedLimit with(Limit other) {
    return new NamedLimit(name, member, other, wantsBound, absence);
  }
}
