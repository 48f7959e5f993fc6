package org.betaframe.lang.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betaframe.lang.syntax.Token;
import org.betaframe.study.input.Diagnostic;
import org.betaframe.study.input.Fix;
import org.betaframe.study.input.Location;
import org.jspecify.annotations.Nullable;

/** The error for a number that is written with a comma, such as 5,5. */
public final class DecimalComma {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+,\\d+");

  private DecimalComma() {}

  static @Nullable Diagnostic between(Document document, Token whole, Token comma, Token fraction) {
    return comma.is(",")
            && fraction.kind() == Token.Kind.NUMBER
            && whole.end() + 1 == fraction.offset()
        ? error(document, document.locate(whole.offset(), fraction.end() - whole.offset()))
        : null;
  }

  /** The error for the first digits in a stretch that only a comma separates, if there are any. */
  public static @Nullable Diagnostic within(Document document, Location stretch) {
    Matcher found = NUMBER.matcher(document.textOf(stretch));
    return found.find()
        ? error(document, document.locate(stretch.offset() + found.start(), found.group().length()))
        : null;
  }

  private static Diagnostic error(Document document, Location place) {
    String written = document.textOf(place);
    String decimal = written.replace(".", "").replace(',', '.');
    if (written.indexOf('.') > written.indexOf(',')) {
      decimal = written.replace(",", "");
    }
    String thousands =
        written.matches("[1-9]\\d{0,2},\\d{3}")
            ? ", or " + written.replace(",", "") + " if the comma marks thousands"
            : "";
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        place,
        "'" + written + "' has a decimal comma; write " + decimal + thousands,
        new Fix("Change to " + decimal, place, decimal));
  }
}
