/**
 * Runs studies from Java. This is Betaframe's only public package: what compiles against it keeps
 * working in later releases.
 */
@NullMarked
package org.betaframe.api;

import org.jspecify.annotations.NullMarked;
