package org.betaframe.study.section;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.mechanics.concrete.StressBlock;
import org.betaframe.study.expression.Expr;

/** The N–M diagram of a reinforced rectangle, as formulas. Axial force is positive in tension. */
public record InteractionDiagram(ConcreteRectangle section, StressBlock block) {
  /** A resistance: an axial force, and a moment about mid-height. */
  private record Resistance(Expr axial, Expr moment) {}

  /**
   * The load's distance from the origin of the diagram over the resistance's, along one ray.
   *
   * @param moment positive if it stretches the bottom
   */
  public Expr utilisation(Expr axial, Expr moment) {
    return utilisation(new InteractionKernel(block, false), true, axial, moment);
  }

  /**
   * The same on one side of the diagram.
   *
   * @param moment positive when it stretches that side; the other side is continued smoothly, by a
   *     reflection that keeps it the safer one
   */
  public Expr utilisation(boolean bottomStretched, Expr axial, Expr moment) {
    return utilisation(new InteractionKernel(block, true), bottomStretched, axial, moment);
  }

  private Expr utilisation(InteractionKernel kernel, boolean upright, Expr axial, Expr moment) {
    List<Expr> operands = new ArrayList<>(section.components(upright));
    operands.add(axial);
    operands.add(moment);
    return Expr.of(kernel, operands);
  }

  /** The size of the moment that it resists without axial force. */
  public Expr pureBending(boolean bottomStretched) {
    return Expr.ONE.over(utilisation(bottomStretched, Expr.ZERO, Expr.ONE));
  }

  /**
   * A smooth margin for each of the two branches of one side. More compression helps on the branch
   * where the steel yields and harms on the one where the concrete crushes, so a search that starts
   * on one walks away from the other. Each margin is that of the branch's chord, which lies inside
   * the diagram.
   *
   * @param factor multiplies the resistance
   */
  public List<Expr> branches(boolean bottomStretched, Expr factor, Expr axial, Expr moment) {
    Expr yield = section.steel().yieldStress();
    Expr stretched = (bottomStretched ? section.bottomSteel() : section.topSteel()).times(yield);
    Expr compressed = (bottomStretched ? section.topSteel() : section.bottomSteel()).times(yield);
    Expr arm = section.height().times(0.5).minus(section.cover());
    Expr perDepth = section.concrete().strength().times(section.width()).times(block.stress());
    Expr depth =
        section
            .height()
            .minus(section.cover())
            .times(block.depth() * section.balancedDepth(block).atMean());
    Expr concrete = perDepth.times(depth);
    Resistance tension =
        new Resistance(stretched.plus(compressed), stretched.minus(compressed).times(arm));
    Resistance balance =
        new Resistance(
            stretched.minus(compressed).minus(concrete),
            stretched
                .plus(compressed)
                .times(arm)
                .plus(concrete.times(section.height().minus(depth)).times(0.5)));
    double unyielded =
        Math.min(1, section.steel().modulus().atMean() * block.peakStrain() / yield.atMean());
    Resistance compression =
        new Resistance(
            tension.axial.times(-unyielded).minus(perDepth.times(section.height())),
            tension.moment.times(-unyielded));
    Resistance load = new Resistance(axial, moment);
    return List.of(
        inside(tension, balance, factor, load), inside(balance, compression, factor, load));
  }

  /**
   * Positive where the load is on the origin's side of the line from one resistance to the next.
   */
  private static Expr inside(Resistance from, Resistance to, Expr factor, Resistance load) {
    return factor.times(cross(from, to)).minus(cross(load, to)).minus(cross(from, load));
  }

  private static Expr cross(Resistance a, Resistance b) {
    return a.axial.times(b.moment).minus(a.moment.times(b.axial));
  }
}
