package org.betaframe.library;

import static org.betaframe.study.unit.Dimension.AREA;
import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.betaframe.mechanics.model.Force;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.ResistingSection;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.FrameResponses.CriticalSection;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Sway;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Value;

/** What can be asked of a frame and of its members. */
final class Responses {
  private static final Parameter NODE = Parameter.of("n", Type.Instance.NODE, "the node");
  private static final Parameter MEMBER = Parameter.of("m", Type.Instance.MEMBER, "the member");
  private static final Parameter AT =
      Parameter.of(
          "at",
          Numeric.POSITION,
          "a fraction of the member, or a distance from its start; at a point load, the section just past it");
  private static final Unit MILLIMETRE = Units.find("mm").orElseThrow();

  static final Parameter DRIFT_DIRECTION =
      Parameter.of(
              "direction",
              new Type.Choice("both", "x", "z"),
              "in space; both takes the larger of the two")
          .orElse("both");

  private Responses() {}

  static List<Entry> entries() {
    return List.of(
        displacement("ux", "Displacement to the right.", Freedom.X, MILLIMETRE),
        displacement("uy", "Displacement upwards.", Freedom.Y, MILLIMETRE),
        displacement(
            "rz",
            "Rotation, anticlockwise. It is 0 where every member is hinged.",
            Freedom.ROTATION,
            Units.find("rad").orElseThrow()),
        displacement("uz", "Displacement along z, in space.", Freedom.Z, MILLIMETRE),
        displacement(
            "rx",
            "Rotation about x by the right-hand rule, in space.",
            Freedom.ROTATION_X,
            Units.find("rad").orElseThrow()),
        displacement(
            "ry",
            "Rotation about y by the right-hand rule, in space.",
            Freedom.ROTATION_Y,
            Units.find("rad").orElseThrow()),
        reaction("reaction_x", "The support's force on the frame, to the right.", Freedom.X, FORCE),
        reaction("reaction_y", "The support's force on the frame, upwards.", Freedom.Y, FORCE),
        reaction(
            "reaction_m",
            "The support's moment on the frame, anticlockwise.",
            Freedom.ROTATION,
            MOMENT),
        reaction(
            "reaction_z", "The support's force on the frame along z, in space.", Freedom.Z, FORCE),
        reaction(
            "reaction_mx",
            "The support's moment on the frame about x, in space.",
            Freedom.ROTATION_X,
            MOMENT),
        reaction(
            "reaction_my",
            "The support's moment on the frame about y, in space.",
            Freedom.ROTATION_Y,
            MOMENT),
        reaction("reaction_mz", "Another name for reaction_m.", Freedom.ROTATION, MOMENT),
        force(
            "moment",
            "Bending moment, positive when it stretches the right-hand side seen from the member's start: the bottom of a beam drawn from left to right, and in space that of any beam.",
            Force.MOMENT,
            MOMENT),
        force(
            "shear",
            "Shear force: the derivative of the moment along the member.",
            Force.SHEAR,
            FORCE),
        force("axial", "Axial force, positive in tension.", Force.AXIAL, FORCE),
        weakForce(
            "weak_moment",
            "In space, the bending moment about the weak axis. It is positive when it stretches the member's front, the side that faces z on a beam drawn from left to right.",
            Force.MOMENT,
            MOMENT),
        weakForce(
            "weak_shear",
            "In space, the derivative of weak_moment along the member.",
            Force.SHEAR,
            FORCE),
        Entry.of(
            Kind.RESPONSE,
            "torsion",
            "In space, the twisting moment: positive where the end turns on from the start by the right-hand rule. It is the same all along the member.",
            Responses::torsion,
            MEMBER,
            AT.orElse(0)),
        Entry.of(
            Kind.RESPONSE,
            "weak_axis",
            "A member of a space frame as it bends about its weak axis, for any response or property of a member: peak_moment(weak_axis(it)).",
            given -> weakAxis(given, "weak_axis"),
            MEMBER),
        ofMember(
            "max_moment",
            "The largest moment along the member, with its sign.",
            MOMENT,
            (given, member) -> largest(responses(given).criticalSections(member, true))),
        ofMember(
            "min_moment",
            "The smallest moment along the member, with its sign.",
            MOMENT,
            (given, member) -> largest(responses(given).criticalSections(member, false)).negated()),
        ofMember(
            "peak_moment",
            "The largest absolute moment along the member.",
            MOMENT,
            (given, member) -> largest(responses(given).criticalSections(member))),
        ofMember(
            "peak_shear",
            "The largest absolute shear force along the member.",
            FORCE,
            (given, member) -> responses(given).peakShear(member)),
        Entry.of(
            Kind.RESPONSE,
            "deflection",
            "How far the member lies from its chord, the line between its moved ends. It is positive towards the right-hand side seen from its start: downwards on a beam drawn from left to right.",
            given ->
                new Quantity(
                    responses(given)
                        .deflection(given.member("m"), given.fraction("at", given.member("m"))),
                    MILLIMETRE),
            MEMBER,
            Parameter.of(
                "at", Numeric.POSITION, "a fraction of the member, or a distance from its start")),
        Entry.of(
            Kind.RESPONSE,
            "peak_deflection",
            "The largest absolute deflection of the member from its chord. For a cantilever, use uy of its tip.",
            given -> new Quantity(responses(given).peakDeflection(given.member("m")), MILLIMETRE),
            MEMBER),
        ofFrame(
            "critical_factor",
            "The factor on all loads, settlements and temperatures at which the elastic frame buckles, whatever the solver. It is infinite if nothing is compressed.",
            Unit.ONE,
            FrameResponses::criticalFactor),
        ofFrame(
            "collapse_factor",
            "The highest factor on all loads that the frame carries in a nonlinear pushdown, whatever the solver. With nonlinear(loss = sudden) it is the factor at which the frame just survives that loss. Below 1 the frame collapses.",
            Unit.ONE,
            FrameResponses::collapseFactor),
        Entry.of(
            Kind.RESPONSE,
            "top_drift",
            "The size of the mean horizontal displacement of the highest nodes.",
            given -> new Quantity(directed(given, Sway.top(responses(given))).size(), MILLIMETRE),
            DRIFT_DIRECTION),
        ofFrame(
            "total_height",
            "From the lowest node to the highest.",
            LENGTH.customaryUnit(),
            Sway::height),
        Entry.of(
            Kind.RESPONSE,
            "storey_drift",
            "The size of the horizontal displacement of a column's upper end against its lower one.",
            given ->
                new Quantity(
                    directed(given, Sway.of(responses(given), given.member("m"))).size(),
                    MILLIMETRE),
            MEMBER,
            DRIFT_DIRECTION),
        Entry.of(
            Kind.RESPONSE,
            "drift_utilisation",
            "The top drift over H / ratio. Under the frequent combination, NBR 6118 allows up to 1 with the ratio 1700.",
            given -> {
              Sway.Drift top = directed(given, Sway.top(responses(given)));
              return new Quantity(
                  top.size().times(given.formula("ratio")).over(top.height()), Unit.ONE);
            },
            Parameter.of(
                    "ratio", Numeric.positive(Dimension.NONE), "the height over the drift allowed")
                .orElse(1700),
            DRIFT_DIRECTION),
        Entry.of(
            Kind.RESPONSE,
            "resisting_moment",
            "The size of the moment that a section, or a member's section, resists: what beam_bending uses.",
            Responses::resistingMoment,
            Parameter.of("s", Type.Instance.ANY, "a section or a member"),
            Parameter.of(
                    "bending",
                    new Type.Choice("sagging", "hogging"),
                    "sagging stretches the section's bottom")
                .orElse("sagging")),
        ofMember("length", "The member's length.", LENGTH, (given, member) -> member.length()),
        ofMember(
            "area",
            "The gross area of the member's section.",
            AREA,
            (given, member) -> given.context().section(member).area()),
        ofMember(
            "plastic_moment",
            "Z fy of a member with a steel_section.",
            MOMENT,
            (given, member) ->
                Checks.section(given, member, SteelSection.class, "a steel_section")
                    .resistingMoment(true)));
  }

  static Sway.Drift directed(Arguments given, Sway.Drift drift) {
    String direction = given.word("direction");
    if (direction.equals("z")) {
      given.requireSpace("direction", "a drift along z");
    }
    return direction.equals("both")
        ? drift
        : drift.along(direction.equals("x") ? Freedom.X : Freedom.Z);
  }

  private static Member weakAxis(Arguments given, String name) {
    given.requireSpace("", name);
    return given.member("m").turned();
  }

  private static Entry weakForce(String name, String help, Force force, Dimension dimension) {
    return Entry.of(
        Kind.RESPONSE,
        name,
        help,
        given ->
            Quantity.of(
                responses(given)
                    .force(weakAxis(given, name), given.fraction("at", given.member("m")), force),
                dimension),
        MEMBER,
        AT);
  }

  private static Quantity torsion(Arguments given) {
    given.requireSpace("", "torsion");
    given.fraction("at", given.member("m"));
    return Quantity.of(responses(given).torsion(given.member("m")), MOMENT);
  }

  private static FrameResponses having(Arguments given, Freedom freedom, String name) {
    if (!Freedom.IN_PLANE.contains(freedom)) {
      given.requireSpace("", name);
    }
    return responses(given);
  }

  private static Entry ofFrame(
      String name, String help, Unit unit, Function<FrameResponses, Expr> formula) {
    return Entry.of(
        Kind.RESPONSE, name, help, given -> new Quantity(formula.apply(responses(given)), unit));
  }

  private static Quantity resistingMoment(Arguments given) {
    Value subject = given.value("s", Value.class);
    Value section = subject instanceof Member member ? given.context().section(member) : subject;
    if (!(section instanceof ResistingSection resisting)) {
      throw given.error(
          "s",
          "this needs an rc_rectangle, a fib_section or a steel_section, not "
              + section.describe());
    }
    return Quantity.of(
        SectionLimits.resistingMoment(
            given.context(), resisting, given.word("bending").equals("sagging")),
        MOMENT);
  }

  private static FrameResponses responses(Arguments given) {
    return given.context().responses();
  }

  private static Entry displacement(String name, String help, Freedom freedom, Unit unit) {
    return Entry.of(
        Kind.RESPONSE,
        name,
        help,
        given ->
            new Quantity(having(given, freedom, name).displacement(given.node("n"), freedom), unit),
        NODE);
  }

  private static Entry reaction(String name, String help, Freedom freedom, Dimension dimension) {
    return Entry.of(
        Kind.RESPONSE,
        name,
        help,
        given ->
            Quantity.of(having(given, freedom, name).reaction(given.node("n"), freedom), dimension),
        NODE);
  }

  private static Entry force(String name, String help, Force force, Dimension dimension) {
    return Entry.of(
        Kind.RESPONSE,
        name,
        help,
        given ->
            Quantity.of(
                responses(given)
                    .force(given.member("m"), given.fraction("at", given.member("m")), force),
                dimension),
        MEMBER,
        AT);
  }

  private static Entry ofMember(
      String name, String help, Dimension dimension, BiFunction<Arguments, Member, Expr> formula) {
    return Entry.of(
        Kind.RESPONSE,
        name,
        help,
        given -> Quantity.of(formula.apply(given, given.member("m")), dimension),
        MEMBER);
  }

  private static Expr largest(List<CriticalSection> sections) {
    return Expr.extremum(
        true,
        sections.stream().map(CriticalSection::demand).toList(),
        sections.stream().map(CriticalSection::label).toList());
  }
}
