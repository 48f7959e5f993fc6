package org.betaframe.study.value;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Limits;

/** A list. It is flat: a list inside a list gives its items. */
public record Values(List<Value> items) implements Value {
  public static Values of(List<? extends Value> values) {
    List<Value> items = new ArrayList<>();
    for (Value value : values) {
      items.addAll(itemsOf(value));
      if (items.size() > 5 * Limits.MEMBERS) {
        throw new InputException("this list has more than " + 5 * Limits.MEMBERS + " items");
      }
    }
    return new Values(List.copyOf(items));
  }

  /** The items of a list; any other value alone. */
  public static List<Value> itemsOf(Value value) {
    return value instanceof Values list ? list.items : List.of(value);
  }

  @Override
  public String describe() {
    return "a list";
  }
}
