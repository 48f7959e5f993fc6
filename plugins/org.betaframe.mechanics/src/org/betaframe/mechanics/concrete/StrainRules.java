package org.betaframe.mechanics.concrete;

/**
 * How a design code finds the ultimate strain planes of a section.
 *
 * @param block its {@code stress} is a share of the strength that the section is given. Where its
 *     peak strain equals its ultimate one, the face keeps that strain up to uniform compression.
 * @param steelLimit the largest strain of the farthest bars
 * @param displacing whether bars within the block take the place of concrete
 */
public record StrainRules(StressBlock block, double steelLimit, boolean displacing) {}
