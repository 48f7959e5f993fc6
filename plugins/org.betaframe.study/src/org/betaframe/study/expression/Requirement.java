package org.betaframe.study.expression;

/**
 * Something that must hold at a point for a model to mean anything there.
 *
 * @param margin positive where it holds
 * @param breach a clause that says what is wrong otherwise: "'fc' of C30 is not positive"
 */
public record Requirement(Expr margin, String breach) {}
