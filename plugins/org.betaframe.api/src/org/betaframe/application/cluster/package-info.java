/** All that a cluster needs to know of Betaframe: plain data and two interfaces. */
@NullMarked
package org.betaframe.application.cluster;

import org.jspecify.annotations.NullMarked;
