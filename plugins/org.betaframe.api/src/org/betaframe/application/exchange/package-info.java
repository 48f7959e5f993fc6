/** Turns the models of other programs into the text of a study, and lists what that leaves out. */
@NullMarked
package org.betaframe.application.exchange;

import org.jspecify.annotations.NullMarked;
