package org.thalweg.adapt.internal.remesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.DistortedBox;
import org.thalweg.adapt.internal.levelset.LevelSetCut;
import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.mesh.internal.SimplexMesh;

/** Tetrahedral meshes, metrics and measures for the tests. */
final class Solids {
    static final int INSIDE = 1, OUTSIDE = 2;

    private Solids() {}

    static MetricFunction sizes(double x, double y, double z) {
        double[] tensor = {1 / (x * x), 0, 1 / (y * y), 0, 0, 1 / (z * z)};
        return () -> (points, at, out, outAt) -> System.arraycopy(tensor, 0, out, outAt, 6);
    }

    /** Of unit radius and length along z, with four times as many sides as bricks across. */
    static SimplexMesh cylinder(int bricks, int layers) {
        SimplexMesh box = DistortedBox.regular(bricks, bricks, layers);
        double[] x = box.coordinates().clone();
        for (int at = 0; at < x.length; at += 3) {
            double u = 2 * x[at] - 1, v = 2 * x[at + 1] - 1, ring = Math.max(Math.abs(u), Math.abs(v));
            double scale = ring == 0 ? 0 : ring / Math.hypot(u, v);
            x[at] = u * scale;
            x[at + 1] = v * scale;
        }
        return box.withCoordinates(x);
    }

    /** As a design is cut: the wall is a mere border between two labels, and any earlier one is forgotten. */
    static SimplexMesh cut(SimplexMesh mesh, double[] levelSet) {
        var cut = LevelSetCut.along(mesh.withLabels(3, new int[mesh.cellCount()]), levelSet, cell -> true, 99);
        int[] labels = new int[cut.meshWithoutInterface().cellCount()];
        Arrays.setAll(labels, cell -> cut.isInside(cell) ? INSIDE : OUTSIDE);
        return cut.meshWithoutInterface().withLabels(3, labels);
    }

    static double volume(SimplexMesh mesh, int label) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cells().labels()[cell] == label)
                .mapToDouble(mesh::cellMeasure)
                .sum();
    }

    static double area(SimplexMesh mesh, int label) {
        return IntStream.range(0, mesh.facetCount())
                .filter(facet -> mesh.facets().labels()[facet] == label)
                .mapToDouble(facet -> mesh.fillFacetNormal(facet, new double[3]))
                .sum();
    }

    /** Vertices less edges plus triangles less cells, of the cells with a label. */
    static int eulerNumber(SimplexMesh mesh, int label) {
        Set<List<Integer>> simplices = new HashSet<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int subset = 1; subset < 16 && mesh.cells().labels()[cell] == label; subset++) {
                List<Integer> corners = new ArrayList<>();
                for (int corner = 0; corner < 4; corner++) {
                    if ((subset >> corner & 1) == 1) {
                        corners.add(mesh.cellToVertices()[4 * cell + corner]);
                    }
                }
                corners.sort(null);
                simplices.add(corners);
            }
        }
        return simplices.stream()
                .mapToInt(corners -> corners.size() % 2 == 1 ? 1 : -1)
                .sum();
    }

    /** The vertices that have cells of both labels. */
    static int[] wall(SimplexMesh mesh) {
        int[] seen = new int[mesh.vertexCount()];
        for (int corner = 0; corner < 4 * mesh.cellCount(); corner++) {
            seen[mesh.cellToVertices()[corner]] |= mesh.cells().labels()[corner / 4];
        }
        return IntStream.range(0, seen.length)
                .filter(vertex -> seen[vertex] == (INSIDE | OUTSIDE))
                .toArray();
    }
}
