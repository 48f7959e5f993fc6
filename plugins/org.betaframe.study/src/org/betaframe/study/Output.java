package org.betaframe.study;

import org.betaframe.study.expression.Expr;
import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A value to report, with each random variable at its mean.
 *
 * @param formula null if it asks about something that the case has removed
 * @param unit the one after {@code as}, or else the base unit
 */
public record Output(String name, @Nullable Expr formula, Unit unit, Location location) {}
