package org.betaframe.mechanics.model;

/**
 * The strains that a member would take with no force in it, as from heat. They act with the
 * settlements, and several add up.
 *
 * @param strain a slot: its axis lengthens by this share
 * @param curvature a slot, in 1/m, with the sign of the moment that would cause it
 */
public record FreeStrain(int member, int strain, int curvature) {}
