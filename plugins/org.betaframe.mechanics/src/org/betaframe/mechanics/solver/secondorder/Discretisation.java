package org.betaframe.mechanics.solver.secondorder;

import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.Mesh;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;

/**
 * What all workspaces of one elastic analysis share. Never written to.
 *
 * @param linear finds mechanisms and impossible parameters
 */
record Discretisation(LinearAnalysis linear, Mesh mesh, FrameParameters slots) {}
