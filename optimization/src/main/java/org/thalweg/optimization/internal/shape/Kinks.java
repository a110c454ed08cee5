package org.thalweg.optimization.internal.shape;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;

/** Moves along normals cannot undo a kink, which has no normal to speak of: they fold it into a crack or a barb. */
public final class Kinks {
    /** The mean angle between a vertex's normal and those of its facets from which it is a kink. Coarse balls need the larger one. */
    private static final double SHARP_2D = Math.toRadians(25), SHARP_3D = Math.toRadians(45);

    private Kinks() {}

    /** Adds half the way to the middle of its neighbours to the displacement of each free vertex at a kink. */
    public static void blunt(Wall wall, double[] displacement) {
        SimplexMesh fluid = wall.shape().fluid();
        int dim = fluid.dim();
        int[] corners = fluid.facets().vertices(), counts = new int[fluid.vertexCount()];
        double[] x = fluid.coordinates(), normal = new double[dim];
        double[] normals = new double[x.length], offsets = new double[x.length];
        for (int facet : wall.facets()) {
            fluid.fillFacetNormal(facet, normal);
            for (int own = facet * dim; own < (facet + 1) * dim; own++) {
                counts[corners[own]]++;
                for (int axis = 0, at = corners[own] * dim; axis < dim; axis++, at++) {
                    normals[at] += normal[axis];
                    for (int other = facet * dim; other < (facet + 1) * dim; other++) {
                        offsets[at] += (x[corners[other] * dim + axis] - x[at]) / (dim - 1);
                    }
                }
            }
        }
        double least = StrictMath.cos(dim == 2 ? SHARP_2D : SHARP_3D);
        for (int vertex : wall.movable()) {
            int at = vertex * dim;
            boolean isKink = Math.sqrt(Vectors.dot(normals, at, normals, at, dim)) < least * counts[vertex];
            for (int axis = 0; axis < dim && isKink && wall.isFree(vertex); axis++) {
                displacement[at + axis] += offsets[at + axis] / (2 * counts[vertex]);
            }
        }
    }
}
