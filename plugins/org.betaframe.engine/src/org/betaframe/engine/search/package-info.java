/** Answers to the questions in outputs: results by name, and searches over lets. */
@NullMarked
package org.betaframe.engine.search;

import org.jspecify.annotations.NullMarked;
