package org.betaframe.library;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.input.Spelling;
import org.betaframe.study.section.ProfileShape;
import org.betaframe.study.section.Steel;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.value.Text;

/**
 * Steel profiles by name. Rolled ones come from two tables, and a hollow one's name gives its size.
 */
public final class SteelProfiles {
  private static final double MM = 1e-3;
  private static final double INCH = 0.0254;
  private static final int SUGGESTED = 3;

  /**
   * The design thickness of an American hollow section over its nominal one (AISC 360-16, B4.2).
   */
  private static final double HSS_WALL = 0.93;

  private static final Pattern HOLLOW = Pattern.compile("(RHS|SHS|CHS|HSS)(.*)");
  private static final Pattern SIZE = Pattern.compile("(?:(\\d+)-)?(\\d*\\.?\\d+)(?:/(\\d+))?");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?:\\.\\d{1,9})?");

  private SteelProfiles() {}

  /** The tables, by each name's {@link #key}. They are read when the first profile is asked for. */
  private static final class Rolled {
    static final Map<String, ProfileShape> SHAPES = read();

    private static Map<String, ProfileShape> read() {
      Map<String, ProfileShape> shapes = new LinkedHashMap<>();
      for (List<String> row : rows("european-profiles.csv")) {
        double[] mm = numbers(row, 1);
        shapes.put(
            key(row.get(0)),
            ProfileShape.rolled(
                row.get(0), mm[0] * MM, mm[1] * MM, mm[2] * MM, mm[3] * MM, mm[4] * MM));
      }
      for (List<String> row : rows("w-shapes.csv")) {
        shapes.put(row.get(0), american(row.get(0), numbers(row, 2)));
        shapes.putIfAbsent(row.get(1), american(row.get(1), numbers(row, 2)));
      }
      return shapes;
    }

    /**
     * Their dimensions are rounded to three digits, so the tabulated properties are the better
     * ones.
     */
    private static ProfileShape american(String name, double[] in) {
      return new ProfileShape(
          name,
          ProfileShape.Form.I,
          false,
          in[0] * INCH,
          in[1] * INCH,
          in[2] * INCH,
          in[3] * INCH,
          (in[4] - in[3]) * INCH,
          in[5] * Math.pow(INCH, 2),
          in[6] * Math.pow(INCH, 4),
          in[7] * Math.pow(INCH, 4),
          in[8] * Math.pow(INCH, 3),
          in[9] * Math.pow(INCH, 4),
          in[10] * Math.pow(INCH, 6));
    }

    private static List<List<String>> rows(String file) {
      return Resources.read(file)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    }

    private static double[] numbers(List<String> row, int from) {
      return row.stream().skip(from).mapToDouble(Double::parseDouble).toArray();
    }
  }

  static Entry entry() {
    return Entry.of(
        Kind.SECTION,
        "profile",
        "A steel profile: IPE, HEA, HEB, HEM or W, bent about its strong axis, or a hollow section of any size with its first dimension in the frame's plane. RHS 200x100x8, SHS 100x5 and CHS 168.3x8 are in mm; HSS8x4x1/4 and HSS6.625x0.280 are in inches, with 0.93 of the wall.",
        given ->
            SteelSection.of(
                shape(given), given.value("steel", Steel.class), given.formula("stiffness")),
        Parameter.of(
            "name",
            new Type.Instance(Text.class, "a text"),
            "such as \"IPE 450\", \"HE 200 B\", \"W14x132\" or \"W360x196\""),
        Sections.STEEL,
        Sections.STIFFNESS,
        Parameter.of(
                "finish",
                new Type.Choice("cold", "hot"),
                "of a hollow section: cold-formed or hot-finished, which sets its corners and its buckling curve")
            .orElse("cold"));
  }

  /**
   * One spelling for all: "HE 200 B", "he200b" and "HEB-200" are HEB200, and "HSS 3 1/2" is
   * HSS3-1/2.
   */
  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT)
        .replaceAll("[×*]", "X")
        .replace(',', '.')
        .replaceAll("(?<=\\d)\\h+(?=\\d+/)", "-")
        .replaceAll("[\\h_]|(?<!\\d)-|-(?!\\d)", "")
        .replaceAll("^HE(\\d+)([ABM])$", "HE$2$1")
        .replaceAll("^([\\d.X]+)([RSC]HS)$", "$2$1");
  }

  private static ProfileShape shape(Arguments given) {
    ProfileShape shape;
    try {
      shape = named(given.word("name"), given.word("finish").equals("cold"));
    } catch (InputException unknown) {
      throw given.error("name", String.valueOf(unknown.getMessage()));
    }
    if (given.has("finish") && shape.form() == ProfileShape.Form.I) {
      throw given.error(
          "finish", "'finish' is for hollow sections; " + shape.name() + " is rolled");
    }
    return shape;
  }

  /** Throws {@link InputException} if there is none. Only a hollow section can be cold-formed. */
  public static ProfileShape named(String name, boolean cold) {
    String key = key(name);
    Matcher hollow = HOLLOW.matcher(key);
    if (hollow.matches()) {
      return hollow(name, cold, hollow.group(1), hollow.group(2));
    }
    ProfileShape shape = Rolled.SHAPES.get(key);
    if (shape == null) {
      List<String> near = nearest(key);
      throw new InputException(
          "unknown profile '"
              + name
              + "'; "
              + (near.isEmpty()
                  ? "there are IPE, HEA, HEB, HEM, W, RHS, SHS, CHS and HSS, and steel_section takes any other"
                  : "the nearest are " + String.join(", ", near)));
    }

    return shape;
  }

  /**
   * Those of the same series, or of one that is spelt much like it, by how far their numbers are
   * off.
   */
  private static List<String> nearest(String key) {
    String typed = series(key);
    List<String> all = List.of("IPE", "HEA", "HEB", "HEM", "W");
    List<String> own =
        all.stream()
            .filter(each -> !typed.isEmpty() && (each.startsWith(typed) || typed.startsWith(each)))
            .toList();
    List<String> series =
        own.isEmpty() && typed.length() > 2 ? Spelling.nearest(typed, all).stream().toList() : own;
    return Rolled.SHAPES.entrySet().stream()
        .filter(each -> series.contains(series(each.getKey())))
        .sorted(Comparator.comparingDouble(each -> distance(key, each.getKey())))
        .limit(SUGGESTED)
        .map(each -> each.getValue().name())
        .toList();
  }

  private static String series(String key) {
    return key.replaceAll("[^A-Z].*", "");
  }

  /** The first number, which is the depth, counts most. */
  private static double distance(String key, String other) {
    double[] a =
        NUMBER
            .matcher(key)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    double[] b =
        NUMBER
            .matcher(other)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    return IntStream.range(0, Math.min(a.length, b.length))
        .mapToDouble(i -> Math.abs(a[i] - b[i]) / b[i] * (i == 0 ? 10 : 1))
        .sum();
  }

  private static ProfileShape hollow(String written, boolean cold, String series, String sizes) {
    boolean american = series.equals("HSS");
    double[] size =
        Stream.of(sizes.split("X", -1))
            .mapToDouble(each -> size(each) * (american ? INCH : MM))
            .toArray();
    boolean fits =
        switch (series) {
          case "RHS" -> size.length == 3;
          case "CHS" -> size.length == 2;
          case "SHS" -> size.length == 2 || (size.length == 3 && size[0] == size[1]);
          default -> size.length == 2 || size.length == 3;
        };
    if (!fits || !DoubleStream.of(size).allMatch(each -> each > 0 && each < 10)) {
      throw new InputException(
          "cannot read the size of '"
              + written
              + "'; write it as RHS 200x100x8, SHS 100x5, CHS 168.3x8, HSS8x4x1/4 or HSS6.625x0.280");
    }
    String name = series + (american ? sizes : " " + sizes.replace('X', 'x'));

    double t = size[size.length - 1] * (american ? HSS_WALL : 1);
    double height = size[0];
    double width = size[size.length - 2];
    boolean round = size.length == 2 && !series.equals("SHS");
    double outer = t * (round ? 1 : american ? 2 : cold ? coldCorner(t) : 1.5);
    double inner = cold || american ? outer - t : t;
    if (2 * (inner + t) >= Math.min(height, width)) {
      throw new InputException(
          "the wall of '" + written + "' is too thick for its size; the thickness comes last");
    }
    return round
        ? ProfileShape.tube(name, cold, height, t)
        : ProfileShape.box(name, cold, height, width, t, outer, inner);
  }

  /** The outer radius over the thickness, by EN 10219-2. */
  private static double coldCorner(double t) {
    return t < 6.001 * MM ? 2 : t < 10.001 * MM ? 2.5 : 3;
  }

  /** "8", "0.25", "1/4" or "3-1/2"; NaN for anything else. */
  private static double size(String text) {
    Matcher parts = SIZE.matcher(text);
    if (!parts.matches() || (parts.group(1) != null && parts.group(3) == null)) {
      return Double.NaN;
    }
    return (parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1)))
        + Double.parseDouble(parts.group(2))
            / (parts.group(3) == null ? 1 : Double.parseDouble(parts.group(3)));
  }
}
