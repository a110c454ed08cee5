package org.thalweg.physics.internal.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.dense.NestedFit;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;

/** A stretch of still wall without corners, with the fluid on its left, and the rate of shear at its vertices. */
final class WallLine {
    /** The cosine of the turn from which a vertex is a corner. */
    private static final double CORNER = 0.75;

    /** The segments on either side of a vertex that count as its wall. */
    private static final int REACH = 4;

    /** Of the farthest neighbour's distance from the wall: a nearer one lies on it. */
    private static final double ON_WALL = 1e-3;

    private static final double NEGLIGIBLE = 1e-2;

    private final FlowField flow;
    private final int[] vertices;
    private final boolean isClosed;

    private WallLine(FlowField flow, List<Integer> path) {
        this.flow = flow;
        isClosed = path.get(0).equals(path.get(path.size() - 1));
        vertices = path.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Joins these facets into lines. */
    static List<WallLine> along(FlowField flow, int[] facets) {
        SimplexMesh mesh = flow.mesh();
        Map<Integer, Integer> next = new LinkedHashMap<>();
        double[] normal = new double[2];
        for (int facet : facets) {
            int from = mesh.facets().vertices()[2 * facet], to = mesh.facets().vertices()[2 * facet + 1];
            mesh.fillFacetNormal(facet, normal);
            double[] step = step(mesh, from, to);
            boolean isForward = normal[0] * step[1] > normal[1] * step[0];
            next.put(isForward ? from : to, isForward ? to : from);
        }
        Set<Integer> smooth = next.keySet().stream()
                .filter(from -> isSmooth(mesh, from, next))
                .map(next::get)
                .collect(Collectors.toSet());
        // What is left after the lines that have a beginning are loops.
        List<Integer> starts = new ArrayList<>(next.keySet());
        starts.sort((one, other) -> Boolean.compare(smooth.contains(one), smooth.contains(other)));
        List<WallLine> lines = new ArrayList<>();
        for (int start : starts) {
            List<Integer> path = new ArrayList<>(List.of(start));
            for (Integer at = next.remove(start); at != null; at = smooth.contains(at) ? next.remove(at) : null) {
                path.add(at);
            }
            if (path.size() > 2) {
                // A loop with one corner, such as an aerofoil, must not be followed through it.
                lines.add(new WallLine(flow, smooth.contains(start) ? path : path.subList(0, lastOf(path))));
            }
        }
        return lines;
    }

    private static int lastOf(List<Integer> path) {
        return path.size() - (path.get(0).equals(path.get(path.size() - 1)) ? 1 : 0);
    }

    private static boolean isSmooth(SimplexMesh mesh, int from, Map<Integer, Integer> next) {
        int middle = next.getOrDefault(from, from), to = next.getOrDefault(middle, middle);
        double[] before = step(mesh, from, middle), after = step(mesh, middle, to);
        return Vectors.dot(before, after) > CORNER * Vectors.norm(before) * Vectors.norm(after);
    }

    private static double[] step(SimplexMesh mesh, int from, int to) {
        double[] x = mesh.coordinates();
        return new double[] {x[2 * to] - x[2 * from], x[2 * to + 1] - x[2 * from + 1]};
    }

    boolean isClosed() {
        return isClosed;
    }

    /** The stations are the vertices, without the two ends of a line that has any. */
    int stationCount() {
        return vertices.length - (isClosed ? 1 : 2);
    }

    /** Stations count on round a loop. */
    double[] point(int station) {
        return Vectors.gather(flow.mesh().coordinates(), 2, new int[] {vertex(station)});
    }

    /** Of wall, around a station. */
    double length(int station) {
        return Vectors.norm(step(flow.mesh(), vertex(station - 1), vertex(station + 1))) / 2;
    }

    /**
     * Forward velocity over distance from the wall, fitted as a linear function to the vertices within two edges and taken
     * at the wall. The nearest cell alone would be of first order, and an eddy's thin tip magnifies that error.
     */
    double shear(int station) {
        int centre = vertex(station);
        double[] tangent = step(flow.mesh(), vertex(station - 1), vertex(station + 1));
        Vectors.scale(1 / Vectors.norm(tangent), tangent);
        int[] near = neighbours(centre).flatMap(this::neighbours).distinct().toArray();
        double height = IntStream.of(near)
                .mapToDouble(one -> distance(one, station))
                .max()
                .orElse(0);
        int[] inside = IntStream.of(near)
                .filter(one -> distance(one, station) > ON_WALL * height)
                .toArray();
        double[] ones = new double[inside.length], across = ones.clone(), along = ones.clone(), rates = ones.clone();
        Arrays.fill(ones, 1);
        for (int at = 0; at < inside.length; at++) {
            across[at] = distance(inside[at], station) / height;
            along[at] = Vectors.dot(step(flow.mesh(), centre, inside[at]), tangent) / (2 * length(station));
            rates[at] = Vectors.dot(flow.velocity(), 2 * inside[at], tangent, 0, 2) / (across[at] * height);
        }
        var fit = new NestedFit(ones);
        List.of(ones, across, along).forEach(function -> fit.add(function, NEGLIGIBLE));
        return Vectors.dot(fit.weightsOf(new double[] {1, 0, 0}), rates);
    }

    private int vertex(int station) {
        return vertices[
                isClosed
                        ? Math.floorMod(station, stationCount())
                        : Math.max(0, Math.min(vertices.length - 1, station + 1))];
    }

    private IntStream neighbours(int vertex) {
        Adjacency edges = flow.mesh().vertexToVertices();
        return IntStream.range(edges.start(vertex), edges.end(vertex)).map(edges::target);
    }

    private double distance(int other, int station) {
        double least = Double.POSITIVE_INFINITY;
        for (int from = station - REACH; from < station + REACH; from++) {
            double[] segment = step(flow.mesh(), vertex(from), vertex(from + 1)),
                    way = step(flow.mesh(), vertex(from), other);
            double squared = Vectors.dot(segment, segment);
            if (squared > 0) {
                Vectors.addScaled(-Math.max(0, Math.min(1, Vectors.dot(way, segment) / squared)), segment, way);
                least = Math.min(least, Vectors.norm(way));
            }
        }
        return least;
    }
}
