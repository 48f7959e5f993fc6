package org.betaframe.study.result;

import org.betaframe.study.Case;
import org.betaframe.study.Output;
import org.jspecify.annotations.Nullable;

/**
 * An output in one case.
 *
 * @param value counted in the output's unit; null unless the status is {@link Status#OK}
 * @param reason why there is no value; otherwise empty
 */
public record OutputValue(
    Case situation, Output output, Status status, @Nullable Double value, String reason) {}
