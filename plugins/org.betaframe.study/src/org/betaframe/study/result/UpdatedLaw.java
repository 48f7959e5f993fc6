package org.betaframe.study.result;

import org.betaframe.study.Case;
import org.betaframe.study.finding.Summary;
import org.betaframe.study.variable.Variable;

/** The law of a variable before and after the observations of a case. */
public record UpdatedLaw(Case studyCase, Variable variable, Summary before, Summary after) {}
