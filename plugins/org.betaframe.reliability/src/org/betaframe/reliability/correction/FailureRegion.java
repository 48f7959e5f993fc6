package org.betaframe.reliability.correction;

import org.betaframe.reliability.LimitState;
import org.betaframe.reliability.form.Search;
import org.jspecify.annotations.Nullable;

/**
 * A part of the failure domain, by its nearest point.
 *
 * @param surface the limit state that bounds it; null if it is known to be a half-space, or if the
 *     point is a corner
 */
public record FailureRegion(Search.Found point, @Nullable LimitState surface) {}
