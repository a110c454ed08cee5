package org.thalweg.app.internal.report.view;

import java.util.Set;

/**
 * A named part of the surface: the boundary facets with these labels.
 *
 * @param painted whether the facets take the colour, or only the name does
 */
public record Marker(String name, String colour, boolean painted, Set<Integer> labels) {}
