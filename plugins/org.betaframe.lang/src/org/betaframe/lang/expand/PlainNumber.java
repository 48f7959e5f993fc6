package org.betaframe.lang.expand;

import org.betaframe.study.input.Location;
import org.betaframe.study.unit.Unit;

/**
 * A let whose value is written as one number.
 *
 * @param count of its unit
 * @param digits where that count is written
 */
public record PlainNumber(String name, double count, Unit unit, Location digits) {}
