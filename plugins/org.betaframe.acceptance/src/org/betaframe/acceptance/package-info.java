/**
 * Tests of whole studies, of earlier releases and of the architecture. They are in the test folder.
 */
@NullMarked
package org.betaframe.acceptance;

import org.jspecify.annotations.NullMarked;
