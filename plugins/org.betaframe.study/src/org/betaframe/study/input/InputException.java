package org.betaframe.study.input;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a user's input. Code that knows no text throws it without a place, and the first
 * caller that knows one adds it.
 */
public final class InputException extends RuntimeException {
  private final String reason;
  private final @Nullable Location location;
  private final @Nullable Fix fix;

  public InputException(String reason) {
    this(null, reason, null);
  }

  public InputException(Location location, String reason) {
    this(location, reason, null);
  }

  public InputException(@Nullable Location location, String reason, @Nullable Fix fix) {
    super(reason, null, false, false);
    this.reason = reason;
    this.location = location;
    this.fix = fix;
  }

  /** "unknown argument 'covv'; did you mean 'cov'?", with the fix. */
  public static InputException unknown(
      Location location, String what, String name, Collection<String> known) {
    return unknown(location, what, name, known, "");
  }

  /** As the other {@code unknown}; {@code otherwise} ends the message if no name is near. */
  public static InputException unknown(
      Location location, String what, String name, Collection<String> known, String otherwise) {
    String reason = "unknown " + what + " '" + name + "'";
    return Spelling.nearest(name, known)
        .map(
            near ->
                new InputException(
                    location,
                    reason + "; did you mean '" + near + "'?",
                    new Fix("Change to '" + near + "'", location, near)))
        .orElseGet(() -> new InputException(location, reason + otherwise));
  }

  /** This fault at the given place, unless it already has a more exact one. */
  public InputException at(Location place) {
    return location == null ? new InputException(place, reason, fix) : this;
  }

  public Diagnostic diagnostic(Location fallback) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, location == null ? fallback : location, reason, fix);
  }
}
