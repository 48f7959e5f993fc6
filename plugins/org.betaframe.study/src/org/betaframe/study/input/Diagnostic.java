package org.betaframe.study.input;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What is wrong with a user's input, and where. */
public record Diagnostic(Severity severity, Location location, String message, @Nullable Fix fix) {
  /** An error stops the analysis; a warning does not. A note tells how a value came about. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message, null);
  }

  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message, null);
  }

  public static Diagnostic note(Location location, String message) {
    return new Diagnostic(Severity.NOTE, location, message, null);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The form that compilers print and editors read. */
  @Override
  public String toString() {
    return location + ": " + severity.word() + ": " + message;
  }
}
