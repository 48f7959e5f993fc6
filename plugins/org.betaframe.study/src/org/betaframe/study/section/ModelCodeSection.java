package org.betaframe.study.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.betaframe.mechanics.material.Material;
import org.betaframe.mechanics.section.LayeredSection;
import org.betaframe.study.expression.Expr;

/**
 * A concrete polygon with bars, whose bending capacity is that of the fib Model Code 2010. Its
 * stiffness is that of the gross section, times a factor in bending.
 *
 * @param aggregate the factor αE on the Model Code's modulus
 * @param saggingSlip ls,max of the cracks at its bottom
 * @param hoggingSlip ls,max of the cracks at its top
 * @param size how people would know it: "20 × 50 cm"
 */
public record ModelCodeSection(
    Polygon polygon,
    List<Bar> bars,
    Concrete concrete,
    Steel steel,
    Expr aggregate,
    Expr saggingSlip,
    Expr hoggingSlip,
    Expr stiffness,
    String size,
    Transverse transverse)
    implements ResistingSection {
  /** The steel at one level. */
  public record Bar(Expr level, Expr area) {}

  public ModelCodeSection {
    bars = List.copyOf(bars);
  }

  @Override
  public Expr modulus() {
    return concrete.modulus();
  }

  @Override
  public Expr area() {
    return polygon.moment(0, Expr.ZERO);
  }

  @Override
  public Expr inertia() {
    return polygon.moment(2, centroid());
  }

  @Override
  public Expr weakInertia() {
    return Transverse.needed(transverse.inertia(), "I_weak");
  }

  @Override
  public Expr torsionConstant() {
    return Transverse.needed(transverse.torsion(), "J");
  }

  @Override
  public Expr shearModulus() {
    return concrete.shearModulus();
  }

  private Expr centroid() {
    return datum().plus(polygon.moment(1, datum()).over(area()));
  }

  /** A level within the section. Moments about a distant one would be lost in round-off. */
  private Expr datum() {
    return Expr.constant(polygon.edges().get(0).from().y().atMean());
  }

  @Override
  public Expr resistingMoment(boolean bottomStretched) {
    List<Expr> operands = new ArrayList<>();
    ToIntFunction<Expr> slots =
        formula -> {
          operands.add(formula);
          return operands.size() - 1;
        };
    Material law =
        new Material.ModelCode(
            slots.applyAsInt(concrete.strength()),
            slots.applyAsInt(aggregate),
            slots.applyAsInt(bottomStretched ? saggingSlip : hoggingSlip));
    LayeredSection layers =
        layers(slots, bottomStretched, datum(), law, steel.withoutHardening().material(slots));
    return Expr.of(
        new Capacity(layers, size + " section, " + (bottomStretched ? "sagging" : "hogging")),
        operands);
  }

  @Override
  public Expr axialResistance(boolean tension) {
    Expr yielding =
        bars.stream().map(Bar::area).reduce(Expr.ZERO, Expr::plus).times(steel.yieldStress());
    return tension ? yielding : yielding.plus(concrete.crushingForce(area()));
  }

  @Override
  public LayeredSection layers(ToIntFunction<Expr> slots, boolean upright) {
    return layers(slots, upright, centroid(), concrete.material(slots), steel.material(slots));
  }

  private LayeredSection layers(
      ToIntFunction<Expr> slots, boolean upright, Expr axis, Material mass, Material metal) {
    ToIntFunction<Expr> level = y -> slots.applyAsInt(upright ? y.minus(axis) : axis.minus(y));
    List<LayeredSection.Strip> strips = new ArrayList<>();
    for (Polygon.Edge edge : polygon.edges()) {
      Polygon.Corner from = upright ? edge.from() : edge.to();
      Polygon.Corner to = upright ? edge.to() : edge.from();
      strips.add(
          new LayeredSection.Strip(
              mass,
              level.applyAsInt(from.y()),
              level.applyAsInt(to.y()),
              slots.applyAsInt(from.x()),
              slots.applyAsInt(to.x())));
    }
    return new LayeredSection(
        strips,
        bars.stream()
            .map(
                bar ->
                    new LayeredSection.Bar(
                        metal, level.applyAsInt(bar.level), slots.applyAsInt(bar.area)))
            .toList());
  }

  @Override
  public String describe() {
    return "a fib Model Code section";
  }
}
