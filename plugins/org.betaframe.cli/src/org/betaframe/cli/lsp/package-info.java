/** The language server: the editing services and β, for editors other than Eclipse. */
@NullMarked
package org.betaframe.cli.lsp;

import org.jspecify.annotations.NullMarked;
