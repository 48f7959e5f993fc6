/** What every part of the plug-in needs from the workbench that it runs in. */
@NullMarked
package org.betaframe.ui.host;

import org.jspecify.annotations.NullMarked;
