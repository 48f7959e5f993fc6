package org.betaframe.application.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.betaframe.application.StudyCompiler;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;

/** The text of a study as it is put together, with its names and the remarks on its source. */
final class Draft {
  /** The parts of the text, in their order. */
  enum Part {
    VARIABLES(
        "Loads and strengths\n// To make one random, write it as in: random X ~ gumbel(mean = 1, cov = 0.3). Then add a check below."),
    MATERIALS("Materials"),
    SECTIONS("Sections"),
    NODES("Nodes"),
    MEMBERS("Members"),
    SUPPORTS("Supports"),
    LOADS("Loads"),
    COMBINATIONS("Combinations, each with fixed factors in place of the values at the top"),
    RESULTS("Results");

    private final String heading;

    Part(String heading) {
      this.heading = heading;
    }
  }

  private record Subject(String sheet, String remark) {}

  private static final int WIDTH = 110;
  private static final int LONGEST_NAME = 60;
  private static final int NAMES_LISTED = 8;

  /** Words that the text needs for itself, besides the built-ins. */
  private static final List<String> RESERVED =
      List.of("it", "not", "and", "or", "base", "form", "supported", "weight", "sag");

  final boolean imperial;

  private final String source;
  private final String title;
  private final List<String> preface = new ArrayList<>();
  private final Map<Part, List<String>> lines = new EnumMap<>(Part.class);
  private final Set<String> names = new HashSet<>(RESERVED);
  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final Map<Subject, SortedMap<Integer, String>> remarks = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  Draft(String source, String title, boolean imperial) {
    this.source = source;
    this.title = title;
    this.imperial = imperial;
    StudyCompiler.catalogue().entries().stream()
        .filter(entry -> entry.kind() != Kind.PROPERTY)
        .map(Entry::name)
        .forEach(names::add);
  }

  /**
   * A free and legal name that is as near to the given one as it can be.
   *
   * @param prefix goes before one that starts with a digit
   */
  String name(String wanted, String prefix) {
    String plain =
        shortened(wanted, LONGEST_NAME)
            .replaceAll("[^\\p{L}0-9_]+|[^\\x00-\\uffff]+", "_")
            .replaceAll("(?<=.)_+$", "");
    String stem = plain.isEmpty() || !Character.isLetter(plain.charAt(0)) ? prefix + plain : plain;
    String name = stem;
    while (!names.add(name)) {
      name = stem + "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** Names for things of one kind. Those that are legal as they stand get theirs first. */
  Map<String, String> names(Collection<String> wanted, String prefix) {
    Map<String, String> given = new HashMap<>();
    wanted.stream()
        .filter(each -> each.matches("[A-Za-z]\\w*") && !names.contains(each))
        .forEach(each -> given.put(each, name(each, prefix)));
    wanted.forEach(each -> given.computeIfAbsent(each, unused -> name(each, prefix)));
    return given;
  }

  String write(double value, Measure measure) {
    return measure.write(value, imperial);
  }

  /** "(x, y, z)". */
  String write(Vector3D place) {
    return DoubleStream.of(place.toArray())
        .mapToObj(each -> write(each, Measure.LENGTH))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  void say(String sentence) {
    preface.add(sentence);
  }

  void count(String noun, int number) {
    counts.put(noun, number);
  }

  /** Adds a statement, with those of the notes that are not empty as its comment. */
  void add(Part part, String statement, String... notes) {
    String comment =
        Stream.of(notes)
            .filter(note -> !note.isEmpty())
            .map(Draft::harmless)
            .collect(Collectors.joining("; "));
    lines
        .computeIfAbsent(part, unused -> new ArrayList<>())
        .add(
            comment.isEmpty()
                ? statement
                : (statement.isEmpty() ? "" : statement + "  ") + "// " + comment);
  }

  /** A note of the name that something had; empty if it has kept it. */
  static String formerly(String original, String name) {
    return original.equals(name) ? "" : "\"" + original + "\"";
  }

  /** A start and its items, on as many lines as they need. */
  static String wrapped(String start, Collection<String> items, String separator, String end) {
    StringBuilder text = new StringBuilder(start);
    int lineStart = 0;
    boolean first = true;
    for (String item : items) {
      if (!first && text.length() - lineStart + item.length() > WIDTH) {
        lineStart = text.append(separator.stripTrailing()).length() + 1;
        text.append("\n    ");
      } else if (!first) {
        text.append(separator);
      }
      text.append(item);
      first = false;
    }
    return text.append(end).toString();
  }

  /** A statement that ends in a selector of these names. */
  static String on(String start, Collection<String> selected) {
    return selected.size() == 1
        ? start + " " + selected.iterator().next()
        : wrapped(start + " [", selected, ", ", "]");
  }

  void remark(String sheet, int row, String name, String remark) {
    remarks.computeIfAbsent(new Subject(sheet, remark), unused -> new TreeMap<>()).put(row, name);
  }

  void remark(SheetRow row, String remark) {
    remark(row.sheet(), row.number(), row.text("name"), remark);
  }

  /** One for all rows of a sheet that share a remark. */
  List<String> remarks() {
    return remarks.entrySet().stream()
        .sorted(Comparator.comparing(each -> each.getKey().sheet))
        .map(
            each ->
                harmless(each.getKey().sheet)
                    + ", "
                    + rows(each.getValue())
                    + ": "
                    + harmless(each.getKey().remark))
        .toList();
  }

  private static String rows(SortedMap<Integer, String> named) {
    List<String> runs = new ArrayList<>();
    for (int row : named.keySet()) {
      int last = row;
      while (!named.containsKey(row - 1) && named.containsKey(last + 1)) {
        last++;
      }
      if (!named.containsKey(row - 1)) {
        runs.add(last == row ? "" + row : row + "–" + last);
      }
    }
    List<String> known =
        named.values().stream()
            .filter(name -> !name.isEmpty())
            .map(name -> harmless(shortened(name, LONGEST_NAME)))
            .toList();
    return (named.size() == 1 ? "row " : "rows ")
        + String.join(", ", runs)
        + (known.isEmpty()
            ? ""
            : known.stream()
                .limit(NAMES_LISTED)
                .collect(
                    Collectors.joining(", ", " (", known.size() > NAMES_LISTED ? ", …)" : ")")));
  }

  String summary() {
    return counts.entrySet().stream()
        .map(each -> each.getValue() + " " + each.getKey() + (each.getValue() == 1 ? "" : "s"))
        .collect(Collectors.joining(", "));
  }

  String text() {
    StringBuilder text =
        new StringBuilder("// Imported from " + harmless(source) + ": " + summary() + ".\n");
    preface.forEach(sentence -> text.append("// ").append(sentence).append('\n'));
    text.append("title \"").append(harmless(title).replaceAll("[\"“”„\\\\]", "'")).append("\"\n");
    if (!remarks.isEmpty()) {
      text.append("\n// Left out or changed\n");
      remarks()
          .forEach(
              remark ->
                  text.append(
                          wrapped("// - ", List.of(remark.split(" ", -1)), " ", "")
                              .replace("\n    ", "\n//   "))
                      .append('\n'));
    }
    lines.forEach(
        (part, statements) ->
            text.append("\n// ")
                .append(part.heading)
                .append('\n')
                .append(String.join("\n", statements))
                .append('\n'));
    return text.toString();
  }

  /** Text from the model that can neither end a comment nor steer a terminal. */
  static String harmless(String text) {
    return shortened(text, 400).replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
  }

  static String shortened(String text, int longest) {
    return text.length() <= longest ? text : text.substring(0, longest) + "…";
  }
}
