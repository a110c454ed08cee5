package org.thalweg.fem.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.physics.internal.Condition;

/**
 * The level of the pressure in each connected part of a mesh. In a part with an opening, pressures are computed relative
 * to one of the opening's, so that a high ambient pressure costs no digits. A closed part has its pressure pinned at one
 * vertex during the solve, and shifted to zero mean afterwards.
 */
public final class PressureLevels {
    private final int[] vertexToPart;
    private final List<Integer> partToFirstVertex = new ArrayList<>();
    private final boolean[] open;
    private final double[] ambient;

    /** Also {@linkplain VelocityConstraints#balance balances} the prescribed flows of each closed part. */
    public PressureLevels(Seams seams, List<Patch> patches, VelocityConstraints constraints) {
        vertexToPart = new int[seams.pattern().rowCount()];
        findParts(seams);
        open = new boolean[partToFirstVertex.size()];
        ambient = new double[open.length];
        for (Patch patch : patches) {
            if (patch.condition() instanceof Condition.Pressure opening) {
                patch.facets().forEach(facet -> noteOpening(facet, opening, patch.time(), constraints));
            }
        }
        patches.stream()
                .flatMap(patch -> patch.facets().stream())
                .map(facet -> vertexToPart[facet.vertices()[0]])
                .distinct()
                .filter(part -> !open[part])
                .forEach(part -> constraints.balance(vertex -> vertexToPart[vertex] == part));
    }

    /** What to add to the computed pressure at a vertex. */
    public double ambient(int vertex) {
        return ambient[vertexToPart[vertex]];
    }

    public boolean isPinned(int vertex) {
        return !open[vertexToPart[vertex]] && partToFirstVertex.get(vertexToPart[vertex]) == vertex;
    }

    /** For each vertex of a closed part, the ratio of the two fields' sums over that part; zero elsewhere. */
    public double[] ratioOverClosedParts(double[] numerator, double[] denominator) {
        double[] above = new double[open.length], below = new double[open.length];
        for (int vertex = 0; vertex < vertexToPart.length; vertex++) {
            above[vertexToPart[vertex]] += numerator[vertex];
            below[vertexToPart[vertex]] += denominator[vertex];
        }
        double[] ratio = new double[vertexToPart.length];
        for (int vertex = 0; vertex < ratio.length; vertex++) {
            int part = vertexToPart[vertex];
            ratio[vertex] = open[part] ? 0 : above[part] / below[part];
        }
        return ratio;
    }

    private void noteOpening(Facet facet, Condition.Pressure opening, double time, VelocityConstraints constraints) {
        for (int corner = 0; corner < facet.vertices().length; corner++) {
            int vertex = facet.vertices()[corner], part = vertexToPart[vertex];
            if (!open[part] && !constraints.isPrescribed(vertex)) {
                open[part] = true;
                ambient[part] = opening.pressure().at(facet.point(corner), time);
            }
        }
    }

    private void findParts(Seams seams) {
        Adjacency neighbours = seams.pattern();
        Arrays.fill(vertexToPart, -1);
        int[] stack = new int[vertexToPart.length];
        for (int seed = 0; seed < stack.length; seed++) {
            if (vertexToPart[seed] >= 0 || seams.isImage(seed)) {
                continue;
            }
            int part = partToFirstVertex.size(), height = 0;
            partToFirstVertex.add(seed);
            vertexToPart[seed] = part;
            stack[height++] = seed;
            while (height > 0) {
                int vertex = stack[--height];
                for (int at = neighbours.start(vertex); at < neighbours.end(vertex); at++) {
                    int other = seams.original(neighbours.target(at));
                    if (vertexToPart[other] < 0) {
                        vertexToPart[other] = part;
                        stack[height++] = other;
                    }
                }
            }
        }
        for (int image : seams.images()) {
            vertexToPart[image] = vertexToPart[seams.original(image)];
        }
    }
}
