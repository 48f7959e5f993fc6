package org.betaframe.lang;

/** Starts the language without the help of Eclipse's extension registry. */
public class FrameStandaloneSetup extends FrameStandaloneSetupGenerated {}
