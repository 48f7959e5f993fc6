package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.notNegative;
import static org.betaframe.study.catalogue.Numeric.positive;
import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.NONE;

import java.util.List;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.Concrete;
import org.betaframe.study.section.ConcreteCircle;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.section.ConcreteTee;
import org.betaframe.study.section.CurtailedSection;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Steel;

/** The sections of reinforced concrete that design codes can check. */
final class ReinforcedSections {
  private static final Numeric FIXED_RATIO = Numeric.FIXED.in(NONE).within(Numeric.Range.POSITIVE);
  private static final int FEWEST_BARS = 4;
  private static final int MOST_BARS = 200;

  private static final Parameter HEIGHT =
      Parameter.of("h", positive(LENGTH), "the height, in the frame's plane");
  private static final Parameter TOP =
      Parameter.of("top", notNegative(AREA), "the steel at the top face");
  private static final Parameter BOTTOM =
      Parameter.of("bottom", notNegative(AREA), "the steel at the bottom face");
  private static final Parameter COVER =
      Parameter.of(
          "cover",
          positive(LENGTH),
          "from each face to the centre of its bars, so that d = h − cover");
  private static final Parameter STIRRUPS =
      Parameter.of(
              "stirrups",
              notNegative(LENGTH),
              "the area of all legs per length of member, such as 3.5 cm^2/m; if left out, none")
          .optional();

  private static final Parameter BARS =
      Parameter.of(
              "bars",
              Numeric.WHOLE,
              "how many share the steel of a face, evenly from corner to corner; it matters only about the weak axis")
          .orElse(3);

  private ReinforcedSections() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.SECTION,
            "rc_rectangle",
            "A reinforced concrete rectangle with the stiffness of its gross section. Its bottom is the underside of the member, or the right face of a column, whichever way the member is drawn.",
            ReinforcedSections::rectangle,
            Parameter.of("b", positive(LENGTH), "the width, across the frame's plane"),
            HEIGHT,
            TOP,
            BOTTOM,
            COVER,
            Sections.CONCRETE,
            Sections.STEEL,
            Sections.STIFFNESS,
            STIRRUPS,
            BARS),
        Entry.of(
            Kind.SECTION,
            "rc_tee",
            "A reinforced concrete T with its flange at the top, and the stiffness of its gross section. A design code's check takes it, such as en1992_member.",
            ReinforcedSections::tee,
            Parameter.of("b", positive(LENGTH), "the width of the web"),
            HEIGHT,
            Parameter.of("bf", positive(LENGTH), "the effective width of the flange"),
            Parameter.of("hf", positive(LENGTH), "the thickness of the flange"),
            TOP,
            BOTTOM,
            COVER,
            Sections.CONCRETE,
            Sections.STEEL,
            Sections.STIFFNESS,
            STIRRUPS,
            BARS),
        Entry.of(
            Kind.SECTION,
            "rc_circle",
            "A reinforced concrete circle with equal bars on a ring, one of them in the frame's plane, and the stiffness of its gross section. A design code's check takes it, such as en1992_member.",
            ReinforcedSections::circle,
            Parameter.of("h", positive(LENGTH), "the diameter"),
            Parameter.of("As", positive(AREA), "the area of all bars"),
            Parameter.of("bars", FIXED_RATIO, "their number"),
            Parameter.of("cover", positive(LENGTH), "from the face to the centre of the bars"),
            Sections.CONCRETE,
            Sections.STEEL,
            Sections.STIFFNESS,
            STIRRUPS),
        Entry.of(
            Kind.SECTION,
            "curtailed",
            "A section with other steel near both ends of its member. What is left out stays as in the span. A design code's check takes it; the nonlinear solver does not.",
            ReinforcedSections::curtailed,
            Parameter.of(
                "span",
                new Type.Instance(
                    ReinforcedSection.class, "an rc_rectangle, an rc_tee or an rc_circle"),
                "the section in the span"),
            TOP.optional(),
            BOTTOM.optional(),
            Parameter.of(
                    "stirrups", notNegative(LENGTH), "the area of all legs per length of member")
                .optional(),
            Parameter.of(
                    "zone",
                    FIXED_RATIO,
                    "the share of the member's length, at each end, in which this steel is anchored and acts")
                .orElse(0.25)));
  }

  private static ConcreteRectangle rectangle(Arguments given) {
    checkCover(given);
    if (given.context().isSpatial() && 2 * given.number("cover") >= given.number("b")) {
      throw given.error(
          "cover",
          "in a space frame, 'cover' must be less than half of 'b', which is "
              + given.quantity("b").formatMean());
    }
    return checked(
        given,
        "top",
        new ConcreteRectangle(
            given.formula("b"),
            given.formula("h"),
            given.formula("top"),
            given.formula("bottom"),
            given.formula("cover"),
            given.value("concrete", Concrete.class),
            given.value("steel", Steel.class),
            given.formula("stiffness"),
            formula(given, "stirrups", Expr.ZERO),
            given.count("bars", 2, MOST_BARS)));
  }

  private static ConcreteTee tee(Arguments given) {
    if (given.number("bf") < given.number("b")) {
      throw given.error(
          "bf",
          "the flange cannot be narrower than the web, which is "
              + given.quantity("b").formatMean());
    }
    if (given.number("hf") >= given.number("h")) {
      throw given.error(
          "hf", "'hf' must be less than 'h', which is " + given.quantity("h").formatMean());
    }
    return new ConcreteTee(rectangle(given), given.formula("bf"), given.formula("hf"));
  }

  private static ConcreteCircle circle(Arguments given) {
    checkCover(given);
    double bars = given.number("bars");
    if (bars != Math.rint(bars) || bars < FEWEST_BARS || bars > MOST_BARS) {
      throw given.error(
          "bars", "'bars' must be a whole number from " + FEWEST_BARS + " to " + MOST_BARS);
    }
    return checked(
        given,
        "As",
        new ConcreteCircle(
            given.formula("h"),
            given.formula("As"),
            (int) bars,
            given.formula("cover"),
            given.value("concrete", Concrete.class),
            given.value("steel", Steel.class),
            given.formula("stiffness"),
            formula(given, "stirrups", Expr.ZERO)));
  }

  private static CurtailedSection curtailed(Arguments given) {
    ReinforcedSection span = given.value("span", ReinforcedSection.class);
    if (span instanceof CurtailedSection) {
      throw given.error(
          "span",
          "this section is curtailed already; for a third kind of steel, divide the member");
    }
    if (span.bars() > 0 && (given.has("top") || given.has("bottom"))) {
      throw given.error(
          "span", "a circle has no top or bottom steel, so only its 'stirrups' can change");
    }
    if (given.number("zone") >= 0.5) {
      throw given.error(
          "zone", "'zone' is the share of the length at each end, so it is less than 0.5");
    }
    ReinforcedSection ends =
        span.reinforced(
            formula(given, "top", span.topSteel()),
            formula(given, "bottom", span.bottomSteel()),
            formula(given, "stirrups", span.stirrups()));
    return new CurtailedSection(
        span, checked(given, given.has("top") ? "top" : "span", ends), given.number("zone"));
  }

  private static Expr formula(Arguments given, String name, Expr otherwise) {
    return given.has(name) ? given.formula(name) : otherwise;
  }

  private static void checkCover(Arguments given) {
    if (2 * given.number("cover") >= given.number("h")) {
      throw given.error(
          "cover",
          "'cover' must be less than half of 'h', which is " + given.quantity("h").formatMean());
    }
  }

  private static <T extends ReinforcedSection> T checked(Arguments given, String steel, T section) {
    if (section.topSteel().atMean() + section.bottomSteel().atMean() >= section.area().atMean()) {
      throw given.error(
          steel,
          "the steel is larger than the section; check the units of "
              + (section.bars() > 0 ? "'As'" : "'top' and 'bottom'"));
    }
    if (given.has("stirrups") && section.stirrups().atMean() >= section.width().atMean() / 10) {
      throw given.error(
          "stirrups",
          "the stirrups would fill a tenth of the web or more; give their area per length, such as 3.5 cm^2/m");
    }
    return section;
  }
}
