/** The joint law of correlated variables and its map from standard normal space. */
@NullMarked
package org.betaframe.reliability.joint;

import org.jspecify.annotations.NullMarked;
