package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;

/** Says whether points lie in a mesh. For one thread. */
public final class Sampler {
    /** Of the mesh's diagonal: a point on a curved wall lies a little outside the straight facets. */
    private static final double REACH = 1e-4;

    private final SimplexMesh mesh;
    private final Bounds bounds;
    private final double reach;

    /** Built for the first point, since on a large mesh it costs more than all the rest of a set-up. */
    private @Nullable Search search;

    private record Search(PointLocator locator, Nearest nearest) {}

    public Sampler(SimplexMesh mesh) {
        this.mesh = mesh;
        this.bounds = mesh.bounds();
        this.reach = reachIn(mesh);
    }

    /** How far outside a point may lie, and still count as inside. */
    public static double reachIn(Mesh mesh) {
        return REACH * mesh.bounds().diagonal();
    }

    public boolean covers(List<Double> point) {
        // The search cannot take a point whose distance overflows.
        if (IntStream.range(0, mesh.dim())
                .anyMatch(axis -> !(point.get(axis) >= bounds.min(axis) - reach
                        && point.get(axis) <= bounds.max(axis) + reach))) {
            return false;
        }
        if (search == null) {
            var locator = new PointLocator(mesh);
            search = new Search(locator, locator.newQuery());
        }
        search.locator()
                .findNearest(point.stream().mapToDouble(Double::doubleValue).toArray(), 0, search.nearest());
        return search.nearest().distance() <= reach;
    }
}
