package org.betaframe.lang.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.betaframe.lang.source.Document;
import org.betaframe.lang.syntax.Token;
import org.betaframe.lang.syntax.Tokens;
import org.betaframe.study.input.Limits;
import org.betaframe.study.input.Location;

/** Finds what can be folded: statements and comments of several lines. */
public final class Folding {
  private Folding() {}

  /** Lines count from 1, and both belong to the fold. */
  public record Fold(int firstLine, int lastLine, boolean comment) {}

  public static List<Fold> of(Document document) {
    List<Fold> folds = new ArrayList<>();
    for (Outline item : Outline.flat(Outline.of(document))) {
      folds.add(new Fold(item.whole().line(), lastLine(document, item.whole()), false));
    }
    int codeLine = 0;
    boolean inRun = false;
    for (Token token : Tokens.of(document.text(), Limits.TOKENS)) {
      Location place = document.locate(token);
      if (!token.isHidden()) {
        codeLine = place.line();
        inRun = false;
      } else if (token.kind() != Token.Kind.SPACE && place.line() > codeLine) {
        boolean goesOn = inRun && folds.get(folds.size() - 1).lastLine + 1 == place.line();
        int first = goesOn ? folds.remove(folds.size() - 1).firstLine : place.line();
        folds.add(new Fold(first, lastLine(document, place), true));
        inRun = true;
      }
    }
    return folds.stream()
        .filter(fold -> fold.lastLine > fold.firstLine)
        .sorted(Comparator.comparingInt(Fold::firstLine))
        .toList();
  }

  private static int lastLine(Document document, Location stretch) {
    return document.locate(stretch.offset() + Math.max(0, stretch.length() - 1), 0).line();
  }
}
