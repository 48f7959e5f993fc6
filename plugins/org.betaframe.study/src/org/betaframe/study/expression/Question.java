package org.betaframe.study.expression;

/**
 * A number in an output that needs analyses, such as a β or an optimum. It is plain data, and the
 * engine answers it.
 */
public interface Question {}
