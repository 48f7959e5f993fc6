package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.unit.Dimension.FORCE_PER_LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.input.InputException;
import org.betaframe.study.structure.Restraint;
import org.betaframe.study.structure.Support;
import org.betaframe.study.unit.Dimension;

/** The supports. */
final class Supports {
  private Supports() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(Kind.SUPPORT, "fixed", "Holds x, y and the rotation.", given -> Support.FIXED),
        Entry.of(Kind.SUPPORT, "pinned", "Holds x and y.", given -> Support.PINNED),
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
            Parameter.of("kr", notNegative(MOMENT), "the rotational stiffness, per radian")
                .optional()));
  }

  private static Support roller(Arguments given) {
    if (Math.abs(given.number("angle")) > Math.PI + 1e-9) {
      throw given.error("angle", "'angle' is more than half a turn; give degrees as in '30 deg'");
    }
    return Support.roller(given.formula("angle"));
  }

  private static Support spring(Arguments given) {
    Support support =
        new Support(restraint(given, "kx"), restraint(given, "ky"), restraint(given, "kr"));
    if (!support.hasSpring()) {
      throw new InputException("spring needs 'kx', 'ky' or 'kr'");
    }
    return support;
  }

  private static Restraint restraint(Arguments given, String name) {
    return given.has(name) ? new Restraint.Spring(given.formula(name)) : Restraint.FREE;
  }
}
