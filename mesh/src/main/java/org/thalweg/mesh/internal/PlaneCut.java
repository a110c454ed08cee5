package org.thalweg.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The triangles in which a plane across an axis meets a mesh of tetrahedra. */
public final class PlaneCut {
    /** Of the mesh's extent: a vertex this near is taken to lie in the plane, so that no triangle is a speck. */
    private static final double SNAP = 1e-7;

    /** A point of the cut, on the edge between two vertices, or at a vertex if they are the same. */
    private record Crossing(int below, int above) {}

    private final SimplexMesh solid;
    private final int axis;
    private final double position;
    private final double snap;
    private final List<Crossing> crossings = new ArrayList<>();
    private final Map<Crossing, Integer> numbers = new HashMap<>();
    private final int[] triangles;

    private PlaneCut(SimplexMesh solid, int axis, double position) {
        this.solid = solid;
        this.axis = axis;
        this.position = position;
        snap = SNAP * solid.bounds().extent(axis);
        IntStream.Builder corners = IntStream.builder();
        int[] sorted = new int[4];
        for (int cell = 0; cell < solid.cellCount(); cell++) {
            cut(sorted, sortBySide(cell, sorted), corners);
        }
        triangles = corners.build().toArray();
    }

    /** Empty if the plane misses the mesh, or only touches its lowest side. */
    public static Optional<PlaneCut> of(SimplexMesh solid, int axis, double position) {
        return Optional.of(new PlaneCut(solid, axis, position)).filter(cut -> cut.triangles.length > 0);
    }

    /** The axes that run to the right and upwards in a cut across this one. As in views of the whole, y stays upright. */
    public static int[] axesAcross(int axis) {
        return new int[] {axis == 0 ? 2 : 0, axis == 1 ? 2 : 1};
    }

    /** Makes the 2D mesh. */
    public SimplexMesh mesh() {
        int[] across = axesAcross(axis);
        double[] inSpace = valuesOf(solid.coordinates(), 3), inPlane = new double[2 * crossings.size()];
        Arrays.setAll(inPlane, at -> inSpace[at / 2 * 3 + across[at % 2]]);
        return SimplexMesh.of(
                inPlane, new Simplices(2, triangles, new int[triangles.length / 3]), List.of(), List.of());
    }

    /** Takes a field from the vertices of the tetrahedra to those of the cut; {@code [vertex * width + component]}. */
    public double[] valuesOf(double[] field, int width) {
        double[] values = new double[crossings.size() * width];
        Arrays.setAll(values, at -> {
            int below = crossings.get(at / width).below(),
                    above = crossings.get(at / width).above();
            double share = below == above ? 0 : heightOf(below) / (heightOf(below) - heightOf(above));
            double from = field[below * width + at % width];
            return from + share * (field[above * width + at % width] - from);
        });
        return values;
    }

    private double heightOf(int vertex) {
        return solid.coordinates()[3 * vertex + axis] - position;
    }

    /** Lists a cell's vertices with those below the plane first, and counts these. */
    private int sortBySide(int cell, int[] sorted) {
        int below = 0, above = 4;
        for (int corner = 0; corner < 4; corner++) {
            int vertex = solid.cellToVertices()[4 * cell + corner];
            sorted[heightOf(vertex) < -snap ? below++ : --above] = vertex;
        }
        return below;
    }

    private void cut(int[] sorted, int below, IntStream.Builder corners) {
        if (below == 1) {
            add(corners, on(sorted[0], sorted[1]), on(sorted[0], sorted[2]), on(sorted[0], sorted[3]));
        } else if (below == 2) {
            Crossing start = on(sorted[0], sorted[2]), opposite = on(sorted[1], sorted[3]);
            add(corners, start, on(sorted[0], sorted[3]), opposite);
            add(corners, start, opposite, on(sorted[1], sorted[2]));
        } else if (below == 3) {
            add(corners, on(sorted[0], sorted[3]), on(sorted[1], sorted[3]), on(sorted[2], sorted[3]));
        }
    }

    private Crossing on(int below, int above) {
        return new Crossing(heightOf(above) <= snap ? above : below, above);
    }

    private void add(IntStream.Builder corners, Crossing... triangle) {
        if (Arrays.stream(triangle).distinct().count() < 3) {
            return;
        }
        for (Crossing crossing : triangle) {
            int number = numbers.computeIfAbsent(crossing, unused -> crossings.size());
            if (number == crossings.size()) {
                crossings.add(crossing);
            }
            corners.add(number);
        }
    }
}
