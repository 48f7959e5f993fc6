package org.betaframe.lang;

/** Starts the language without the help of Eclipse's extension registry. */
public class FrameStandaloneSetup extends FrameStandaloneSetupGenerated {
  private static final String GUICE_BYTECODE = "guice_bytecode_gen_option";

  static {
    // Guice generates classes through sun.misc.Unsafe, of which Java warns from 24 on. Reflection
    // serves Xtext as well. A program that embeds us keeps its own choice.
    if (Runtime.version().feature() >= 24 && System.getProperty(GUICE_BYTECODE) == null) {
      System.setProperty(GUICE_BYTECODE, "DISABLED");
    }
  }
}
