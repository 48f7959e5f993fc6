package org.betaframe.report.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Charts measure their labels, which Java cannot do on a machine without a font. */
final class Fonts {
  private Fonts() {}

  /** Throws a failure that says what to install. Call it before any other use of AWT. */
  static void require() {
    try {
      var unused =
          new Font(Font.SANS_SERIF, Font.PLAIN, 1)
              .getStringBounds("x", new FontRenderContext(null, false, false));
    } catch (RuntimeException | InternalError | LinkageError failure) {
      throw new UncheckedIOException(
          "charts need a font, and Java finds none; install one, as with 'apt install fontconfig fonts-dejavu-core'",
          new IOException(failure));
    }
  }
}
