package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.List;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Support;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.value.Text;

/** The supports. */
final class Supports {
  // By the place of each freedom.
  private static final List<String> FREEDOMS = List.of("x", "y", "rz", "z", "rx", "ry");
  private static final List<String> SPRINGS = List.of("kx", "ky", "kr", "kz", "krx", "kry");

  private Supports() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.SUPPORT, "fixed", "Holds every translation and rotation.", given -> Support.FIXED),
        Entry.of(Kind.SUPPORT, "pinned", "Holds x and y, and in space z.", given -> Support.PINNED),
        Entry.of(
            Kind.SUPPORT,
            "roller",
            "Holds y, or with an angle the direction across its slope.",
            Supports::roller,
            Parameter.of(
                    "angle",
                    Numeric.of(Dimension.NONE),
                    "of the slope that it rolls on, anticlockwise from the horizontal, such as 30 deg")
                .orElse(0)),
        Entry.of(
            Kind.SUPPORT,
            "free",
            "Holds nothing: it takes an earlier support away.",
            given -> Support.NONE),
        Entry.of(
            Kind.SUPPORT,
            "spring",
            "Springs to the ground. They replace the node's other support in the directions that are given, and leave it in the others.",
            Supports::spring,
            Parameter.of("kx", notNegative(FORCE_PER_LENGTH), "the horizontal stiffness")
                .optional(),
            Parameter.of("ky", notNegative(FORCE_PER_LENGTH), "the vertical stiffness").optional(),
            Parameter.of("kr", notNegative(MOMENT), "the rotational stiffness about z, per radian")
                .optional(),
            Parameter.of("kz", notNegative(FORCE_PER_LENGTH), "along z, in space").optional(),
            Parameter.of("krx", notNegative(MOMENT), "about x, in space").optional(),
            Parameter.of("kry", notNegative(MOMENT), "about y, in space").optional()),
        Entry.of(
            Kind.SUPPORT,
            "hold",
            "Holds the freedoms that it names, and leaves the node's other support in the others.",
            Supports::hold,
            Parameter.of(
                    "freedoms",
                    new Type.Choice(FREEDOMS),
                    "as in hold(y, z, rx); a plane frame has x, y and rz")
                .repeated()),
        Entry.of(
            Kind.SUPPORT,
            "diaphragm",
            "Makes a rigid floor of the selected nodes at each height: they move along x and z and turn about y as one body. It holds nothing to the ground, and the beams in it have no axial force from their ends.",
            given -> {
              given.requireSpace("", "a diaphragm");
              return Support.DIAPHRAGM;
            }));
  }

  private static Support roller(Arguments given) {
    if (Math.abs(given.number("angle")) > Math.PI + 1e-9) {
      throw given.error("angle", "'angle' is more than half a turn; give degrees as in '30 deg'");
    }
    return Support.roller(given.formula("angle"));
  }

  private static Support hold(Arguments given) {
    List<String> held = given.items("freedoms", Text.class).stream().map(Text::text).toList();
    held.stream()
        .filter(word -> FREEDOMS.indexOf(word) >= Freedom.IN_PLANE.size())
        .forEach(word -> given.requireSpace("freedoms", "'" + word + "'"));
    return Support.of(
        freedom -> held.contains(FREEDOMS.get(freedom.place())) ? Restraint.HELD : Restraint.FREE,
        Support.Action.AMENDS);
  }

  private static Support spring(Arguments given) {
    given.onlyInSpace("kz", "krx", "kry");
    Support support =
        Support.of(
            freedom -> restraint(given, SPRINGS.get(freedom.place())), Support.Action.AMENDS);
    if (!support.hasSpring()) {
      throw new InputException("spring needs 'kx', 'ky' or 'kr'");
    }
    return support;
  }

  private static Restraint restraint(Arguments given, String name) {
    return given.has(name) ? new Restraint.Spring(given.formula(name)) : Restraint.FREE;
  }
}
