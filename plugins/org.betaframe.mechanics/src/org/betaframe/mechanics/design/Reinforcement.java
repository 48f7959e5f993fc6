package org.betaframe.mechanics.design;

/** How the design of a section ended. */
public sealed interface Reinforcement {
  /** Areas in m², at the face that the moment stretches and at the other. */
  record Designed(double stretched, double compressed) implements Reinforcement {}

  /** No steel within the rules will do. */
  record Impossible(String reason) implements Reinforcement {}
}
