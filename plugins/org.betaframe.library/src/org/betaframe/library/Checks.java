package org.betaframe.library;

import java.util.ArrayList;
import java.util.List;
import org.betaframe.engine.evaluate.SlackTies;
import org.betaframe.mechanics.model.Freedom;
import org.betaframe.mechanics.model.Response;
import org.betaframe.study.catalogue.Arguments;
import org.betaframe.study.catalogue.Entry;
import org.betaframe.study.catalogue.Kind;
import org.betaframe.study.catalogue.Numeric;
import org.betaframe.study.catalogue.Parameter;
import org.betaframe.study.check.Limit;
import org.betaframe.study.check.Mode;
import org.betaframe.study.expression.Arithmetic;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Simplification;
import org.betaframe.study.expression.Tape;
import org.betaframe.study.input.InputException;
import org.betaframe.study.section.ConcreteRectangle;
import org.betaframe.study.section.ResistingSection;
import org.betaframe.study.section.Section;
import org.betaframe.study.structure.FrameResponses;
import org.betaframe.study.structure.Member;
import org.betaframe.study.structure.Node;
import org.betaframe.study.structure.Solver;
import org.betaframe.study.structure.Sway;
import org.betaframe.study.unit.Dimension;
import org.betaframe.study.unit.Units;
import org.betaframe.study.value.Quantity;

/** The checks. */
final class Checks {
  private static final Parameter MODEL_ERROR =
      Parameter.of(
              "model_error",
              Numeric.positive(Dimension.NONE),
              "the ratio of true to calculated resistance, usually a random variable")
          .orElse(1);

  private Checks() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of(
            Kind.CHECK,
            "limit",
            "A limit state of your own. Failure is g ≤ 0. With 'on', g names each member or node as 'it'.",
            Checks::limit,
            Parameter.of("g", Numeric.FORMULA, "the margin, such as resistance − load")),
        Entry.of(
            Kind.CHECK,
            "beam_bending",
            "Bending of a concrete or steel member: g = model_error × resisting moment − moment, hogging and sagging, at each end and in the span. A concrete section resists As fy (d − 0.4 x) with its stretched steel alone (Facholli and Beck, equations 9 to 11), and a fib_section the top of its moment–curvature curve. Axial force and crushing are ignored; where they lower β, the result says so and the target is judged with them.",
            Checks::beamBending,
            MODEL_ERROR),
        Entry.of(
            Kind.CHECK,
            "column_interaction",
            "Axial force with bending in an rc_rectangle: the load is compared with model_error × the resistance on the same ray of the N–M diagram (Facholli and Beck, equation 12). The diagram uses a block of 0.85 fc over 0.8 x and the strain domains of NBR 6118 up to class C50; above that, the result warns and the target is judged with the block of the class. Slenderness is ignored. The result gives N, M and M/N.",
            Checks::columnInteraction,
            MODEL_ERROR),
        Entry.of(
            Kind.CHECK,
            "drift",
            "Sway to either side, and in space along x and along z: g = height / ratio − model_error × drift (Corelhano, Corrêa and Beck, equation 13). Alone it checks the top drift; on columns, each storey's drift; on nodes, each node's drift over the lowest node.",
            Checks::drift,
            Parameter.of(
                    "ratio", Numeric.positive(Dimension.NONE), "the height over the drift allowed")
                .orElse(500),
            Parameter.of(
                    "model_error",
                    Numeric.positive(Dimension.NONE),
                    "the ratio of true to calculated drift, usually a random variable")
                .orElse(1),
            Responses.DRIFT_DIRECTION));
  }

  private static Limit drift(Arguments given) {
    if (given.number("ratio") <= 1) {
      throw given.error(
          "ratio", "'ratio' is the height over the drift allowed; for H/500 write 500");
    }
    FrameResponses responses = given.context().responses();
    Sway.Drift drift;
    if (given.subject() instanceof Member column) {
      drift = Sway.of(responses, column);
    } else {
      drift = given.subject() instanceof Node node ? Sway.of(responses, node) : Sway.top(responses);
    }
    drift = Responses.directed(given, drift);
    Expr allowed = drift.height().over(random(given, "ratio"));
    Expr margin = allowed.minus(random(given, "model_error").times(drift.size()));
    List<Mode.Detail> details =
        drift.movements().entrySet().stream()
            .map(
                each ->
                    new Mode.Detail(
                        each.getKey() == Freedom.X ? "drift" : "drift along z",
                        new Quantity(each.getValue(), Units.find("mm").orElseThrow())))
            .toList();
    return orCollapse(given, new Limit(margin, List.of(new Mode("", margin, details, List.of()))));
  }

  /** An argument of a check, in which no variable should have lost its scatter. */
  static Expr random(Arguments given, String name) {
    List<String> frozen = Simplification.of(given.formula(name)).frozen();
    if (!frozen.isEmpty()) {
      given
          .context()
          .warn(
              "'over' a scenario or a sweep holds "
                  + String.join(", ", frozen)
                  + " at the mean, so this check misses that scatter and its β may be too high; write the check without 'over', and it is made in every scenario");
    }
    return given.formula(name);
  }

  private static Limit limit(Arguments given) {
    Expr margin = random(given, "g");
    if (margin.isConstant() && Double.isNaN(margin.atMean())) {
      throw given.error("g", "'g' is not a number; look for 0/0 or the root of a negative number");
    }
    return orCollapse(given, Limit.of(margin));
  }

  private static Limit beamBending(Arguments given) {
    SectionLimits limits = limits(given);
    ResistingSection section =
        section(
            given,
            given.subjectMember(),
            ResistingSection.class,
            "an rc_rectangle, a fib_section or a steel_section");
    return orCollapse(given, limits.inSpace(limits.bending(section), section, "beam_bending"));
  }

  private static Limit columnInteraction(Arguments given) {
    SectionLimits limits = limits(given);
    ConcreteRectangle section =
        section(given, given.subjectMember(), ConcreteRectangle.class, "an rc_rectangle");
    return orCollapse(
        given, limits.inSpace(limits.interaction(section), section, "column_interaction"));
  }

  /**
   * A limit that also fails where the frame collapses, if its solver can find that and the limit
   * reads the loaded frame. Collapse becomes a mode of its own, with the margin 1 − 1/λ. So does
   * the mechanism that slack ties may leave, in every solver.
   */
  static Limit orCollapse(Arguments given, Limit limit) {
    if (!limit.margin().readsFrame()) {
      return limit;
    }
    FrameResponses frame = given.context().responses();
    Solver solver = frame.structure().solver();

    List<Mode> modes = new ArrayList<>(limit.modes());
    if (!solver.isLinear()
        && !new Tape(List.of(limit.margin()))
            .responses().stream().allMatch(Response.Overall.class::isInstance)) {
      Expr factor = solver.isLayered() ? frame.collapseFactor() : frame.criticalFactor();
      modes.add(
          new Mode(
              solver.isLayered() ? "collapse" : "buckling",
              Expr.ONE.minus(Expr.ONE.over(factor)),
              List.of(),
              List.of()));
    }
    Expr reserve = frame.tieReserve(SlackTies::canLeaveAMechanism);
    if (reserve != null) {
      modes.add(new Mode("slack ties leave a mechanism", reserve, List.of(), List.of()));
    }
    if (modes.size() == limit.modes().size()) {

      return limit;
    }
    Expr standing = frame.standing();
    return new Limit(
        Expr.select(Expr.of(Arithmetic.LESS, Expr.ZERO, standing), limit.margin(), standing),
        modes,
        null,
        limit.neglect(),
        limit.code());
  }

  private static SectionLimits limits(Arguments given) {
    return new SectionLimits(given.context(), given.subjectMember(), random(given, "model_error"));
  }

  static <T extends Section> T section(
      Arguments given, Member member, Class<T> sort, String wanted) {
    Section section = given.context().section(member);
    if (!sort.isInstance(section)) {
      throw new InputException(
          "this needs " + wanted + ", but " + member.name() + " has " + section.describe());
    }
    return sort.cast(section);
  }
}
