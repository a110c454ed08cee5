package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.IntList;

/** The ridges of a skin, joined end to end from corner to corner. */
final class Chains {
    /** A run of like edges, of which one is given. If it is a loop, its first vertex is also its last. */
    record Chain(IntList vertices, int edge, boolean isLoop) {}

    private final Skin skin;
    private final BitSet ridges;
    private final int[] degrees;
    private final int[] vertexToEdges; // two for each
    private final BitSet corners = new BitSet();

    /** Finds the corners that do not depend on the shape: ends, forks, pinches and changes in the edges' signature. */
    Chains(Skin skin, BitSet ridges, IntFunction<Object> signature) {
        this.skin = skin;
        this.ridges = ridges;
        degrees = new int[skin.vertexCount()];
        vertexToEdges = new int[2 * degrees.length];
        ridges.stream().forEach(edge -> {
            for (int which = 0; which < 2; which++) {
                int vertex = skin.end(edge, which);
                vertexToEdges[2 * vertex + degrees[vertex]++ % 2] = edge;
            }
        });
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            if (degrees[vertex] == 2
                    ? !signature.apply(vertexToEdges[2 * vertex]).equals(signature.apply(vertexToEdges[2 * vertex + 1]))
                    : degrees[vertex] > 0) {
                corners.set(vertex);
            }
        }
        pinPinches();
    }

    /** Where surfaces touch in a point, or a curve pierces one. */
    private void pinPinches() {
        int[] fans = skin.fans(new BitSet());
        BitSet seen = new BitSet();
        for (int corner = 0; corner < fans.length; corner++) {
            int vertex = skin.vertex(corner);
            if (fans[corner] == corner) {
                if (seen.get(vertex) || (degrees[vertex] > 0 && skin.sideCount(vertexToEdges[2 * vertex]) == 0)) {
                    corners.set(vertex);
                }
                seen.set(vertex);
            }
        }
    }

    /** For exact vertices: every sharp turn, and the ends of straight runs. */
    void pinCornersOfDrawing() {
        pinWhere(vertex -> turn(vertex) > Creases.SHARP
                || (turn(vertex) > Creases.LEAST_KINK
                        && (isStraight(neighbour(vertex, 0)) || isStraight(neighbour(vertex, 1)))));
    }

    /** For noisy curves: only a sharp turn between two straight runs. */
    void pinCornersOfContour() {
        pinWhere(vertex ->
                turn(vertex) > Creases.SHARP && isStraight(neighbour(vertex, 0)) && isStraight(neighbour(vertex, 1)));
    }

    /** Makes corners of some of the vertices within ridges. */
    void pinWhere(IntPredicate isCorner) {
        IntStream.range(0, degrees.length)
                .filter(vertex -> degrees[vertex] == 2 && isCorner.test(vertex))
                .forEach(corners::set);
    }

    BitSet corners() {
        return corners;
    }

    List<Chain> list() {
        List<Chain> chains = new ArrayList<>();
        BitSet taken = new BitSet();
        ridges.stream().forEach(edge -> {
            for (int which = 0; which < 2; which++) {
                if (!taken.get(edge) && corners.get(skin.end(edge, which))) {
                    chains.add(follow(skin.end(edge, which), edge, taken));
                }
            }
        });
        ridges.stream().forEach(edge -> {
            if (!taken.get(edge)) {
                chains.add(follow(skin.end(edge, 0), edge, taken));
            }
        });
        return chains;
    }

    private Chain follow(int start, int firstEdge, BitSet taken) {
        var path = new IntList();
        path.add(start);
        int vertex = start, edge = firstEdge;
        do {
            taken.set(edge);
            vertex = otherEnd(edge, vertex);
            path.add(vertex);
            edge = vertexToEdges[2 * vertex] + vertexToEdges[2 * vertex + 1] - edge;
        } while (vertex != start && !corners.get(vertex));
        return new Chain(path, firstEdge, !corners.get(start));
    }

    private int otherEnd(int edge, int vertex) {
        return skin.end(edge, 0) + skin.end(edge, 1) - vertex;
    }

    private int neighbour(int vertex, int which) {
        return otherEnd(vertexToEdges[2 * vertex + which], vertex);
    }

    private Vec spoke(int vertex, int which) {
        return skin.point(neighbour(vertex, which)).minus(skin.point(vertex));
    }

    private double turn(int vertex) {
        return spoke(vertex, 0).times(-1).angle(spoke(vertex, 1));
    }

    private boolean isStraight(int vertex) {
        if (degrees[vertex] != 2) {
            return false;
        }
        double shorter = Math.min(spoke(vertex, 0).norm(), spoke(vertex, 1).norm());
        return turn(vertex) * shorter <= skin.point(vertex).roundOff(shorter);
    }
}
