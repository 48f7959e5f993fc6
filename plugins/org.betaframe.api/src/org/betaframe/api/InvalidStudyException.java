package org.betaframe.api;

import java.util.List;

/**
 * A study that cannot be run. Its message has a line {@code file:line:column: error: …} for each
 * fault.
 */
public final class InvalidStudyException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidStudyException(List<String> messages) {
    super(String.join("\n", messages));
  }
}
