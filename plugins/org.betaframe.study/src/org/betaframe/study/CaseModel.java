package org.betaframe.study;

import java.util.List;
import org.betaframe.study.expression.Expr;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.observation.Observation;
import org.betaframe.study.observation.Observations;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.variable.Variables;

/**
 * All that is needed to evaluate the formulas of a case, and nothing that is there only to be
 * shown.
 *
 * @param requirements what must hold at a point for it to be physical, such as positive strengths
 */
public record CaseModel(
    Variables variables,
    List<Requirement> requirements,
    FrameModel frameModel,
    Observations observations) {
  public CaseModel(Variables variables, List<Requirement> requirements, FrameModel frameModel) {
    this(variables, requirements, frameModel, Observations.NONE);
  }

  public CaseModel {
    requirements = List.copyOf(requirements);
  }

  /** For formulas that read no response. */
  public CaseModel withoutFrame() {
    return with(FrameModel.NONE);
  }

  public CaseModel with(FrameModel frame) {
    return new CaseModel(variables, requirements, frame, observations);
  }

  /** As it was before anything was observed. */
  public CaseModel prior() {
    return new CaseModel(observations.applied(variables, false), requirements, frameModel);
  }

  /**
   * The observations that change the law of a formula, and are not already in those of the
   * variables.
   */
  public List<Observation> bearingOn(Expr formula) {
    return observations.indirect().isEmpty()
        ? List.of()
        : observations.bearingOn(formula.variables(), variables.joint());
  }
}
