/** Design of reinforced concrete sections by code rules, with partial factors. */
@NullMarked
package org.betaframe.mechanics.design;

import org.jspecify.annotations.NullMarked;
