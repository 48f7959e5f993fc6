package org.betaframe.study;

import java.util.List;
import org.betaframe.study.expression.Requirement;
import org.betaframe.study.structure.FrameModel;
import org.betaframe.study.variable.Variables;

/**
 * All that is needed to evaluate the formulas of a case, and nothing that is there only to be
 * shown.
 *
 * @param requirements what must hold at a point for it to be physical, such as positive strengths
 */
public record CaseModel(
    Variables variables, List<Requirement> requirements, FrameModel frameModel) {
  public CaseModel {
    requirements = List.copyOf(requirements);
  }

  /** For formulas that read no response. */
  public CaseModel withoutFrame() {
    return new CaseModel(variables, requirements, FrameModel.NONE);
  }
}
