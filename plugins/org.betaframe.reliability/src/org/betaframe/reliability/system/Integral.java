package org.betaframe.reliability.system;

/** A probability with the standard error of its integration. */
record Integral(double value, double error) {}
