/** The views beside the editor: the frame, the results and the plots. */
@NullMarked
package org.betaframe.ui.view;

import org.jspecify.annotations.NullMarked;
