package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.solver.linear.LinearAnalysis;

/**
 * What all workspaces of one analysis share. Never written to.
 *
 * @param linear finds mechanisms and impossible parameters
 * @param varying the slots that are read anew at each point
 */
record Plan(LinearAnalysis linear, Mesh mesh, double[] nominal, int[] varying) {}
