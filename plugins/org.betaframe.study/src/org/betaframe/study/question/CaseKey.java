package org.betaframe.study.question;

/**
 * Names a case to the {@link CaseSource} that made the key.
 *
 * @param variant the source's number for a sweep point, with any overrides
 */
public record CaseKey(int variant, String scenario) {}
