/**
 * What a method finds out about one limit state, apart from the case and the check that it belongs
 * to.
 */
@NullMarked
package org.betaframe.study.finding;

import org.jspecify.annotations.NullMarked;
