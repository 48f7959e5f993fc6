/**
 * What an editor offers, in terms of text and offsets: once, for Eclipse and the language server.
 */
@NullMarked
package org.betaframe.lang.ide;

import org.jspecify.annotations.NullMarked;
