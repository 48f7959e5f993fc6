package org.betaframe.library;

import static org.betaframe.study.catalogue.Numeric.positive;
import static org.betaframe.study.unit.Dimension.MOMENT;
import static org.betaframe.study.unit.Dimension.NONE;
import static org.betaframe.study.unit.Dimension.STRESS;

import java.util.List;
import org.betaframe.mechanics.concrete.StrainRules;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.catalogue.Type;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.section.ReinforcedSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.section.ShapedDiagram;
import org.betaframe.study.value.Condition;
import org.betaframe.study.value.Quantity;

/**
 * The resistance of reinforced concrete to N with M, which needs iteration, for design codes to
 * call.
 */
final class StrainCompatibility {
  private static final Numeric FIXED_RATIO = Numeric.FIXED.in(NONE).within(Numeric.Range.POSITIVE);
  private static final Parameter[] PARAMETERS = {
    Parameter.of(
        "at",
        new Type.Instance(SectionForces.class, "a critical section"),
        "it gives the bars, N and the face that is stretched"),
    Parameter.of(
        "M",
        Numeric.FORMULA.in(MOMENT),
        "positive if it bends the way that the section is checked for"),
    Parameter.of("stress", positive(STRESS), "of the concrete in the rectangular block"),
    Parameter.of("fy", positive(STRESS), "at which the bars yield"),
    Parameter.of("depth", FIXED_RATIO, "of the block, over that of the neutral axis"),
    Parameter.of("crushing", FIXED_RATIO, "the largest strain of the compressed face"),
    Parameter.of("uniform", FIXED_RATIO, "the largest strain in uniform compression"),
    Parameter.of("stretching", FIXED_RATIO, "the largest strain of the bars").orElse(1),
    Parameter.of(
            "displaced",
            new Type.Instance(Condition.class, "a condition"),
            "that bars within the block take the place of concrete; if left out, they do not")
        .optional(),
    Parameter.of(
            "about",
            new Type.Choice("own", "other"),
            "with other, M is the size of the moment about the section's other axis, and the ratio is what that adds by Bresler's reciprocal rule")
        .orElse("own")
  };

  private StrainCompatibility() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.RESPONSE,
            "interaction_ratio",
            "N and M at a critical section of reinforced concrete, over its resistance at the same eccentricity. Plane sections stay plane, and the bars of both faces count.",
            given -> of(given, isOther(given) ? ShapedDiagram::added : ShapedDiagram::ratio),
            PARAMETERS),
        Entry.of(
            Kind.RESPONSE,
            "interaction_strain",
            "The strain of the farthest bars at the resistance of interaction_ratio, positive in tension.",
            given -> of(given, ShapedDiagram::steelStrain),
            PARAMETERS));
  }

  private static boolean isOther(Arguments given) {
    return given.word("about").equals("other");
  }

  private interface Reading {
    Expr of(ShapedDiagram diagram, Expr axial, Expr moment);
  }

  private static Quantity of(Arguments given, Reading reading) {
    SectionForces at = given.value("at", SectionForces.class);
    Section section = at.section(given.context());
    if (!(section instanceof ReinforcedSection reinforced)) {
      throw given.error(
          "at",
          "this needs a reinforced concrete section, but "
              + at.member().name()
              + " has "
              + section.describe());
    }
    if (given.number("depth") > 1) {
      throw given.error("depth", "'depth' is a share of the compressed zone, from 0 to 1");
    }
    if (given.number("uniform") > given.number("crushing") || given.number("crushing") > 0.1) {
      throw given.error(
          "crushing", "'crushing' is a plain ratio, such as 0.0035, and not less than 'uniform'");
    }
    Expr displaced =
        given.has("displaced") ? given.value("displaced", Condition.class).formula() : Expr.ZERO;
    if (!displaced.isConstant()) {
      throw given.error("displaced", "'displaced' cannot be random");
    }
    StrainRules rules =
        new StrainRules(
            new StressBlock(
                1, given.number("depth"), given.number("crushing"), given.number("uniform")),
            given.number("stretching"),
            displaced.atMean() > 0);
    ShapedDiagram diagram =
        new ShapedDiagram(
            isOther(given) ? reinforced.turned() : reinforced,
            rules,
            given.formula("stress"),
            given.formula("fy"),
            at.sagging());
    return Quantity.of(reading.of(diagram, at.effect(at.axial()), Checks.random(given, "M")), NONE);
  }
}
