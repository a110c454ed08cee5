package org.thalweg.mesh.internal;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.linalg.internal.Vectors;

/** Finds cells that no solver can use, in a mesh that comes from outside. */
public final class MeshChecks {
    /** A cell is flat if its height is within about this many rounding errors of its coordinates. */
    private static final double FLAT_ULPS = 4;

    private MeshChecks() {}

    /** A faulty cell. The description completes a sentence that starts with the cell's name. */
    public record Defect(int cell, String description) {}

    /** Looks for flat cells, for neighbours folded over each other, and for sides that more than two cells share. */
    public static Optional<Defect> firstDefect(SimplexMesh mesh) {
        int dim = mesh.dim();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (isFlat(mesh, cell)) {
                return defect(mesh, cell, dim == 2 ? "has no area" : "has no volume");
            }
        }
        int[] scratch = new int[dim + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= dim; corner++) {
                if (overlapsAcross(mesh, cell, corner, scratch)) {
                    return defect(mesh, cell, "overlaps a neighbour");
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isFlat(SimplexMesh mesh, int cell) {
        int dim = mesh.dim(), first = cell * (dim + 1);
        double[] x = mesh.coordinates();
        int[] vertices = mesh.cellToVertices();
        double size = 0, reach = 0;
        for (int corner = 1; corner <= dim; corner++) {
            size = Math.max(size, Vectors.distance(x, vertices[first] * dim, x, vertices[first + corner] * dim, dim));
            reach = Math.max(reach, Math.abs(x[vertices[first] * dim + corner - 1]));
        }
        double noise = FLAT_ULPS * Math.ulp(reach + size) * (dim == 2 ? size : size * size);
        return !(mesh.cellMeasure(cell) > noise);
    }

    private static boolean overlapsAcross(SimplexMesh mesh, int cell, int corner, int[] scratch) {
        int dim = mesh.dim(), corners = dim + 1, neighbour = mesh.cellNeighbours()[cell * corners + corner];
        if (neighbour < 0) {
            mesh.fillSide(cell, corner, scratch, 0);
            return Incidence.cellsWith(mesh.vertexToCells(), scratch, 0, dim).count() > 1;
        }
        if (neighbour < cell) {
            return false;
        }
        int back = indexOf(cell, mesh.cellNeighbours(), neighbour * corners, (neighbour + 1) * corners);
        if (back < 0) {
            return true;
        }
        // The neighbour's far corner must lie beyond the common side, where it turns this cell inside out.
        System.arraycopy(mesh.cellToVertices(), cell * corners, scratch, 0, corners);
        scratch[corner] = mesh.cellToVertices()[back];
        return SimplexGeometry.signedMeasure(dim, mesh.coordinates(), scratch, 0) > 0;
    }

    private static int indexOf(int value, int[] values, int from, int to) {
        for (int at = from; at < to; at++) {
            if (values[at] == value) {
                return at;
            }
        }
        return -1;
    }

    /** Words a problem with the position of the cell. */
    public static Optional<Defect> defect(SimplexMesh mesh, int cell, String problem) {
        int dim = mesh.dim(), at = mesh.cellToVertices()[cell * (dim + 1)] * dim;
        String place = Arrays.toString(Arrays.copyOfRange(mesh.coordinates(), at, at + dim));
        return Optional.of(new Defect(cell, "at " + place + " " + problem));
    }
}
