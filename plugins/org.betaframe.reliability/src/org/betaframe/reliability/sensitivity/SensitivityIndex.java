package org.betaframe.reliability.sensitivity;

import org.betaframe.reliability.distribution.Interval;

/** A sensitivity index with its 95 % interval. Noise can carry it a little out of its range. */
public record SensitivityIndex(double value, Interval interval) {}
