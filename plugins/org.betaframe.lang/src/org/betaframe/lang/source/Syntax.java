package org.betaframe.lang.source;

import org.betaframe.lang.frame.Expression;
import org.betaframe.lang.frame.Reference;
import org.betaframe.study.input.Location;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Places and words of syntax elements. */
public final class Syntax {
  private static final int LONGEST_QUOTE = 40;

  private Syntax() {}

  public static Location at(EObject element) {
    return Document.of(element).locate(element);
  }

  /** The place of its name, or of all of it if it has none. */
  public static Location nameOf(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name == null ? at(element) : Document.of(element).locate(element, name);
  }

  /** Its text on one line, shortened. */
  public static String quote(EObject element) {
    Location place = at(element);
    String start =
        Document.of(element)
            .text()
            .substring(place.offset(), place.offset() + Math.min(place.length(), LONGEST_QUOTE));
    return (start.indexOf('\n') < 0 ? start : start.replaceAll("\\s+", " "))
        + (place.length() > LONGEST_QUOTE ? "…" : "");
  }

  /** The name that an expression consists of; empty if it is more than a name. */
  public static String bareName(Expression expression) {
    return expression instanceof Reference reference && !reference.isCall()
        ? reference.getName()
        : "";
  }

  /** "line 3", or "a.frame, line 3" as seen from another file. */
  public static String where(Location place, Location from) {
    return (place.file().equals(from.file()) ? "" : place.file() + ", ") + "line " + place.line();
  }
}
