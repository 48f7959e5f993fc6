package org.betaframe.study.run;

/** What a {@link Question} may ask while outputs are evaluated. */
public final class Inquiry {}
