package org.betaframe.study.expression;

import java.util.List;

/** A kernel whose value is the largest of several smooth branches that it does not show. */
public interface Branching extends Kernel {
  /**
   * For each branch, a smooth kernel of the same arguments that is near it. A search starts from
   * the design point of each.
   */
  List<Kernel> branches();
}
