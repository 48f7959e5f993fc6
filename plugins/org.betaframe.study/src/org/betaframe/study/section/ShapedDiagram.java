package org.betaframe.study.section;

import static org.betaframe.mechanics.concrete.ShapedInteraction.AXIAL;
import static org.betaframe.mechanics.concrete.ShapedInteraction.MOMENT;

import java.util.List;
import org.betaframe.mechanics.concrete.ShapedInteraction;
import org.betaframe.mechanics.concrete.StrainRules;
import org.betaframe.study.expression.Branching;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * One side of the N–M diagram of any reinforced section, as formulas.
 *
 * @param stress of the concrete in the block
 * @param bottomStretched the side; a moment is positive when it bends that way
 */
public record ShapedDiagram(
    ReinforcedSection section,
    StrainRules rules,
    Expr stress,
    Expr yieldStress,
    boolean bottomStretched) {
  private static final List<String> ARGUMENTS =
      List.of("b", "h", "As_top", "As_bottom", "cover", "bf", "hf", "σc", "fy", "Es", "N", "M");

  /**
   * u(N, M) on its own side, and 2 u(N, 0) − u(N, −M) on the other, which joins it without a kink
   * and is never the larger.
   */
  private record Ratio(ShapedInteraction diagram, boolean bottomStretched) implements Branching {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      if (!((bottomStretched ? arguments[MOMENT] : -arguments[MOMENT]) < 0)) {
        return diagram.utilisation(arguments, partials);
      }
      double[] moved = arguments.clone();
      double[] onAxis = partials == null ? null : new double[partials.length];
      moved[MOMENT] = -arguments[MOMENT];
      double mirrored = diagram.utilisation(moved, partials);
      moved[MOMENT] = 0;
      double centred = diagram.utilisation(moved, onAxis);
      for (int i = 0; partials != null && onAxis != null && i <= AXIAL; i++) {
        partials[i] = 2 * onAxis[i] - partials[i];
      }
      return 2 * centred - mirrored;
    }

    @Override
    public Account account(double[] arguments) {
      return new Account(
          "u",
          InteractionKernel.onRay(arguments[AXIAL], arguments[MOMENT], evaluate(arguments, null)),
          ARGUMENTS,
          "");
    }

    @Override
    public List<Kernel> branches() {
      return List.of(
          new Chord(diagram, bottomStretched, true), new Chord(diagram, bottomStretched, false));
    }
  }

  /** u(N, M) − u(N, 0), for a section with the same steel at both faces. */
  private record Increment(ShapedInteraction diagram, boolean bottomStretched) implements Kernel {
    @Override
    public double evaluate(double[] arguments, double @Nullable [] partials) {
      double[] centred = arguments.clone();
      centred[MOMENT] = 0;
      double[] onAxis = partials == null ? null : new double[partials.length];
      double added =
          new Ratio(diagram, bottomStretched).evaluate(arguments, partials)
              - diagram.utilisation(centred, onAxis);
      for (int i = 0; partials != null && onAxis != null && i <= AXIAL; i++) {
        partials[i] -= onAxis[i];
      }
      return added;
    }
  }

  /** A kernel that is needed too seldom to be worth derivatives of its own. */
  private interface Differenced extends Kernel {
    double value(double[] arguments);

    @Override
    default double evaluate(double[] arguments, double @Nullable [] partials) {
      double value = value(arguments);
      double[] moved = arguments.clone();
      for (int i = 0; partials != null && i < moved.length; i++) {
        // A load may be zero, and is counted in N and N·m.
        double step = 1e-7 * Math.abs(arguments[i]) + (i < AXIAL ? 0 : 1e-2);
        moved[i] += step;
        partials[i] = step > 0 ? (value(moved) - value) / step : 0;
        moved[i] = arguments[i];
      }
      return value;
    }
  }

  private record Chord(ShapedInteraction diagram, boolean bottomStretched, boolean yielding)
      implements Differenced {
    @Override
    public double value(double[] arguments) {
      return diagram.chordUtilisation(arguments, bottomStretched, yielding);
    }
  }

  private record SteelStrain(ShapedInteraction diagram) implements Differenced {
    @Override
    public double value(double[] arguments) {
      return diagram.steelStrain(arguments);
    }

    @Override
    public Account account(double[] arguments) {
      return new Account(
          "εs",
          "the strain of the farthest bars where the ray of N and M meets the diagram",
          ARGUMENTS,
          "");
    }
  }

  /** The load over the resistance on the same ray. The axial force is positive in tension. */
  public Expr ratio(Expr axial, Expr moment) {
    return apply(new Ratio(diagram(), bottomStretched), axial, moment);
  }

  /**
   * What a moment adds to the ratio of the axial force alone. Added to the ratio about the other
   * axis, it gives Bresler's 1/N = 1/Ny + 1/Nz − 1/N₀ for the two eccentricities.
   */
  public Expr added(Expr axial, Expr moment) {
    return apply(new Increment(diagram(), bottomStretched), axial, moment);
  }

  /** The strain of the farthest bars at that resistance, positive in tension. */
  public Expr steelStrain(Expr axial, Expr moment) {
    return apply(new SteelStrain(diagram()), axial, moment);
  }

  private ShapedInteraction diagram() {
    return new ShapedInteraction(section.bars(), rules);
  }

  private Expr apply(Kernel kernel, Expr axial, Expr moment) {
    return Expr.of(
        kernel,
        section.width(),
        section.height(),
        section.topSteel(),
        section.bottomSteel(),
        section.cover(),
        section.flangeWidth(),
        section.flangeDepth(),
        stress,
        yieldStress,
        section.steel().modulus(),
        axial,
        bottomStretched ? moment : moment.negated());
  }
}
