package org.thalweg.mesh.internal.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The Voronoi cells of one random site in each brick of a 3D lattice. Cells are clipped one by one. A vertex is known by
 * the four sites or sides that it lies between, so no tolerance is needed to join them.
 */
final class Voronoi {
    /** How far a site may be from the middle of its brick, along each axis. */
    private static final double JITTER = 0.35;

    /** No point is farther than {@code (0.5 + JITTER) sqrt(3)} from a site, so neighbours are within this many bricks. */
    private static final int REACH = 3;

    /** Steps to other bricks, the nearest first, since their sites cut off the most. */
    private static final int[][] STEPS = steps();

    private final Lattice lattice;
    private final Canvas canvas;

    /** Sites are named by their bricks' lowest nodes; the names of the box's sides follow. */
    private final int firstSide;

    private final double[] noise;
    private final ClippedBox cell = new ClippedBox(STEPS.length);

    /** A vertex is drawn by the lowest of its sites. This is the first that each site drew. */
    private final int[] firstVertices;

    /** {@code [vertex * 4 + k]}, ascending. */
    private int[] vertexToNames = new int[1024];

    private int vertexCount;

    private Voronoi(Lattice lattice, Canvas canvas) {
        this.lattice = lattice;
        this.canvas = canvas;
        this.firstSide = lattice.nodeCount();
        this.noise = lattice.noise(3);
        this.firstVertices = new int[lattice.nodeCount()];
    }

    static void draw(Lattice lattice, Canvas canvas) {
        var voronoi = new Voronoi(lattice, canvas);
        for (int brick = 0, count = lattice.brickCount(); brick < count; brick++) {
            int site = lattice.lowestNode(brick);
            voronoi.clip(site);
            voronoi.drawCell(site);
        }
    }

    private static int[][] steps() {
        int width = 2 * REACH + 1;
        return IntStream.range(0, width * width * width)
                .mapToObj(i -> new int[] {i % width - REACH, i / width % width - REACH, i / width / width - REACH})
                .sorted(Comparator.comparingInt(step -> step[0] * step[0] + step[1] * step[1] + step[2] * step[2]))
                .skip(1)
                .toArray(int[][]::new);
    }

    private double shift(int site, int axis) {
        return JITTER * noise[3 * site + axis];
    }

    private double position(int site, int axis) {
        return lattice.index(site, axis) + 0.5 + shift(site, axis);
    }

    /** Works about the site, where round-off is least. */
    private void clip(int site) {
        double[] min = new double[3], max = new double[3], towards = new double[3];
        int[] index = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            index[axis] = lattice.index(site, axis);
            min[axis] = -position(site, axis);
            max[axis] = lattice.bricks(axis) + min[axis];
        }
        cell.reset(min, max, firstSide);
        for (int[] step : STEPS) {
            int other = site;
            boolean inside = true;
            for (int axis = 0; axis < 3; axis++) {
                inside &= index[axis] + step[axis] >= 0 && index[axis] + step[axis] < lattice.bricks(axis);
                other += step[axis] * lattice.stride(axis);
            }
            if (inside) {
                for (int axis = 0; axis < 3; axis++) {
                    towards[axis] = step[axis] + shift(other, axis) - shift(site, axis);
                }
                cell.keepNearerThan(towards, other);
            }
        }
    }

    private void drawCell(int site) {
        firstVertices[site] = vertexCount;
        int[] vertices = new int[cell.cornerCount()], names = new int[4];
        for (int corner = 0; corner < vertices.length; corner++) {
            for (int k = 0; k < 3; k++) {
                names[k] = cell.planeName(corner, k);
            }
            names[3] = site;
            Arrays.sort(names);
            vertices[corner] = names[0] == site ? drawVertex(corner, names) : drawnBefore(names);
        }
        int[][] rings = cell.rings();
        for (int[] ring : rings) {
            Arrays.setAll(ring, k -> vertices[ring[k]]);
        }
        canvas.addCell(rings);
    }

    private int drawVertex(int corner, int[] names) {
        double[] point = new double[3];
        Arrays.setAll(point, axis -> position(names[0], axis) + cell.position(corner, axis));
        for (int name : names) {
            int side = name - firstSide;
            if (side >= 0) {
                point[side / 2] = side % 2 * lattice.bricks(side / 2); // without the round-off
            }
        }
        if (4 * vertexCount == vertexToNames.length) {
            vertexToNames = Arrays.copyOf(vertexToNames, 2 * vertexToNames.length);
        }
        System.arraycopy(names, 0, vertexToNames, 4 * vertexCount++, 4);
        return canvas.addVertex(point);
    }

    private int drawnBefore(int[] names) {
        for (int vertex = firstVertices[names[0]]; vertex < vertexCount; vertex++) {
            if (Arrays.equals(vertexToNames, 4 * vertex, 4 * vertex + 4, names, 0, 4)) {
                return vertex;
            }
        }
        throw new IllegalStateException("the Voronoi sites " + Arrays.toString(names) + " are not in general position");
    }
}
