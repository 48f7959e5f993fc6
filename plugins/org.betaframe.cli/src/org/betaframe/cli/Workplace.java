package org.betaframe.cli;

import org.betaframe.application.StudyRunner;
import org.betaframe.lang.source.Sources;

/** Where a command's files come from, and the runner that may remember earlier commands. */
record Workplace(Sources sources, StudyRunner runner) {}
