/** The Sirius viewpoint on a study. It builds without Sirius, and finds it at run time. */
@NullMarked
package org.betaframe.sirius;

import org.jspecify.annotations.NullMarked;
