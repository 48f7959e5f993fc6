/** What the files of a study declare, and what each name in them turned out to mean. */
@NullMarked
package org.betaframe.lang.names;

import org.jspecify.annotations.NullMarked;
