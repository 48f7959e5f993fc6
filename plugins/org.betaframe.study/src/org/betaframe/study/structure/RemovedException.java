package org.betaframe.study.structure;

/** A formula asks about a member that its case has removed, or a node that dropped out with it. */
public final class RemovedException extends RuntimeException {
  public RemovedException(MemberOrNode element) {
    this(element.name() + " is removed");
  }

  public RemovedException(String clause) {
    super(clause, null, false, false);
  }
}
