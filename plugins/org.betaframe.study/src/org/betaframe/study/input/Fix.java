package org.betaframe.study.input;

/** A change of text that would mend an error. */
public record Fix(String title, Location location, String replacement) {}
