package org.betaframe.application.exchange;

/**
 * A model that cannot be read. The message names the file, and the sheet and row if there are any.
 */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ImportException(String place, String reason) {
    super(place + ": " + reason);
  }
}
