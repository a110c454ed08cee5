package org.thalweg.optimization.internal.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;

/** Which bodies of fluid reach which ports. Cells are flooded on flat arrays; the graph has a node per body and port. */
final class Network {
    private sealed interface Node {}

    private record Body(int number) implements Node {}

    private record Port(Boundary boundary) implements Node {}

    private final SimplexMesh mesh;
    private final int[] bodyOfCell;
    private final List<Set<Node>> systems;
    private final int bodyCount;

    Network(SimplexMesh mesh, DesignSpace space) {
        this.mesh = mesh;
        this.bodyOfCell =
                Bodies.of(mesh, cell -> !DesignSpace.isSolid(mesh.cells().labels()[cell]));
        this.bodyCount = Arrays.stream(bodyOfCell).max().orElse(-1) + 1;
        Graph<Node, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        space.ports().forEach(port -> graph.addVertex(new Port(port)));
        for (int body = 0; body < bodyCount; body++) {
            graph.addVertex(new Body(body));
        }
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int body = bodyOfCell[mesh.cellOfFacet(facet)];
            if (body >= 0) {
                space.portOf(mesh.facets().labels()[facet])
                        .ifPresent(port -> Graphs.addEdgeWithVertices(graph, new Body(body), new Port(port)));
            }
        }
        this.systems = new ConnectivityInspector<>(graph).connectedSets();
    }

    /** The bodies that hold some of the design's own fluid. */
    int designedBodyCount() {
        var designed = new BitSet(bodyCount);
        for (int cell = 0; cell < bodyOfCell.length; cell++) {
            if (mesh.cells().labels()[cell] == DesignSpace.FLUID) {
                designed.set(bodyOfCell[cell]);
            }
        }
        return designed.cardinality();
    }

    /** Whether some fluid reaches no port. */
    boolean hasPocket() {
        return systems.stream().anyMatch(system -> portsOf(system).isEmpty());
    }

    int bodyCount() {
        return bodyCount;
    }

    /** Negative for a solid cell. */
    int bodyOf(int cell) {
        return bodyOfCell[cell];
    }

    /** The ports in groups that the fluid joins, each group and the list of them in the order of their names. */
    List<List<Boundary>> joinedPorts() {
        return systems.stream()
                .map(Network::portsOf)
                .filter(ports -> !ports.isEmpty())
                .sorted(Comparator.comparing(ports -> ports.get(0).name()))
                .toList();
    }

    private static List<Boundary> portsOf(Set<Node> system) {
        return system.stream()
                .flatMap(node -> node instanceof Port port ? Stream.of(port.boundary()) : Stream.empty())
                .sorted(Comparator.comparing(Boundary::name))
                .toList();
    }

    /** The cell labels, with the design's fluid made solid wherever it reaches no inlet. */
    int[] labelsWithoutPockets() {
        boolean[] pocket = new boolean[bodyCount];
        for (Set<Node> system : systems) {
            boolean isFed = portsOf(system).stream().anyMatch(port -> port.role() == Boundary.Role.INLET);
            for (Node node : system) {
                if (node instanceof Body body) {
                    pocket[body.number()] = !isFed;
                }
            }
        }
        int[] labels = mesh.cells().labels().clone();
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] == DesignSpace.FLUID && pocket[bodyOfCell[cell]]) {
                labels[cell] = DesignSpace.SOLID;
            }
        }
        return labels;
    }

    /** A port that has to carry flow but reaches no port of the other kind. A free outlet may be left dry. */
    Optional<Boundary> cutOffPort() {
        return joinedPorts().stream()
                .filter(ports -> ports.stream().map(Boundary::role).distinct().count() == 1)
                .flatMap(List::stream)
                .filter(port -> port.role() == Boundary.Role.INLET || !(port.condition() instanceof Condition.Pressure))
                .findFirst();
    }
}
