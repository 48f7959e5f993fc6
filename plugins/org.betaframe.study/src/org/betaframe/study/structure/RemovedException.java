package org.betaframe.study.structure;

/** A formula asks about a member that its case has removed, or a node that dropped out with it. */
public final class RemovedException extends RuntimeException {
  public RemovedException(Element element) {
    super(element.name() + " is removed", null, false, false);
  }
}
