package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;

/** The bodies of a 3D design, all measured from the same origin. */
public final class Parts {
    private final Scene scene;
    private final FloatGrid grid;

    public Parts(Scene scene) {
        this.scene = scene;
        this.grid = FloatGrid.around(scene.domain().bounds(), 3);
    }

    public Stl fluid() {
        return new Stl(Skin.of(scene.fluid(), cell -> true, Skin.Backing.NONE, grid), grid);
    }

    /**
     * The whole space, kept solid included, less the fluid.
     *
     * @param cells fill the scene's space, and have its facet labels
     * @throws MeshException if the surface cannot be closed
     */
    public Stl solid(SimplexMesh cells, IntPredicate isFluid) {
        return new Stl(Skin.of(cells, isFluid.negate(), keptSolid(), grid), grid);
    }

    /**
     * A block that is larger than the space and its leads by a thickness on each side, less the fluid. The space is a box.
     *
     * @throws MeshException if the surface cannot be closed
     */
    public Stl encased(double thickness) {
        Bounds bounds = scene.domain().bounds();
        FloatGrid wider = grid.reaching(bounds, thickness);
        var low = new Point(bounds.min(0) - thickness, bounds.min(1) - thickness, bounds.min(2) - thickness);
        var high = new Point(bounds.max(0) + thickness, bounds.max(1) + thickness, bounds.max(2) + thickness);
        List<Facet> channel = Skin.of(scene.fluid(), cell -> true, Skin.Backing.NONE, wider);
        return new Stl(Casing.around(channel, portLabels(), wider.snap(low), wider.snap(high)), wider);
    }

    /** The area over which the fluid in some cells touches the edge of the whole space, other than at a port. */
    public double openArea(SimplexMesh cells, IntPredicate counts) {
        Set<Integer> labels = outerLabelsOf(scene.domain());
        labels.removeAll(portLabels());
        double[] normal = new double[3];
        return boundaryOf(cells)
                .filter(facet -> counts.test(cells.cellOfFacet(facet))
                        && labels.contains(cells.facets().labels()[facet]))
                .mapToDouble(facet -> cells.fillFacetNormal(facet, normal))
                .sum();
    }

    private Set<Integer> portLabels() {
        return scene.ports().stream()
                .flatMap(port -> scene.fluid().group(port.name(), 2).stream())
                .flatMap(group -> group.labels().stream())
                .collect(Collectors.toSet());
    }

    /** The design's mesh leaves the kept solid out, so its outside comes from the mesh of the case. */
    private Skin.Backing keptSolid() {
        if (!scene.hasKeptSolid()) {
            return Skin.Backing.NONE;
        }
        SimplexMesh whole = scene.domain(), space = scene.space().orElseThrow().mesh();
        Set<Integer> against = outerLabelsOf(space);
        against.removeAll(outerLabelsOf(whole));
        var locator = new PointLocator(space);
        Nearest nearest = locator.newQuery();
        List<Facet> outside = new ArrayList<>();
        boundaryOf(whole).forEach(facet -> {
            locator.findNearest(centreOf(whole, whole.cellOfFacet(facet)), 0, nearest);
            if (nearest.distance() > 0) {
                outside.add(new Facet(cornerOf(whole, facet, 0), cornerOf(whole, facet, 1), cornerOf(whole, facet, 2)));
            }
        });
        return new Skin.Backing(against, outside);
    }

    private Point cornerOf(SimplexMesh mesh, int facet, int corner) {
        return grid.snap(Point.of(mesh.coordinates(), mesh.facets().vertices()[3 * facet + corner]));
    }

    private static double[] centreOf(SimplexMesh mesh, int cell) {
        double[] centre = new double[3];
        for (int at = 0; at < 12; at++) {
            centre[at % 3] += mesh.coordinates()[3 * mesh.cellToVertices()[4 * cell + at / 3] + at % 3] / 4;
        }
        return centre;
    }

    private static Set<Integer> outerLabelsOf(SimplexMesh mesh) {
        return boundaryOf(mesh)
                .mapToObj(facet -> mesh.facets().labels()[facet])
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static IntStream boundaryOf(SimplexMesh mesh) {
        return IntStream.range(0, mesh.facetCount()).filter(mesh::isBoundaryFacet);
    }
}
