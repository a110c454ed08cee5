package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.MeshException;

/** Rights the thin facets that a small move of a surface's border has turned over, by flipping their longest edges. */
final class Unfolding {
    private static final int MOST_SWEEPS = 50;

    private final List<Facet> facets = new ArrayList<>();

    /** The way that each facet faced before the move. */
    private final List<double[]> normals = new ArrayList<>();

    private final Map<Edge, Integer> owners = new HashMap<>();

    private Unfolding() {}

    /**
     * Returns the moved surface.
     *
     * @param move gives the facets that replace one
     * @throws MeshException if a fold remains
     */
    static List<Facet> of(List<Facet> surface, Function<Facet, List<Facet>> move) {
        var unfolding = new Unfolding();
        for (Facet before : surface) {
            for (Facet facet : move.apply(before)) {
                unfolding.facets.add(facet);
                unfolding.normals.add(before.normal());
                unfolding.put(unfolding.facets.size() - 1, facet);
            }
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            if (!unfolding.flipFolded()) {
                return unfolding.facets;
            }
        }
        throw new MeshException("the design's mesh is too coarse to meet the kept solid");
    }

    /** Returns whether there was a fold. */
    private boolean flipFolded() {
        boolean found = false;
        for (int at = 0; at < facets.size(); at++) {
            if (Vectors.dot(facets.get(at).normal(), normals.get(at)) <= 0) {
                flip(at, Collections.max(facets.get(at).edges(), Comparator.comparingDouble(Edge::length)));
                found = true;
            }
        }
        return found;
    }

    private void flip(int one, Edge edge) {
        Integer other = owners.get(edge.reversed());
        if (other != null) {
            Point near = facets.get(one).apexOver(edge), far = facets.get(other).apexOver(edge.reversed());
            owners.remove(edge);
            owners.remove(edge.reversed());
            put(one, new Facet(edge.from(), far, near));
            put(other, new Facet(edge.to(), near, far));
        }
    }

    private void put(int at, Facet facet) {
        facets.set(at, facet);
        facet.edges().forEach(edge -> owners.put(edge, at));
    }
}
