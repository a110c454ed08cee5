package org.thalweg.optimization.internal.shape;

import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.SimplexTree;

/**
 * The level set of a wall after a move: the signed distance to the present wall (negative in the fluid), less the advance
 * of the nearest wall point. This is the exact solution of the level-set equation with a speed that is constant along
 * normals, so a step may be many cells long, and walls that meet merge.
 */
final class MovedWall {
    private static final int GRAIN = 512;

    private final DesignSpace space;
    private final Simplices facets;
    private final SimplexTree tree;
    private final double[] advance;

    /** Takes an advance for each of the wall's movable vertices. */
    MovedWall(Wall wall, double[] advance) {
        SimplexMesh fluid = wall.shape().fluid();

        this.space = wall.shape().space();
        this.facets = wall.simplices();
        this.tree = new SimplexTree(fluid.dim(), fluid.coordinates(), facets);
        this.advance = new double[fluid.vertexCount()];
        for (int i = 0; i < advance.length; i++) {
            this.advance[wall.movable()[i]] = advance[i];
        }
    }

    /** The values at the vertices of a mesh whose cell labels still show the wall before the move. */
    double[] levelSetOn(SimplexMesh mesh, Workers workers) {
        int dim = mesh.dim();
        boolean[] inSolid = DesignSpace.verticesOf(mesh, DesignSpace::isSolid);
        double[] levelSet = new double[mesh.vertexCount()];
        workers.forRanges(levelSet.length, GRAIN, (from, to) -> {
            Nearest nearest = tree.newQuery();
            for (int vertex = from; vertex < to; vertex++) {
                tree.findNearest(mesh.coordinates(), vertex * dim, nearest);
                double distance = nearest.distance();
                levelSet[vertex] =
                        (inSolid[vertex] ? distance : -distance) - Wall.interpolate(advance, facets, nearest);
            }
        });
        holdRims(mesh, inSolid, levelSet);
        return levelSet;
    }

    /** The wall stays on the rim of a port. On a curved rim, new vertices lie beside the old wall, and would move with it. */
    private void holdRims(SimplexMesh mesh, boolean[] inSolid, double[] levelSet) {
        int[] labels = mesh.facets().labels();
        boolean[] onWetPort = Facets.vertices(
                mesh,
                facet -> space.sideOf(labels[facet]) == DesignSpace.Side.PORT
                        && mesh.cells().labels()[mesh.cellOfFacet(facet)] == DesignSpace.FLUID);
        boolean[] onWall = Facets.vertices(
                mesh, facet -> mesh.isBoundaryFacet(facet) && space.sideOf(labels[facet]) == DesignSpace.Side.WALL);
        for (int vertex = 0; vertex < levelSet.length; vertex++) {
            if (onWetPort[vertex] && (onWall[vertex] || inSolid[vertex])) {
                levelSet[vertex] = 0;
            }
        }
    }
}
