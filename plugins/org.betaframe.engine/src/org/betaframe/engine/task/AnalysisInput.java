package org.betaframe.engine.task;

import java.util.List;
import org.betaframe.study.CaseModel;
import org.betaframe.study.MethodSpec;

/**
 * All that the tasks of one analysis can read. They are given nothing else, so a digest of this
 * record is the key of their findings, and no input can be forgotten in it.
 *
 * @param scrutinised false where only β is wanted, without its caveats
 */
public record AnalysisInput(
    MethodSpec method, CaseModel model, List<NamedLimit> limits, boolean scrutinised) {
  public AnalysisInput with(List<NamedLimit> others) {
    return new AnalysisInput(method, model, others, scrutinised);
  }
}
