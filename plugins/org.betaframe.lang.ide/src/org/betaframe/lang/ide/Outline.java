package org.betaframe.lang.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.betaframe.lang.expand.Compilation;
import org.betaframe.lang.frame.Declaration;
import org.betaframe.lang.frame.FramePackage;
import org.betaframe.lang.frame.ScenarioStatement;
import org.betaframe.lang.frame.Statement;
import org.betaframe.lang.source.Document;
import org.betaframe.study.input.Location;

/**
 * A statement as an outline shows it.
 *
 * @param name what it declares; empty if it declares nothing
 * @param detail the rest of its text, on one line
 * @param anchor its name, or else all of it
 */
public record Outline(
    String keyword,
    String name,
    String detail,
    Location whole,
    Location anchor,
    List<Outline> children) {
  private static final int LONGEST = 70;

  public static List<Outline> of(Document document) {
    return of(document, document.root().getStatements());
  }

  private static List<Outline> of(Document document, List<Statement> statements) {
    return statements.stream().map(statement -> of(document, statement)).toList();
  }

  static Outline of(Document document, Statement statement) {
    Location whole = document.locate(statement);
    String text = document.textOf(whole);
    String keyword = text.split("[^a-z]", 2)[0];
    String name = "";
    Location anchor = whole;
    int rest = keyword.length();
    if (statement instanceof Declaration declaration && declaration.getName() != null) {
      name = declaration.getName();
      anchor = document.locate(statement, FramePackage.Literals.DECLARATION__NAME);
      rest = Math.min(text.length(), anchor.offset() + anchor.length() - whole.offset());
    }
    String detail =
        text.substring(rest, Math.min(text.length(), rest + 10 * LONGEST))
            .split("\\{|//|/\\*", 2)[0]
            .replaceAll("\\s+", " ")
            .strip();
    return new Outline(
        keyword,
        name,
        detail.length() > LONGEST ? detail.substring(0, LONGEST) + "…" : detail,
        whole,
        anchor,
        statement instanceof ScenarioStatement scenario
            ? of(document, scenario.getStatements())
            : List.of());
  }

  /** Each statement, those in scenarios too, in the order of the text. */
  public static List<Outline> flat(List<Outline> outline) {
    return outline.stream()
        .flatMap(item -> Stream.concat(Stream.of(item), flat(item.children).stream()))
        .toList();
  }

  /** The innermost statement at an offset. */
  public static Optional<Outline> at(List<Outline> outline, int offset) {
    return outline.stream()
        .filter(item -> item.whole.touches(offset))
        .findFirst()
        .map(item -> at(item.children, offset).orElse(item));
  }

  /** Where each declaration of a file that was compiled earlier stands in its present text. */
  public static Map<Location, Outline> follow(Compilation earlier, String file, String text) {
    return earlier.documents().stream()
        .filter(old -> old.file().equals(file))
        .findFirst()
        .map(old -> follow(of(old), of(old.text().equals(text) ? old : Document.parse(file, text))))
        .orElse(Map.of());
  }

  private static Map<Location, Outline> follow(List<Outline> earlier, List<Outline> now) {
    Map<String, Outline> byName = new HashMap<>();
    now.forEach(item -> byName.putIfAbsent(item.keyword + " " + item.name, item));
    Map<Location, Outline> followed = new HashMap<>();
    for (Outline old : earlier) {
      Outline item = byName.get(old.keyword + " " + old.name);
      if (item != null && !old.name.isEmpty()) {
        followed.put(old.anchor, item);
        followed.putAll(follow(old.children, item.children));
      }
    }
    return followed;
  }
}
