package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.mechanics.design.Nbr6118;
import org.betaframe.mechanics.design.RectangleDesign;
import org.betaframe.mechanics.design.Reinforcement;
import org.betaframe.study.Scenario;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.finding.UndefinedException;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.unit.Unit;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Label;
import org.betaframe.study.value.Quantity;
import org.betaframe.study.value.Terms;
import org.betaframe.study.variable.Variable;

/** Steel by NBR 6118: for given forces, or for a group of members under combinations. */
final class Designs {
  private static final Unit SQUARE_CENTIMETRE = new Unit("cm^2", 1e-4, Dimension.AREA);
  private static final Parameter EDITION =
      Parameter.of("edition", Numeric.WHOLE, "2014, or 2023 with ηc").orElse(2023);
  private static final Parameter MOMENT =
      Parameter.of("M", Numeric.FIXED.in(Dimension.MOMENT), "the design moment");
  private static final Parameter WIDTH = positive("b", Dimension.LENGTH, "the width");
  private static final Parameter HEIGHT = positive("h", Dimension.LENGTH, "the height");
  private static final Parameter COVER =
      positive("cover", Dimension.LENGTH, "from each face to the centre of its bars");
  private static final Parameter FCK = positive("fck", Dimension.STRESS, "from 20 to 90 MPa");
  private static final Parameter FYK =
      positive("fyk", Dimension.STRESS, "")
          .orElse(Quantity.of(500, Units.find("MPa").orElseThrow()));
  private static final Parameter GROUP =
      Parameter.of(
          "members",
          new Type.Several(Type.Instance.MEMBER),
          "each with an rc_rectangle, whose sizes and strengths are taken at their nominal values");
  private static final Parameter SCENARIOS =
      Parameter.of(
              "scenario",
              new Type.Several(Type.Instance.SCENARIO),
              "base if left out; column losses give the alternate path design")
          .optional();

  /** One cross-section of a member under one combination. */
  private record Demand(
      RectangleDesign section, double axial, double moment, boolean sagging, String place) {}

  private Designs() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.DESIGN,
            "beam_steel",
            "The steel of a rectangle in pure bending by NBR 6118, with its limit on x/d and its minimum. Above 4 % of the section in all there is no design.",
            Designs::beam,
            MOMENT,
            WIDTH,
            HEIGHT,
            COVER,
            FCK,
            FYK,
            EDITION,
            Parameter.of("face", new Type.Choice("tension", "compression"), "which bars to give")
                .orElse("tension"),
            Parameter.of("maximum", new Type.Choice("enforced", "ignored"), "the limit of 4 %")
                .orElse("enforced")),
        Entry.of(
            Kind.DESIGN,
            "column_steel",
            "The steel at each of the two faces of a rectangle under N and M by NBR 6118, with its minimum moment and steel. With a side below 19 cm the forces are multiplied by γn; below 14 cm or 360 cm² there is no design. Slenderness is ignored.",
            given -> area(column(given, section(given), given.number("N"), given.number("M"), "")),
            Parameter.of(
                "N",
                Numeric.FIXED.in(Dimension.FORCE),
                "the design axial force, positive in tension"),
            MOMENT,
            WIDTH,
            HEIGHT,
            COVER,
            FCK,
            FYK,
            EDITION),
        Entry.of(
            Kind.DESIGN,
            "design_beams",
            "beam_steel for the governing section of a group, over all combinations and scenarios. A note names it.",
            Designs::beams,
            GROUP,
            Combinations.COMBINATIONS,
            SCENARIOS,
            Parameter.of(
                    "face",
                    new Type.Choice("top", "bottom", "either"),
                    "either gives the larger of the two")
                .orElse("either"),
            EDITION),
        Entry.of(
            Kind.DESIGN,
            "design_columns",
            "column_steel for the governing section of a group, over all combinations and scenarios. A note names it.",
            given ->
                governing(
                    given,
                    demand ->
                        column(given, demand.section, demand.axial, demand.moment, demand.place),
                    "at each face"),
            GROUP,
            Combinations.COMBINATIONS,
            SCENARIOS,
            EDITION));
  }

  private static Parameter positive(String name, Dimension dimension, String help) {
    return Parameter.of(name, Numeric.FIXED.in(dimension).within(Numeric.Range.POSITIVE), help);
  }

  private static Quantity area(double value) {
    return new Quantity(Expr.constant(value), SQUARE_CENTIMETRE);
  }

  private static Nbr6118 code(Arguments given, double fck, double fyk) {
    long edition = Math.round(given.number("edition"));
    if (edition != 2014 && edition != 2023) {
      throw given.error("edition", "'edition' must be 2014 or 2023");
    }
    if (fck < Nbr6118.WEAKEST * (1 - 1e-9) || fck > StressBlock.STRONGEST * (1 + 1e-9)) {
      throw given.error(
          "fck",
          "NBR 6118 covers fck from 20 to 90 MPa, but it is "
              + Figures.significant(fck / 1e6, 4)
              + " MPa");
    }
    return new Nbr6118(fck, fyk, edition == 2023);
  }

  private static RectangleDesign section(Arguments given) {
    if (2 * given.number("cover") >= given.number("h")) {
      throw given.error("cover", "'cover' must be less than half of 'h'");
    }
    return new RectangleDesign(
        code(given, given.number("fck"), given.number("fyk")),
        given.number("b"),
        given.number("h"),
        given.number("cover"));
  }

  private static Reinforcement.Designed designed(Reinforcement steel, String place) {
    if (steel instanceof Reinforcement.Impossible impossible) {
      throw new UndefinedException(
          (place.isEmpty() ? "the section" : place)
              + " cannot be designed: "
              + impossible.reason());
    }
    return (Reinforcement.Designed) steel;
  }

  private static Reinforcement.Designed allowed(
      RectangleDesign section, double moment, String place) {
    Reinforcement.Designed steel = designed(section.beam(moment), place);
    String excess = section.overcrowding(steel.stretched() + steel.compressed());
    return excess == null
        ? steel
        : designed(new Reinforcement.Impossible(excess + "; make it larger"), place);
  }

  private static double column(
      Arguments given, RectangleDesign section, double axial, double moment, String place) {
    double area = designed(section.column(axial, moment), place).stretched();
    if (section.thinColumnFactor() > 1) {
      given
          .context()
          .note(
              "a column with a side below 19 cm is designed for its forces times γn, here "
                  + Figures.significant(section.thinColumnFactor(), 4));
    }
    return area;
  }

  private static Quantity beam(Arguments given) {
    Reinforcement.Designed steel =
        given.word("maximum").equals("enforced")
            ? allowed(section(given), given.number("M"), "")
            : designed(section(given).beam(given.number("M")), "");
    return area(given.word("face").equals("tension") ? steel.stretched() : steel.compressed());
  }

  private static Quantity beams(Arguments given) {
    String face = given.word("face");
    return governing(
        given,
        demand -> {
          Reinforcement.Designed steel = allowed(demand.section, demand.moment, demand.place);
          return face.equals("either")
              ? Math.max(steel.stretched(), steel.compressed())
              : face.equals("bottom") == demand.sagging ? steel.stretched() : steel.compressed();
        },
        face.equals("either") ? "at either face" : "at the " + face);
  }

  private static Quantity governing(Arguments given, ToDoubleFunction<Demand> need, String where) {
    if (given.context().isSpatial()) {
      given
          .context()
          .warn(
              "this design is for bending about the strong axis; it leaves out the weak axis and torsion, so check its steel with nbr6118_member");
    }
    Demand governing = null;
    double most = -1;
    for (Demand demand : demands(given)) {
      double area = need.applyAsDouble(demand);
      // Of members that need the same, by symmetry or by the minimum, the first is named.
      if (governing == null || area > most * (1 + 1e-9)) {
        governing = demand;
        most = area;
      }
    }
    if (governing == null) {
      throw given.error("members", "all of these members are removed");
    }
    given
        .context()
        .note(
            SQUARE_CENTIMETRE.format(most)
                + " "
                + where
                + ", governed by "
                + governing.place
                + ": M = "
                + Dimension.MOMENT.customaryUnit().format(governing.moment)
                + ", N = "
                + Dimension.FORCE.customaryUnit().format(governing.axial));
    return area(most);
  }

  private static List<Demand> demands(Arguments given) {
    List<Demand> demands = new ArrayList<>();
    for (Context scenario :
        given.has("scenario")
            ? Queries.scenarios(given)
            : List.of(given.context().in(new Label.OfScenario(Scenario.BASE.name())))) {
      for (Terms combination : given.items("combination", Terms.class)) {
        Context loaded = scenario.under(combination);
        FrameResponses responses = loaded.responses();
        Set<String> group =
            given.items("members", Member.class).stream()
                .map(Member::name)
                .collect(Collectors.toSet());
        for (Member member : responses.structure().members()) {
          if (group.contains(member.name())) {
            RectangleDesign section = nominal(given, loaded, member, responses.section(member));
            for (FrameResponses.CriticalSection site : responses.criticalSections(member)) {
              demands.add(
                  new Demand(
                      section,
                      loaded.valueOf(site.axial()),
                      Math.max(0, loaded.valueOf(site.demand())),
                      member.stretchesBottom(site.positive()),
                      member.name()
                          + " ("
                          + site.label()
                          + ", "
                          + scenario.scenario().name()
                          + ", "
                          + combination
                          + ")"));
            }
          }
        }
      }
    }
    return demands;
  }

  private static RectangleDesign nominal(
      Arguments given, Context loaded, Member member, Section section) {
    if (!(section instanceof ConcreteRectangle shape)) {
      throw given.error(
          "members",
          "this needs an rc_rectangle, but " + member.name() + " has " + section.describe());
    }
    for (Expr strength : List.of(shape.concrete().strength(), shape.steel().yieldStress())) {
      if (strength.operation() instanceof Operation.Variable reference) {
        Variable variable = loaded.variable(reference.index());
        if (variable.nominal() == variable.mean()) {
          given
              .context()
              .note(
                  "'"
                      + variable.name()
                      + "' has no nominal value below its mean, so the mean is taken as the characteristic strength; give it 'nominal = …'");
        }
      }
    }
    return new RectangleDesign(
        code(given, shape.concrete().strength().atMean(), shape.steel().yieldStress().atMean()),
        shape.width().atMean(),
        shape.height().atMean(),
        shape.cover().atMean());
  }
}
