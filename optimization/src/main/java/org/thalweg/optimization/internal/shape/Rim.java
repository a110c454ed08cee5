package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The solid that a design with heat leaves along the still walls of its space. A film of metal only microns thick already passes
 * nearly all the heat that a thick one does. Without a rim, the objective would jump wherever a channel met the edge, and no
 * derivative would announce it.
 */
final class Rim implements Region {
    /** In widths of the narrowest port, where no least wall is asked for. */
    private static final double USUAL = 0.1;

    /** The rim's thickness over its distance from a port, beside which it has to run out. */
    private static final double TAPER = 0.7;

    /** A wall within this share of the thickness has reached the rim. */
    private static final double TOUCHING = 0.05;

    private final double thickness;
    private final double leastWidth;
    private final Region keptSolid;
    private final Region walls;
    private final Region openings;

    Rim(DesignSpace space, Fabrication least) {
        SimplexMesh mesh = space.filled();
        int[] cellLabels = mesh.cells().labels();
        thickness = least.minWall() > 0 ? least.minWall() : USUAL * space.narrowestPort();
        leastWidth = least.minWidth();
        keptSolid = Region.near(
                mesh,
                facet -> !mesh.isBoundaryFacet(facet)
                        && (cellLabels[mesh.cellOfFacet(facet)] == DesignSpace.KEPT_SOLID
                                || cellLabels[mesh.cellBeyondFacet(facet)] == DesignSpace.KEPT_SOLID),
                0);
        walls = space.stillWalls();
        openings = Region.near(
                mesh,
                facet -> mesh.isBoundaryFacet(facet)
                        ? space.sideOf(mesh.facets().labels()[facet]) == DesignSpace.Side.PORT
                        : cellLabels[mesh.cellOfFacet(facet)] == DesignSpace.KEPT
                                || cellLabels[mesh.cellBeyondFacet(facet)] == DesignSpace.KEPT,
                0);
    }

    @Override
    public double[] levelsAt(double[] points, int dim) {
        double[] levels = walls.levelsAt(points, dim), clearances = openings.levelsAt(points, dim);
        double[] gaps = keptSolid.levelsAt(points, dim);
        for (int point = 0; point < levels.length; point++) {
            // Neither the rim nor kept solid gives way, so a slit between them that is too narrow has to be filled.
            double web = Math.max(0, leastWidth - gaps[point]);
            levels[point] -= Math.min(thickness + web, TAPER * clearances[point]);
        }
        return levels;
    }

    /** Takes the rim out of the fluid of a level set at the vertices of a mesh. */
    void exclude(SimplexMesh mesh, double[] levelSet) {
        double[] own = levelsAt(mesh.coordinates(), mesh.dim());
        Arrays.setAll(levelSet, vertex -> Math.max(levelSet[vertex], -own[vertex]));
    }

    boolean touches(double[] coordinates, int vertex, int dim) {
        return levelsAt(Arrays.copyOfRange(coordinates, vertex * dim, (vertex + 1) * dim), dim)[0]
                < TOUCHING * thickness;
    }
}
