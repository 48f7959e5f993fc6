/**
 * What a frame is as a building: its floors and their loads, its faces, and the columns that it may
 * lose.
 */
@NullMarked
package org.betaframe.study.building;

import org.jspecify.annotations.NullMarked;
