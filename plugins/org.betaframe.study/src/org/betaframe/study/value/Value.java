package org.betaframe.study.value;

/** What a name or an expression stands for: a quantity, a list, a member, a section, and so on. */
public interface Value {
  /** Its sort, for messages: "a force (kN)", "a section". */
  String describe();
}
