package org.betaframe.study.unit;

import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.INERTIA;
import static org.betaframe.study.unit.Dimension.MOMENT;
import static org.betaframe.study.unit.Dimension.STRESS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The units in which a study's results are shown to people. They follow the units in which it is
 * written.
 *
 * @param inPlaceOf for each customary unit that the study does not use, its own
 */
public record ShownUnits(Map<Unit, Unit> inPlaceOf) {
  private static final Set<String> AMERICAN =
      Set.of(
          "in", "ft", "lbf", "lb", "kip", "kips", "psi", "ksi", "psf", "ksf", "plf", "klf", "pcf");

  /** The unit of displacements, which are small against the frame. */
  private static final Unit MILLIMETRE = symbol("mm");

  /** From the unit of every number in the study. */
  public static ShownUnits of(List<Unit> written) {
    List<Unit> symbols =
        written.stream()
            .flatMap(unit -> Stream.of(unit.symbol().split("[*/]|\\^[-+.\\d]*", -1)))
            .flatMap(each -> Units.find(each).stream())
            .filter(unit -> !unit.dimension().isNone())
            .toList();
    boolean american =
        2 * symbols.stream().filter(unit -> AMERICAN.contains(unit.symbol())).count()
            > symbols.size();
    // One weight in lbf/ft^3 does not make a frame's forces pounds.
    Unit force =
        commonest(written, FORCE)
            .or(() -> american ? Optional.empty() : commonest(symbols, FORCE))
            .orElse(symbol(american ? "kip" : "kN"));
    Unit length = symbol(american ? "ft" : "m");
    Map<Unit, Unit> units = new HashMap<>();
    Stream.of(
            force,
            length,
            commonest(written, MOMENT)
                .orElse(
                    new Unit(
                        force.symbol() + "*" + length.symbol(),
                        force.factor() * length.factor(),
                        MOMENT)),
            commonest(written, FORCE_PER_LENGTH)
                .orElse(
                    new Unit(
                        force.symbol() + "/" + length.symbol(),
                        force.factor() / length.factor(),
                        FORCE_PER_LENGTH)))
        .forEach(unit -> units.put(unit.dimension().customaryUnit(), unit));
    if (american) {
      Unit inch = symbol("in");
      units.put(MILLIMETRE, inch);
      units.put(STRESS.customaryUnit(), symbol("ksi"));
      for (Dimension power : List.of(AREA, INERTIA)) {
        units.put(
            power.customaryUnit(),
            new Unit("in^" + (int) power.length(), Math.pow(inch.factor(), power.length()), power));
      }
    }
    return new ShownUnits(Map.copyOf(units));
  }

  private static Unit symbol(String symbol) {
    return Units.find(symbol).orElseThrow();
  }

  /** Of equally common ones, the first. */
  private static Optional<Unit> commonest(List<Unit> units, Dimension dimension) {
    Map<Unit, Long> counts =
        units.stream()
            .filter(unit -> unit.dimension().equals(dimension))
            .collect(
                Collectors.groupingBy(unit -> unit, LinkedHashMap::new, Collectors.counting()));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The study's own unit for a customary one; any other as it is. */
  public Unit adapt(Unit unit) {
    return inPlaceOf.getOrDefault(unit, unit);
  }

  public Unit of(Dimension dimension) {
    return adapt(dimension.customaryUnit());
  }

  public Unit ofDisplacements() {
    return adapt(MILLIMETRE);
  }
}
