package org.betaframe.lang;

/** The Xtext services of the language. */
public class FrameRuntimeModule extends AbstractFrameRuntimeModule {}
