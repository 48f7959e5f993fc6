package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betaframe.study.result.Profile;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;

/**
 * Reactions, displacements or member forces in the study's units, for tables and hovers.
 *
 * @param subject the heading of the column of names
 */
public record ResponseTable(String title, String subject, List<Heading> headings, List<Row> rows) {
  /** What is less than this share of the largest figure of its table is round-off. */
  private static final double ROUND_OFF = 1e-9;

  private static final Unit MILLIRADIAN = new Unit("mrad", 1e-3, Dimension.NONE);

  /** A quantity and its unit. */
  public record Heading(String name, Unit unit) {
    String symbol() {
      return unit.symbol().replace('*', '·');
    }

    @Override
    public String toString() {
      return name + " (" + symbol() + ")";
    }
  }

  /** A member or node, with a value in the unit of each heading. */
  public record Row(String name, List<Double> values) {
    public String cell(int column) {
      return Figures.significant(values.get(column), 4);
    }
  }

  /**
   * The forces, the reactions and the displacements. It solves the frame if that is still to do.
   */
  public static List<ResponseTable> of(Scene scene) {
    return List.of(forces(scene), reactions(scene), displacements(scene));
  }

  public static ResponseTable forces(Scene scene) {
    Unit force = scene.units().of(Dimension.FORCE);
    Unit moment = scene.units().of(Dimension.MOMENT);
    return table(
        "Forces",
        "Member",
        List.of(
            new Heading("N start", force),
            new Heading("N end", force),
            new Heading("V start", force),
            new Heading("V end", force),
            new Heading("M start", moment),
            new Heading("M end", moment),
            new Heading("M min", moment),
            new Heading("M max", moment)),
        scene.solution().profiles(),
        profile -> {
          Profile.Station start = profile.stations().get(0);
          Profile.Station end = profile.stations().get(profile.stations().size() - 1);
          return List.of(
              start.axial(),
              end.axial(),
              start.shear(),
              end.shear(),
              start.moment(),
              end.moment(),
              profile.leastMoment(),
              profile.greatestMoment());
        });
  }

  public static ResponseTable reactions(Scene scene) {
    Unit force = scene.units().of(Dimension.FORCE);
    return table(
        "Reactions",
        "Node",
        List.of(
            new Heading("Rx", force),
            new Heading("Ry", force),
            new Heading("Mz", scene.units().of(Dimension.MOMENT))),
        scene.solution().reactions(),
        ResponseTable::parts);
  }

  public static ResponseTable displacements(Scene scene) {
    Unit length = scene.units().ofDisplacements();
    return table(
        "Displacements",
        "Node",
        List.of(
            new Heading("ux", length), new Heading("uy", length), new Heading("rz", MILLIRADIAN)),
        scene.solution().displacements(),
        ResponseTable::parts);
  }

  private static List<Double> parts(Solution.AtNode at) {
    return List.of(at.x(), at.y(), at.turn());
  }

  private static <T> ResponseTable table(
      String title,
      String subject,
      List<Heading> headings,
      Map<String, T> found,
      Function<T, List<Double>> parts) {
    double noise =
        ROUND_OFF
            * found.values().stream()
                .flatMap(each -> parts.apply(each).stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
    List<Row> rows = new ArrayList<>();
    found.forEach(
        (name, each) -> {
          List<Double> values = parts.apply(each);
          rows.add(
              new Row(
                  name,
                  IntStream.range(0, values.size())
                      .mapToObj(
                          i ->
                              Math.abs(values.get(i)) <= noise
                                  ? 0
                                  : headings.get(i).unit.count(values.get(i)))
                      .toList()));
        });
    return new ResponseTable(title, subject, headings, rows);
  }

  /** "Rx = 0 kN, Ry = 30 kN, Mz = 36 kN·m", if it has a row of this name. */
  public Optional<String> describe(String name) {
    return rows.stream()
        .filter(row -> row.name.equals(name))
        .findFirst()
        .map(
            row ->
                IntStream.range(0, headings.size())
                    .mapToObj(
                        i ->
                            headings.get(i).name
                                + " = "
                                + row.cell(i)
                                + " "
                                + headings.get(i).symbol())
                    .collect(Collectors.joining(", ")));
  }
}
