package org.betaframe.study.question;

import java.util.List;
import org.betaframe.study.Analysis;
import org.betaframe.study.expression.Question;

/**
 * The β, or else the pf, of one check, from the first of some analyses that has an answer.
 *
 * @param label the check with its member, as in "bending of B1_1"
 */
public record Lookup(CaseKey key, String check, String label, List<Analysis> analyses, boolean beta)
    implements Question {}
