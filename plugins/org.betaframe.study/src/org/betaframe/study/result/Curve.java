package org.betaframe.study.result;

import org.betaframe.study.Case;
import org.betaframe.study.finding.Exhibit;

/**
 * A curve to plot, such as load against displacement.
 *
 * @param studyCase the case that it belongs to
 */
public record Curve(Case studyCase, String title, Exhibit.Column x, Exhibit.Column y) {}
