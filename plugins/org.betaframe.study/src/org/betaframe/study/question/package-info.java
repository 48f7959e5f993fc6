/** The numbers in outputs that need analyses, and the source of the cases that they ask about. */
@NullMarked
package org.betaframe.study.question;

import org.jspecify.annotations.NullMarked;
