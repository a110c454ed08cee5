package org.thalweg.mesh.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.thalweg.linalg.internal.Vectors;

/** The bricks of a warped lattice as cells, whole or cut into simplices. The vertices are the lattice's nodes. */
final class Bricks {
    private final Lattice lattice;
    private final Canvas canvas;
    private final int dim;
    private final int[] sides;

    /** {@code [node * dim + axis]} */
    private final double[] points;

    Bricks(Lattice lattice, Warp warp, Canvas canvas) {
        this.lattice = lattice;
        this.canvas = canvas;
        this.dim = lattice.dim();
        this.sides = lattice.sides();
        this.points = new double[lattice.nodeCount() * dim];
        double[] point = new double[dim];
        for (int node = 0; node < lattice.nodeCount(); node++) {
            lattice.fillPoint(node, point);
            warp.move(node, point);
            canvas.addVertex(point);
            System.arraycopy(point, 0, points, node * dim, dim);
        }
    }

    private interface Cut {
        /** Takes the rings of nodes round one brick. */
        void apply(int[][] rings);
    }

    void drawWhole() {
        forEach(canvas::addCell);
    }

    /** Draws hexahedra whose inner faces are each two triangles, and so planar under any warp. */
    void drawFaceted() {
        List<int[]> faces = new ArrayList<>();
        int[][] triangles = new int[2 * sides.length][3];
        forEach(rings -> {
            faces.clear();
            for (int side : sides) {
                if (lattice.isOnSide(rings[side][0], side / 2)) {
                    faces.add(rings[side]);
                    continue;
                }
                for (int half = 0; half < 2; half++) {
                    fillHalf(rings[side], shorterDiagonal(rings[side]), half, triangles[2 * side + half]);
                    faces.add(triangles[2 * side + half]);
                }
            }
            canvas.addCell(faces.toArray(int[][]::new));
        });
    }

    /** Cuts each quadrangle along its shorter diagonal, which keeps the triangles well shaped. */
    void drawTriangles() {
        int[][] triangle = new int[1][3];
        forEach(rings -> {
            int first = shorterDiagonal(rings[0]);
            for (int half = 0; half < 2; half++) {
                fillHalf(rings[0], first, half, triangle[0]);
                canvas.addCell(triangle);
            }
        });
    }

    /**
     * Cuts each brick into two triangles or six tetrahedra that meet in its node of the lowest rank. A face is cut from
     * its own lowest node, so neighbours agree whatever the ranks (Dompierre et al., Int. Meshing Roundtable, 1999).
     * Among equal ranks the lowest number wins.
     */
    void drawSimplices(IntToDoubleFunction rank) {
        int[][] faces = new int[dim == 2 ? 1 : 4][3];
        int[] firsts = new int[sides.length];
        forEach(rings -> {
            int apex = rings[0][0];
            for (int side = 0; side < rings.length; side++) {
                firsts[side] = lowestIn(rings[side], rank);
                int first = rings[side][firsts[side]];
                apex = isLower(first, apex, rank) ? first : apex;
            }
            for (int side = 0; side < rings.length; side++) {
                if (dim == 2 || rings[side][firsts[side]] != apex) {
                    drawHalves(rings[side], firsts[side], apex, faces);
                }
            }
        });
    }

    /** Draws the two halves of a quadrangle; in 3D, the tetrahedra between them and the apex. */
    private void drawHalves(int[] ring, int first, int apex, int[][] faces) {
        for (int half = 0; half < 2; half++) {
            fillHalf(ring, first, half, faces[0]);
            for (int face = 1; face < faces.length; face++) {
                System.arraycopy(faces[0], 0, faces[face], 0, 3);
                faces[face][face - 1] = apex;
            }
            canvas.addCell(faces);
        }
    }

    private static void fillHalf(int[] ring, int first, int half, int[] triangle) {
        for (int k = 0; k < 3; k++) {
            triangle[k] = ring[(first + 2 * half + k) % 4];
        }
    }

    private static int lowestIn(int[] ring, IntToDoubleFunction rank) {
        int lowest = 0;
        for (int k = 1; k < ring.length; k++) {
            lowest = isLower(ring[k], ring[lowest], rank) ? k : lowest;
        }
        return lowest;
    }

    private static boolean isLower(int node, int other, IntToDoubleFunction rank) {
        int order = Double.compare(rank.applyAsDouble(node), rank.applyAsDouble(other));
        return order < 0 || (order == 0 && node < other);
    }

    /** Where in the ring that diagonal starts. */
    private int shorterDiagonal(int[] ring) {
        return distance(ring[0], ring[2]) <= distance(ring[1], ring[3]) ? 0 : 1;
    }

    private double distance(int node, int other) {
        return Vectors.distance(points, node * dim, points, other * dim, dim);
    }

    private void forEach(Cut cut) {
        int[][] rings = new int[sides.length][4];
        int[] offsets = new int[1 << dim];
        Arrays.setAll(offsets, lattice::offset);
        for (int brick = 0, count = lattice.brickCount(); brick < count; brick++) {
            int lowest = lattice.lowestNode(brick);
            for (int side = 0; side < sides.length; side++) {
                for (int k = 0; k < 4; k++) {
                    rings[side][k] = lowest + offsets[Lattice.ringCorner(sides[side], k)];
                }
            }
            cut.apply(rings);
        }
    }
}
