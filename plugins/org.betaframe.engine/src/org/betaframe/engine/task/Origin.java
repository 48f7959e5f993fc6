package org.betaframe.engine.task;

import java.util.List;
import org.betaframe.study.CaseRecipe;

/**
 * Names the input of an analysis to any compilation of the same text, with the labels of its
 * checks.
 */
public record Origin(CaseRecipe recipe, String analysis, List<String> checks) {}
