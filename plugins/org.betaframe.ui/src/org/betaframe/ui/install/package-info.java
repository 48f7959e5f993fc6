/** Installs Sirius and EGit into the running workbench. */
@NullMarked
package org.betaframe.ui.install;

import org.jspecify.annotations.NullMarked;
