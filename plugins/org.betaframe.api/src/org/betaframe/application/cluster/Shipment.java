package org.betaframe.application.cluster;

import java.io.Serializable;
import java.util.Map;

/**
 * What goes to a cluster with the tasks of one round.
 *
 * @param texts of the file, its imports and its data, by their paths with forward slashes
 * @param identities the same for all paths that lead to one file
 * @param digest of the compilation that the tasks belong to
 */
public record Shipment(
    String file,
    Map<String, String> texts,
    Map<String, String> identities,
    Map<String, String> overrides,
    String digest,
    byte[] order,
    byte[] procedure)
    implements Serializable {}
