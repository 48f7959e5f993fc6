package org.betaframe.study.catalogue;

import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/** An argument that is passed as it was written, to be evaluated in other cases. */
public interface Quoted extends Value {
  /** Its value in a context, where {@code it} names the item if one is given. */
  Value in(Context context, @Nullable Value it);

  /** Its value where a selection of members, nodes or scenarios is expected. */
  Value selection(Context context);

  /** The name that it consists of; empty if it is more than a name. */
  String name();

  @Override
  default String describe() {
    return "an expression";
  }
}
