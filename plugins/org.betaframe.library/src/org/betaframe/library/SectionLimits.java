package org.betaframe.library;

import static org.betaframe.study.unit.Dimension.FORCE;
import static org.betaframe.study.unit.Dimension.LENGTH;
import static org.betaframe.study.unit.Dimension.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.study.catalogue.Context;
import org.betaframe.study.check.CodeCheck;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Branches;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Interner;
import org.betaframe.study.expression.Operation;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.section.InteractionDiagram;
import org.betaframe.study.section.ResistingSection;
import org.betaframe.study.section.SteelSection;
import org.betaframe.study.structure.FrameResponses.CriticalSection;
import org.betaframe.study.structure.Member;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Figures;
import org.betaframe.study.value.Quantity;

/**
 * The limit states of one member's cross-sections, each with what its formula leaves out. Equation
 * numbers are those of Facholli and Beck (2022).
 */
final class SectionLimits {
  /** A moment below this share of E·A^1.5 is the round-off of a solver: about 1 N·m in a beam. */
  private static final double ROUND_OFF = 1e-9;

  /** Axial force is named as a cause where it adds this much to the utilisation. */
  private static final double NOTABLE_SHARE = 0.002;

  /** The most of a section that counts as web (EN 1993-1-1, 6.2.9.1). */
  private static final double LARGEST_WEB = 0.5;

  private final Context context;
  private final Member member;
  private final Expr modelError;
  private final List<CriticalSection> sites;

  SectionLimits(Context context, Member member, Expr modelError) {
    this.context = context;
    this.member = member;
    this.modelError = modelError;
    sites = context.responses().criticalSections(member);
  }

  /** Equations 9 to 11. */
  Limit bending(ResistingSection section) {
    List<Mode> modes = new ArrayList<>();
    List<Expr> margins = new ArrayList<>();
    for (CriticalSection site : withMiddles(section)) {
      boolean bottom = member.stretchesBottom(site.positive());
      Expr resistance = section.resistingMoment(bottom);
      boolean bare = isBare(section, site.positive());
      Expr margin =
          (bare ? Expr.constant(roundOff(section)) : modelError.times(resistance))
              .minus(site.demand());
      modes.add(
          new Mode(
              site.label(),
              margin,
              List.of(detail("M", site.moment(), MOMENT), detail("MR", resistance, MOMENT)),
              section.bendingAssumptions(bottom)));
      // An unstressed bare face is all but at its limit everywhere, which would hide the other
      // margins.
      margins.add(
          bare
              ? Expr.select(
                  Expr.of(Arithmetic.LESS, Expr.ZERO, margin),
                  Expr.constant(roundOff(section) / ROUND_OFF),
                  margin)
              : margin);
    }
    Limit limit =
        new Limit(Expr.extremum(false, margins, modes.stream().map(Mode::name).toList()), modes);
    return section instanceof ConcreteRectangle rectangle
        ? neglectingStrains(limit, rectangle)
        : neglectingAxialForce(limit, section);
  }

  private static double roundOff(ResistingSection section) {
    return ROUND_OFF * section.modulus().atMean() * Math.pow(section.area().atMean(), 1.5);
  }

  /** Whether the face that a moment of this sign stretches has no steel. */
  private boolean isBare(ResistingSection section, boolean positive) {
    return section instanceof ConcreteRectangle
        && section.resistingMoment(member.stretchesBottom(positive)).atMean() < roundOff(section);
  }

  /**
   * A bare face fails as soon as the span's load is reversed, which only its middle feels
   * beforehand.
   */
  private List<CriticalSection> withMiddles(ResistingSection section) {
    List<CriticalSection> all = new ArrayList<>(sites);
    Stream.of(false, true)
        .filter(positive -> isBare(section, positive))
        .forEach(positive -> all.add(context.responses().middle(member, positive)));
    return all;
  }

  private Limit neglectingStrains(Limit limit, ConcreteRectangle section) {
    InteractionDiagram diagram = diagram(context, section);
    Limit fuller = interaction(diagram, withMiddles(section), section::bendingAssumptions);
    List<Requirement> assumptions = new ArrayList<>(classAssumptions(context, section));
    assumptions.add(
        noAxialEffect(
            worst(diagram, CriticalSection::axial).minus(worst(diagram, site -> Expr.ZERO))));
    return limit.neglecting(fuller, assumptions);
  }

  /** Bending is reduced in a straight line, from where the axial force has used up the web. */
  private Limit neglectingAxialForce(Limit limit, ResistingSection section) {
    List<Mode> modes = new ArrayList<>();
    Expr largest = Expr.ZERO;
    for (CriticalSection site : sites) {
      Expr bending =
          site.demand().over(section.resistingMoment(member.stretchesBottom(site.positive())));
      for (boolean tension : List.of(false, true)) {
        Expr axial =
            (tension ? site.axial() : site.axial().negated())
                .over(section.axialResistance(tension));
        // Concrete gains from moderate compression, much as steel does from its web, but not from
        // tension.
        double web =
            section instanceof SteelSection steel
                ? Math.min(LARGEST_WEB, steel.webShare())
                : tension ? 0 : LARGEST_WEB;
        if (section.axialResistance(tension).atMean() > 0) {
          modes.add(
              new Mode(
                  site.label(),
                  modelError.minus(axial).minus(bending.times(1 - web / 2)),
                  List.of(),
                  List.of()));
          largest = largest.max(axial);
        }
      }
    }
    return limit.neglecting(Limit.leastOf(modes), List.of(noAxialEffect(largest)));
  }

  private static Requirement noAxialEffect(Expr addedUtilisation) {
    return new Requirement(
        Expr.constant(NOTABLE_SHARE).minus(addedUtilisation),
        "the axial force lowers the resistance, which beam_bending ignores");
  }

  /** Equation 12 divided by the resistance's distance, which leaves its surface and has no unit. */
  Limit interaction(ConcreteRectangle section) {
    List<Requirement> assumptions = classAssumptions(context, section);
    Limit limit = interaction(section.diagram(), sites, bottom -> assumptions);
    return assumptions.isEmpty()
        ? limit
        : limit.neglecting(
            interaction(diagram(context, section), sites, bottom -> List.of()), assumptions);
  }

  private Limit interaction(
      InteractionDiagram diagram,
      List<CriticalSection> where,
      Function<Boolean, List<Requirement>> assumptions) {
    List<Mode> modes = new ArrayList<>();
    for (CriticalSection site : where) {
      boolean bottom = member.stretchesBottom(site.positive());
      List<Mode.Detail> details =
          List.of(
              detail("N", site.axial(), FORCE),
              detail("M", site.moment(), MOMENT),
              detail("M/N", site.moment().over(site.axial()), LENGTH));
      modes.add(
          new Mode(
                  site.label(),
                  modelError.minus(diagram.utilisation(bottom, site.axial(), site.demand())),
                  details,
                  assumptions.apply(bottom))
              .guidedBy(diagram.branches(bottom, modelError, site.axial(), site.demand())));
    }
    return new Limit(modelError.minus(worst(diagram, CriticalSection::axial)), modes);
  }

  private Expr worst(InteractionDiagram diagram, Function<CriticalSection, Expr> axial) {
    return Expr.extremum(
        true,
        sites.stream()
            .map(
                site ->
                    diagram.utilisation(
                        axial.apply(site),
                        member.stretchesBottom(true) ? site.moment() : site.moment().negated()))
            .toList(),
        sites.stream().map(CriticalSection::label).toList());
  }

  /**
   * In a space frame, the same limit with word of the weak axis, which it leaves out. Where the
   * section resists about that axis, what the weak moment adds to the utilisation is a neglected
   * effect.
   */
  Limit inSpace(Limit plane, ResistingSection section, String check) {
    if (!context.isSpatial()) {
      return plane;
    }
    Limit limit =
        plane.by(
            new CodeCheck(List.of(), List.of(), List.of("bending about the weak axis", "torsion")));
    if (!(section.turned() instanceof ResistingSection turned)) {
      return limit;
    }
    Limit.Neglect known = plane.neglect();
    List<Mode> modes = new ArrayList<>(known == null ? List.of() : known.fuller().modes());
    Expr largest = Expr.ZERO;
    for (SectionForces site : new CodeSites(context, member, Expr.ONE).forBending()) {
      Expr weak = site.crossEffect(site.crossMoment());
      Expr own;
      Expr added;
      if (section instanceof ConcreteRectangle rectangle) {
        InteractionDiagram across = diagram(context, rectangle.turned());
        own = diagram(context, rectangle).utilisation(site.sagging(), site.axial(), site.demand());
        added =
            across
                .utilisation(true, site.axial(), weak)
                .minus(across.utilisation(site.axial(), Expr.ZERO));
      } else {
        own = site.demand().over(section.resistingMoment(site.sagging()));
        added = weak.over(turned.resistingMoment(true));
      }
      modes.add(
          new Mode(
              "biaxial bending" + site.label(),
              modelError.minus(own).minus(added),
              List.of(),
              List.of()));
      largest = largest.max(Branches.unsplit(added));
    }
    List<Requirement> assumptions =
        new ArrayList<>(known == null ? List.of() : known.assumptions());
    assumptions.add(
        new Requirement(
            Expr.constant(NOTABLE_SHARE).minus(largest),
            "bending about the weak axis lowers the resistance, which " + check + " ignores"));
    return limit.neglecting(Limit.leastOf(modes), assumptions);
  }

  /** The moment that {@code beam_bending} uses, with a note of what it leaves out. */
  static Expr resistingMoment(Context context, ResistingSection section, boolean bottomStretched) {
    Expr resistance = section.resistingMoment(bottomStretched);
    if (!(section instanceof ConcreteRectangle rectangle)) {
      return resistance;
    }
    List<Requirement> assumptions = new ArrayList<>(section.bendingAssumptions(bottomStretched));
    assumptions.addAll(classAssumptions(context, rectangle));
    return resistance.simplifying(
        new Simplification(
            resistance.min(diagram(context, rectangle).pureBending(bottomStretched)),
            assumptions,
            List.of()));
  }

  /** The diagram with the block of the concrete's own class. */
  private static InteractionDiagram diagram(Context context, ConcreteRectangle section) {
    double fck = concreteClass(context, section);
    return new InteractionDiagram(
        section,
        StressBlock.isHighStrength(fck) ? StressBlock.of(fck).brittle(fck) : StressBlock.ORDINARY);
  }

  private static List<Requirement> classAssumptions(Context context, ConcreteRectangle section) {
    double fck = concreteClass(context, section);
    return StressBlock.isHighStrength(fck)
        ? List.of(
            new Requirement(
                Expr.ZERO,
                "the concrete's nominal strength is "
                    + Figures.significant(fck / 1e6, 3)
                    + " MPa, but the stress block holds only up to C50"))
        : List.of();
  }

  /** The strength with each variable at its nominal value. */
  private static double concreteClass(Context context, ConcreteRectangle section) {
    return Interner.replaceLeaves(
            section.concrete().strength(),
            leaf ->
                leaf.operation() instanceof Operation.Variable variable
                    ? Expr.constant(context.variable(variable.index()).nominal())
                    : leaf)
        .atMean();
  }

  private static Mode.Detail detail(String name, Expr formula, Dimension dimension) {
    return new Mode.Detail(name, Quantity.of(formula, dimension));
  }
}
