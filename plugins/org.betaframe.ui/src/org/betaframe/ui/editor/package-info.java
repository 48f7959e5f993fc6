/** The editor of .frame files, which puts the editing services on the platform's text editor. */
@NullMarked
package org.betaframe.ui.editor;

import org.jspecify.annotations.NullMarked;
