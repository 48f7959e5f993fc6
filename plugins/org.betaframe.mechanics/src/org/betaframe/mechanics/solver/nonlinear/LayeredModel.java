package org.betaframe.mechanics.solver.nonlinear;

import org.betaframe.mechanics.solver.FrameParameters;
import org.betaframe.mechanics.solver.linear.LinearAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * What all workspaces of one nonlinear analysis share. Never written to.
 *
 * @param linear finds mechanisms and impossible parameters
 * @param intact the frame before it lost members at once; null if it did not
 */
record LayeredModel(
    LinearAnalysis linear,
    HingedMesh mesh,
    FrameParameters slots,
    boolean pastCrushing,
    @Nullable LayeredModel intact) {}
