package org.betaframe.reliability.form;

import java.util.List;
import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.joint.JointDistribution;

/**
 * What a search for design points is given.
 *
 * @param modes the smooth ways to fail, whose union is normally the failure of {@code whole}; may
 *     be empty
 * @param rangeEnds points of standard normal space beyond which a value is known to leave its
 *     range, so that the search need not wonder why g has no value there
 */
public record SearchProblem(
    JointDistribution joint, LimitState whole, List<FailureMode> modes, List<double[]> rangeEnds) {
  public static SearchProblem of(
      JointDistribution joint, LimitState whole, List<? extends LimitState> modes) {
    return new SearchProblem(joint, whole, modes.stream().map(FailureMode::of).toList(), List.of());
  }
}
