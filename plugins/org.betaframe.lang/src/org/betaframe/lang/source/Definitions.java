package org.betaframe.lang.source;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.LetStatement;
import org.betaframe.lang.frame.Local;
import org.betaframe.lang.frame.MaterialStatement;
import org.betaframe.lang.frame.Reference;
import org.betaframe.lang.frame.SectionStatement;
import org.betaframe.study.catalogue.Catalogue;
import org.betaframe.study.catalogue.Definition;

/** Reads the help of declarations from the comments above them. */
public final class Definitions {
  private static final String HELP = "///";

  private Definitions() {}

  /** The values and functions that a file declares outside its scenarios. */
  public static List<Definition> of(Document document) {
    return document.root().getStatements().stream()
        .filter(
            each ->
                each instanceof LetStatement
                    || each instanceof MaterialStatement
                    || each instanceof SectionStatement)
        .map(Declaration.class::cast)
        .filter(each -> each.getName() != null)
        .map(Definitions::of)
        .toList();
  }

  /**
   * A line that starts with a parameter's name and a colon, and those after it, describe that
   * parameter.
   */
  public static Definition of(Declaration declaration) {
    Document document = Document.of(declaration);
    List<Local> parameters =
        declaration instanceof LetStatement let
            ? let.getParameters().stream().filter(each -> each.getName() != null).toList()
            : List.of();
    Map<String, String> texts = new HashMap<>();
    String subject = "";
    for (String line : comment(document, document.locate(declaration).offset())) {
      String[] parts = line.split(":", 2);
      boolean names =
          parts.length == 2
              && parameters.stream().anyMatch(each -> each.getName().equals(parts[0]));
      subject = names ? parts[0] : subject;
      texts.merge(
          subject, (names ? parts[1] : line).strip(), (before, more) -> before + " " + more);
    }
    return new Definition(
        declaration.getName(),
        declaration instanceof LetStatement let && let.isFunction(),
        parameters.stream()
            .map(
                each ->
                    new Definition.Formal(
                        each.getName(),
                        each.getFallback() == null ? "" : Syntax.quote(each.getFallback()),
                        texts.getOrDefault(each.getName(), "")))
            .toList(),
        declaration instanceof LetStatement let
                && let.getValue() instanceof Reference call
                && call.getName() != null
            ? call.getName()
            : "",
        texts.getOrDefault("", ""));
  }

  /**
   * The lines of help just above an offset. In the library, a table of one-line entries shares the
   * plain comment at its head.
   */
  private static List<String> comment(Document document, int offset) {
    String text = document.text();
    boolean library = Catalogue.isLibraryFile(document.file());
    Deque<String> lines = new ArrayDeque<>();
    int end = startOfLine(text, offset);
    if (!text.substring(end, offset).isBlank()) {
      return List.of();
    }
    while (end > 0) {
      int start = startOfLine(text, end - (text.startsWith("\r\n", end - 2) ? 2 : 1));
      String line = text.substring(start, end).strip();
      if (line.startsWith(library ? "//" : HELP)) {
        lines.addFirst(line.replaceFirst("^/+", "").strip());
      } else if (!library || line.isEmpty() || !lines.isEmpty()) {
        break;
      }
      end = start;
    }
    return List.copyOf(lines);
  }

  private static int startOfLine(String text, int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  /** What a file of the catalogue declares. */
  public static List<Definition> inLibrary(Catalogue catalogue, String file) {
    try {
      return of(Document.parse(file, catalogue.read(file)));
    } catch (IOException unknown) {
      throw new IllegalArgumentException(file, unknown);
    }
  }
}
