package org.thalweg.optimization.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.mesh.internal.SimplexMesh;

/** Closes the places where fluid meets fluid in a single point, which no flow passes and no CAD program accepts. */
final class Pinches {
    private final SimplexMesh mesh;
    private final int[] labels;

    private Pinches(SimplexMesh mesh) {
        this.mesh = mesh;
        this.labels = mesh.cells().labels().clone();
    }

    /** Around each pinched vertex, the largest fan of fluid cells stays and the others turn solid. */
    static SimplexMesh closed(SimplexMesh mesh) {
        var pinches = new Pinches(mesh);
        for (boolean changed = true; changed; ) {
            changed = false;
            boolean[] inSolid =
                    DesignSpace.verticesOf(mesh.withLabels(mesh.dim(), pinches.labels), DesignSpace::isSolid);
            for (int vertex = 0; vertex < inSolid.length; vertex++) {
                changed |= inSolid[vertex] && pinches.close(vertex);
            }
        }
        return mesh.withLabels(mesh.dim(), pinches.labels);
    }

    private boolean close(int vertex) {
        List<List<Integer>> fans = fans(vertex);
        fans.sort(Comparator.comparingDouble(this::worth).reversed());
        boolean changed = false;
        for (int fan = 1; fan < fans.size(); fan++) {
            for (int cell : fans.get(fan)) {
                if (labels[cell] == DesignSpace.FLUID) {
                    labels[cell] = DesignSpace.SOLID;
                    changed = true;
                }
            }
        }
        return changed;
    }

    private double worth(List<Integer> fan) {
        return fan.stream()
                .mapToDouble(
                        cell -> labels[cell] == DesignSpace.KEPT ? Double.POSITIVE_INFINITY : mesh.cellMeasure(cell))
                .sum();
    }

    /** The fluid cells around a vertex, in groups that are joined by their sides. */
    private List<List<Integer>> fans(int vertex) {
        Adjacency vertexToCells = mesh.vertexToCells();
        List<Integer> left = new ArrayList<>();
        for (int i = vertexToCells.start(vertex); i < vertexToCells.end(vertex); i++) {
            if (!DesignSpace.isSolid(labels[vertexToCells.target(i)])) {
                left.add(vertexToCells.target(i));
            }
        }
        int corners = mesh.dim() + 1;
        List<List<Integer>> fans = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> fan = new ArrayList<>(List.of(left.remove(left.size() - 1)));
            for (int at = 0; at < fan.size(); at++) {
                for (int corner = 0; corner < corners; corner++) {
                    Integer neighbour = mesh.cellNeighbours()[fan.get(at) * corners + corner];
                    if (left.remove(neighbour)) {
                        fan.add(neighbour);
                    }
                }
            }
            fans.add(fan);
        }
        return fans;
    }
}
