package org.betaframe.study.catalogue;

import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Text;
import org.betaframe.study.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a catalogue entry.
 *
 * @param help a phrase, without a full stop
 * @param fallback the value it has when it is left out, if any
 */
public record Parameter(
    String name, Type type, String help, Presence presence, @Nullable Value fallback) {
  /** How often an argument is given for a parameter. */
  public enum Presence {
    REQUIRED,
    OPTIONAL,
    /** Once or more, by position; parameters after it are given by name. */
    REPEATED
  }

  public static Parameter of(String name, Type type, String help) {
    return new Parameter(name, type, help, Presence.REQUIRED, null);
  }

  public Parameter optional() {
    return new Parameter(name, type, help, Presence.OPTIONAL, null);
  }

  public Parameter repeated() {
    return new Parameter(name, type, help, Presence.REPEATED, null);
  }

  public Parameter orElse(Value value) {
    return new Parameter(name, type, help, Presence.OPTIONAL, value);
  }

  public Parameter orElse(double number) {
    return orElse(Quantity.number(number));
  }

  public Parameter orElse(String word) {
    return orElse(new Text(word));
  }

  public String signature() {
    if (fallback instanceof Quantity quantity) {
      return name + " = " + quantity.formatMean();
    }
    if (fallback instanceof Text word) {
      return name + " = " + word.text();
    }
    return switch (presence) {
      case REQUIRED -> name;
      case OPTIONAL -> "[" + name + "]";
      case REPEATED -> name + ", …";
    };
  }
}
