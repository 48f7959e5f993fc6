/** The commands of the command line, their exit codes and their progress. */
@NullMarked
package org.betaframe.cli;

import org.jspecify.annotations.NullMarked;
