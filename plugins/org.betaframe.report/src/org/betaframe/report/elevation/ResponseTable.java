package org.betaframe.report.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    List<Heading> headings =
        new ArrayList<>(List.of(new Heading("N start", force), new Heading("N end", force)));
    headings.addAll(bending("", force, moment));
    if (scene.structure().spatial()) {
      headings.addAll(bending("weak ", force, moment));
      headings.add(new Heading("T", moment));
    }
    return table(
        "Forces",
        "Member",
        headings,
        scene.solution().profiles(),
        profile -> {
          List<Profile.Station> stations = profile.stations();
          List<Double> values =
              new ArrayList<>(
                  List.of(stations.get(0).axial(), stations.get(stations.size() - 1).axial()));
          values.addAll(bending(profile));
          Profile weak = profile.weak();
          if (weak != null) {
            values.addAll(bending(weak));
            values.add(profile.torsion());
          }
          return values;
        });
  }

  private static List<Heading> bending(String axis, Unit force, Unit moment) {
    return Stream.of("V start", "V end", "M start", "M end", "M min", "M max")
        .map(name -> new Heading(axis + name, name.startsWith("V") ? force : moment))
        .toList();
  }

  private static List<Double> bending(Profile profile) {
    Profile.Station start = profile.stations().get(0);
    Profile.Station end = profile.stations().get(profile.stations().size() - 1);
    return List.of(
        start.shear(),
        end.shear(),
        start.moment(),
        end.moment(),
        profile.leastMoment(),
        profile.greatestMoment());
  }

  public static ResponseTable reactions(Scene scene) {
    return table(
        "Reactions",
        "Node",
        ofNodes(
            scene,
            new Heading("R", scene.units().of(Dimension.FORCE)),
            new Heading("M", scene.units().of(Dimension.MOMENT))),
        scene.solution().reactions(),
        Function.identity());
  }

  public static ResponseTable displacements(Scene scene) {
    return table(
        "Displacements",
        "Node",
        ofNodes(
            scene,
            new Heading("u", scene.units().ofDisplacements()),
            new Heading("r", MILLIRADIAN)),
        scene.solution().displacements(),
        Function.identity());
  }

  /** One of the two headings for each freedom, with the letter of its axis. */
  private static List<Heading> ofNodes(Scene scene, Heading along, Heading about) {
    return Solution.freedoms(scene.structure()).stream()
        .map(
            freedom -> {
              Heading kind = freedom.isRotation() ? about : along;
              return new Heading(kind.name + "xyz".charAt(freedom.axis()), kind.unit);
            })
        .toList();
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
