package org.thalweg.adapt.internal.remesh.tetrahedron;

import org.thalweg.adapt.internal.remesh.surface.Sheet;
import org.thalweg.adapt.internal.remesh.surface.Vec;

/**
 * An exact account of the volume that the sheets have swept, for {@link VolumeRestorer} to give back. It is kept as the
 * value of each triangle: the volume by which the sheet has advanced there along its normal. Each change is noted before
 * it is made.
 */
final class SweptVolumes {
    private final Vertices vertices;
    private final Elements triangles;
    private final Surfaces surfaces;

    SweptVolumes(Vertices vertices, Elements triangles, Surfaces surfaces) {
        this.vertices = vertices;
        this.triangles = triangles;
        this.surfaces = surfaces;
    }

    /** Only the mesh's own curved sheets have an account; the others have the geometry or their plane to go by. */
    boolean hasAccount(int triangle) {
        Sheet sheet = surfaces.sheet(triangle);
        return !sheet.isGiven() && !sheet.isPlane();
    }

    void noteMove(int vertex, int to) {
        for (int i = 0; i < triangles.degree(vertex); i++) {
            noteCone(triangles.at(vertex, i), to);
        }
    }

    void noteSplit(int a, int b) {
        for (int i = 0; i < triangles.degree(a); i++) {
            if (triangles.has(triangles.at(a, i), b)) {
                noteCone(triangles.at(a, i), vertices.trial());
            }
        }
    }

    void noteCollapse(int vertex, int target) {
        noteMove(vertex, target);
        for (int i = 0; i < triangles.degree(vertex); i++) {
            int triangle = triangles.at(vertex, i);
            if (triangles.has(triangle, target) && !bequeath(triangle, vertex, target)) {
                bequeath(triangle, target, vertex);
            }
        }
    }

    /** Two triangles swap their common edge; the apex is the corner of the second that the first lacks. */
    void noteSwap(int first, int second, int apex) {
        noteCone(first, apex);
        double half = (triangles.value(first) + triangles.value(second)) / 2;
        triangles.setValue(first, half);
        triangles.setValue(second, half);
    }

    /** Hands the account of a triangle to one of the same sheet at a vertex that does not have the other vertex. */
    private boolean bequeath(int triangle, int vertex, int other) {
        for (int i = 0; i < triangles.degree(vertex); i++) {
            int heir = triangles.at(vertex, i);
            if (triangles.label(heir) == triangles.label(triangle) && !triangles.has(heir, other)) {
                triangles.setValue(heir, triangles.value(heir) + triangles.value(triangle));
                return true;
            }
        }
        return false;
    }

    private void noteCone(int triangle, int apex) {
        if (hasAccount(triangle)) {
            Vec rise = vertices.point(apex).minus(vertices.point(triangles.vertex(triangle, 0)));
            triangles.setValue(triangle, triangles.value(triangle) + rise.dot(surfaces.area(triangle)) / 3);
        }
    }
}
