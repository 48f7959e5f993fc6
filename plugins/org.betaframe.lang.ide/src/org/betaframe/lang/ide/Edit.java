package org.betaframe.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betaframe.lang.source.Document;
import org.betaframe.study.input.Location;

/** A stretch of a file, and the text to put there. */
public record Edit(Location location, String replacement) {
  /** The least changes that turn a document into the same with other spaces. */
  public static List<Edit> respacing(Document document, String formatted) {
    String text = document.text();
    List<Edit> edits = new ArrayList<>();
    for (int i = 0, j = 0; i < text.length() || j < formatted.length(); i++, j++) {
      int from = i;
      int to = j;
      i = skipSpaces(text, i);
      j = skipSpaces(formatted, j);
      if (!text.substring(from, i).equals(formatted.substring(to, j))) {
        edits.add(new Edit(document.locate(from, i - from), formatted.substring(to, j)));
      }
      if (i < text.length() != j < formatted.length()
          || (i < text.length() && text.charAt(i) != formatted.charAt(j))) {
        return List.of(new Edit(document.locate(0, text.length()), formatted));
      }
    }
    return edits;
  }

  private static int skipSpaces(String text, int from) {
    int end = from;
    while (end < text.length()
        && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    return end;
  }

  /** The edits must all be of this text, and must not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.location.offset()))
        .forEach(
            edit ->
                changed.replace(
                    edit.location.offset(),
                    edit.location.offset() + edit.location.length(),
                    edit.replacement));
    return changed.toString();
  }
}
