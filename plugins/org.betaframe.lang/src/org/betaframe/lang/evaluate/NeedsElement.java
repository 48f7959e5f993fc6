package org.betaframe.lang.evaluate;

import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A name was used for no element, although each has its own value of it. A let that meets this has
 * a value for each element too.
 */
public final class NeedsElement extends RuntimeException {
  private final String name;
  private final @Nullable Location location;

  public NeedsElement(String name, @Nullable Location location) {
    super(null, null, false, false);
    this.name = name;
    this.location = location;
  }

  @Override
  public String getMessage() {
    return "each element has its own '"
        + name
        + "'; name one, as in "
        + name
        + "[B1_1], add 'on' to the statement, or list them with over(beams, "
        + name
        + ")";
  }

  /** As an error, where nothing gives it an element. */
  public InputException fault() {
    return new InputException(location, getMessage(), null);
  }
}
