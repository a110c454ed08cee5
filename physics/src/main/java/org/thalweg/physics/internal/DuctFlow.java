package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;

/**
 * Developed flow along a straight duct: {@code -laplace(w) + damping w = 1} on its cross-section, by quadratic elements,
 * scaled to carry a flow rate of 1. The speed vanishes on facets labelled {@link #WALL}, and is mirrored in the others.
 */
final class DuctFlow {
    static final int WALL = 1;

    /** A coarser section is divided first. Two triangles then give a square duct's peak speed to four digits. */
    private static final int FEWEST_CELLS = 500;

    /** Of a cell: its corners, and then the middles of the sides opposite them. */
    private static final int NODES = 6;

    private final Nodes nodes;
    private final PointLocator locator;
    private final double[] speeds;

    /** Takes a connected section with at least one wall. */
    DuctFlow(SimplexMesh section, double damping) {
        Nodes fine = new Nodes(section);
        while (fine.mesh.cellCount() < FEWEST_CELLS) {
            fine = new Nodes(fine.quartered());
        }
        nodes = fine;
        locator = new PointLocator(nodes.mesh);
        speeds = solve(nodes, damping);
    }

    /** Outside the section, it is that of the nearest point. */
    double speedAt(double x, double y) {
        Nearest found = locator.newQuery();
        locator.findNearest(new double[] {x, y}, 0, found);
        double[] weights = found.weights();
        double speed = 0;
        for (int corner = 0, at = NODES * found.element(); corner < 3; corner++, at++) {
            speed += speeds[nodes.ofCells[at]] * weights[corner] * (2 * weights[corner] - 1)
                    + speeds[nodes.ofCells[at + 3]] * 4 * weights[(corner + 1) % 3] * weights[(corner + 2) % 3];
        }
        return speed;
    }

    private static double[] solve(Nodes nodes, double damping) {
        SimplexMesh mesh = nodes.mesh;
        var matrix = new BlockMatrix(nodes.pattern(), 1, Workers.SERIAL);
        double[] load = new double[nodes.count], gradients = new double[6], local = new double[NODES * NODES];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double weight = mesh.fillShapeGradients(cell, gradients) / 3;
            Arrays.fill(local, 0);
            // The middles of the sides integrate quadratics exactly.
            for (int side = 0; side < 3; side++) {
                addStiffness(side, gradients, weight, local);
                local[(3 + side) * (NODES + 1)] += damping * weight;
                load[nodes.ofCells[NODES * cell + 3 + side]] += weight;
            }
            matrix.addLocal(nodes.ofCells, NODES * cell, NODES, local);
        }
        boolean[] onWall = nodes.onWalls();
        Arrays.setAll(load, node -> onWall[node] ? 0 : load[node]);
        matrix.fixUnknowns(onWall);
        double[] speeds = new double[nodes.count];
        SparseLu.factor(matrix, SymbolicAnalysis.of(matrix.pattern()), Workers.SERIAL)
                .apply(load, speeds);
        Vectors.scale(1 / Vectors.dot(load, speeds), speeds);
        return speeds;
    }

    /** At the middle of one side, given the gradients of the linear shape functions. */
    private static void addStiffness(int side, double[] linear, double weight, double[] local) {
        double[] weights = {0.5, 0.5, 0.5}, quadratic = new double[2 * NODES];
        weights[side] = 0;
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3, last = (corner + 2) % 3;
            for (int axis = 0; axis < 2; axis++) {
                quadratic[2 * corner + axis] = (4 * weights[corner] - 1) * linear[2 * corner + axis];
                quadratic[2 * (3 + corner) + axis] =
                        4 * (weights[next] * linear[2 * last + axis] + weights[last] * linear[2 * next + axis]);
            }
        }
        for (int entry = 0; entry < local.length; entry++) {
            local[entry] += weight * Vectors.dot(quadratic, 2 * (entry / NODES), quadratic, 2 * (entry % NODES), 2);
        }
    }

    /** The vertices of a mesh of triangles, and after them the middles of its edges. */
    private static final class Nodes {
        private static final int[] QUARTERS = {0, 5, 4, 1, 3, 5, 2, 4, 3, 3, 4, 5};

        final SimplexMesh mesh;
        final int count;
        final int[] ofCells;
        private final Adjacency edges;
        private final int[] middles;

        Nodes(SimplexMesh mesh) {
            this.mesh = mesh;
            edges = mesh.vertexToVertices();
            middles = new int[edges.targets().length];
            int next = mesh.vertexCount();
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                for (int edge = edges.start(vertex); edge < edges.end(vertex); edge++) {
                    middles[edge] = edges.target(edge) > vertex ? next++ : vertex;
                }
            }
            count = next;
            int[] corners = mesh.cellToVertices();
            ofCells = new int[2 * corners.length];
            for (int at = 0; at < corners.length; at++) {
                int first = at - at % 3;
                ofCells[first + at] = corners[at];
                ofCells[first + at + 3] = middleOf(corners[first + (at + 1) % 3], corners[first + (at + 2) % 3]);
            }
        }

        private int middleOf(int one, int other) {
            return middles[edges.indexOf(Math.min(one, other), Math.max(one, other))];
        }

        /** Both halves of each facet of a wall. */
        private int[] wallHalves() {
            var halves = new IntList();
            int[] ends = mesh.facets().vertices();
            for (int facet = 0; facet < mesh.facetCount(); facet++) {
                if (mesh.facets().labels()[facet] == WALL) {
                    int from = ends[2 * facet], to = ends[2 * facet + 1], middle = middleOf(from, to);
                    IntStream.of(from, middle, middle, to).forEach(halves::add);
                }
            }
            return halves.toArray();
        }

        boolean[] onWalls() {
            boolean[] onWall = new boolean[count];
            Arrays.stream(wallHalves()).forEach(node -> onWall[node] = true);
            return onWall;
        }

        /** Which nodes share a cell. */
        Adjacency pattern() {
            Adjacency nodeToCells = Adjacency.inverting(ofCells, NODES, count);
            int[] offsets = new int[count + 1];
            var targets = new IntList();
            for (int node = 0; node < count; node++) {
                Arrays.stream(nodeToCells.targets(), nodeToCells.start(node), nodeToCells.end(node))
                        .flatMap(cell -> Arrays.stream(ofCells, NODES * cell, NODES * (cell + 1)))
                        .sorted()
                        .distinct()
                        .forEach(targets::add);
                offsets[node + 1] = targets.size();
            }
            return new Adjacency(offsets, targets.toArray());
        }

        SimplexMesh quartered() {
            double[] x = Arrays.copyOf(mesh.coordinates(), 2 * count);
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                for (int edge = edges.start(vertex); edge < edges.end(vertex); edge++) {
                    for (int axis = 0; axis < 2 && edges.target(edge) > vertex; axis++) {
                        x[2 * middles[edge] + axis] = (x[2 * vertex + axis] + x[2 * edges.target(edge) + axis]) / 2;
                    }
                }
            }
            int[] corners = new int[QUARTERS.length * mesh.cellCount()], halves = wallHalves();
            Arrays.setAll(corners, at -> ofCells[NODES * (at / QUARTERS.length) + QUARTERS[at % QUARTERS.length]]);
            int[] labels = new int[halves.length / 2];
            Arrays.fill(labels, WALL);
            return SimplexMesh.of(
                    x,
                    new Simplices(2, corners, new int[corners.length / 3]),
                    List.of(new Simplices(1, halves, labels)),
                    List.of());
        }
    }
}
