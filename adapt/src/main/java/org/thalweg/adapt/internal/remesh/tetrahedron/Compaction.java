package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/** Numbers the vertices in use breadth first and the cells as they turn up, so that neighbours are close in memory. */
final class Compaction {
    private final WorkingMesh mesh;
    private final IntList order = new IntList();
    private final int[] vertexToNew;

    Compaction(WorkingMesh mesh) {
        this.mesh = mesh;
        vertexToNew = new int[mesh.vertices().count()];
        Arrays.fill(vertexToNew, NONE);
        var star = new Star(mesh);
        for (int seed = 0, head = 0; seed < vertexToNew.length; seed++) {
            if (mesh.isInUse(seed)) {
                number(seed);
            }
            for (; head < order.size(); head++) {
                star.gather(order.get(head));
                for (int i = 0; i < star.neighbourCount(); i++) {
                    number(star.neighbour(i));
                }
            }
        }
    }

    private void number(int vertex) {
        if (vertexToNew[vertex] == NONE) {
            vertexToNew[vertex] = order.size();
            order.add(vertex);
        }
    }

    /** The finished mesh, with the labelled points and the groups of the one it was made from. */
    SimplexMesh toMesh(SimplexMesh original) {
        double[] coordinates = new double[3 * order.size()];
        for (int vertex = 0; vertex < order.size(); vertex++) {
            mesh.vertices().point(order.get(vertex)).store(coordinates, 3 * vertex);
        }
        Surfaces surfaces = mesh.surfaces();
        Simplices cells =
                labelled(mesh.cells(), cell -> OptionalInt.of(mesh.cells().label(cell)));
        Simplices facets =
                labelled(mesh.triangles(), triangle -> surfaces.sheet(triangle).label());
        Simplices ridges =
                labelled(mesh.segments(), segment -> surfaces.ridge(segment).label());
        return SimplexMesh.of(coordinates, cells, List.of(points(original), ridges, facets), original.groups());
    }

    /** The elements that have a label. */
    private Simplices labelled(Elements elements, IntFunction<OptionalInt> labelOf) {
        IntList vertices = new IntList(), labels = new IntList();
        boolean[] taken = new boolean[elements.count()];
        for (int at = 0; at < order.size(); at++) {
            for (int i = 0; i < elements.degree(order.get(at)); i++) {
                int element = elements.at(order.get(at), i);
                OptionalInt label = taken[element] ? OptionalInt.empty() : labelOf.apply(element);
                taken[element] = true;
                if (label.isPresent()) {
                    labels.add(label.getAsInt());
                    for (int corner = 0; corner < elements.corners(); corner++) {
                        vertices.add(vertexToNew[elements.vertex(element, corner)]);
                    }
                }
            }
        }
        return new Simplices(elements.corners() - 1, vertices.drain(), labels.drain());
    }

    /** A labelled point that no cell uses, such as the centre of an arc, is dropped. */
    private Simplices points(SimplexMesh original) {
        Simplices points = original.elements(0);
        int[] used = IntStream.range(0, points.count())
                .filter(point -> vertexToNew[points.vertices()[point]] != NONE)
                .toArray();
        return points.select(used, vertexToNew);
    }
}
