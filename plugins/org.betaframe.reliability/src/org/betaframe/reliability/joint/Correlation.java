package org.betaframe.reliability.joint;

/** The Pearson correlation of two variables themselves, which are given by their indices. */
public record Correlation(int first, int second, double pearson) {}
