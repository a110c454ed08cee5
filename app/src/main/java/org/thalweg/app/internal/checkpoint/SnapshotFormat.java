package org.thalweg.app.internal.checkpoint;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.optimization.internal.Iteration;
import org.thalweg.optimization.internal.Snapshot;
import org.thalweg.optimization.internal.Stage;

/** The content of a descent's checkpoint: the values below, in the order in which they are put. */
final class SnapshotFormat {
    private SnapshotFormat() {}

    static void encode(Snapshot snapshot, Encoder out) {
        Stage stage = snapshot.stage();
        out.whole(stage.finalNodes())
                .whole(stage.refinements())
                .real(stage.inertia())
                .flag(stage.sizesWaived());
        encode(snapshot.mesh(), out);
        out.reals(snapshot.guess().velocity())
                .reals(snapshot.guess().pressure())
                .list(snapshot.multipliers(), out::real)
                .real(snapshot.trustedCells())
                .whole(snapshot.attempts())
                .whole(snapshot.failures())
                .list(snapshot.history(), row -> encode(row, out));
    }

    private static void encode(SimplexMesh mesh, Encoder out) {
        List<Simplices> byDimension =
                IntStream.rangeClosed(0, mesh.dim()).mapToObj(mesh::elements).toList();
        out.reals(mesh.coordinates())
                .list(
                        byDimension,
                        elements -> out.whole(elements.dimension())
                                .wholes(elements.vertices())
                                .wholes(elements.labels()))
                .list(
                        mesh.groups(),
                        group -> out.text(group.name())
                                .whole(group.tag())
                                .whole(group.dimension())
                                .list(new TreeSet<>(group.labels()), out::whole));
    }

    private static void encode(Iteration row, Encoder out) {
        out.whole(row.number())
                .real(row.objective())
                .real(row.fluidFraction())
                .whole(row.nodes())
                .real(row.step())
                .flag(row.accepted())
                .real(row.inertia())
                .flag(row.feasible())
                .whole(row.descent());
    }

    static Snapshot decode(Decoder in) {
        return new Snapshot(
                new Stage(in.whole(), in.whole(), in.real(), in.flag()),
                decodeMesh(in),
                new Snapshot.Guess(in.reals(), in.reals()),
                in.list(in::real),
                in.real(),
                in.whole(),
                in.whole(),
                in.list(() -> decodeRow(in)));
    }

    private static SimplexMesh decodeMesh(Decoder in) {
        double[] coordinates = in.reals();
        List<Simplices> byDimension = in.list(() -> new Simplices(in.whole(), in.wholes(), in.wholes()));
        List<Group> groups =
                in.list(() -> new Group(in.text(), in.whole(), in.whole(), Set.copyOf(in.list(in::whole))));
        int dim = byDimension.size() - 1;
        if (dim < 2
                || dim > 3
                || coordinates.length % dim != 0
                || !Arrays.stream(coordinates).allMatch(Double::isFinite)
                || !IntStream.rangeClosed(0, dim)
                        .allMatch(each -> fits(byDimension.get(each), each, coordinates.length / dim))) {
            throw new IllegalArgumentException("the arrays make no mesh");
        }
        return SimplexMesh.of(coordinates, byDimension.get(dim), byDimension.subList(0, dim), groups);
    }

    /** A mesh trusts its maker for this. */
    private static boolean fits(Simplices elements, int dimension, int vertexCount) {
        return elements.dimension() == dimension
                && Arrays.stream(elements.vertices()).allMatch(vertex -> vertex >= 0 && vertex < vertexCount);
    }

    private static Iteration decodeRow(Decoder in) {
        return new Iteration(
                in.whole(), in.real(), in.real(), in.whole(), in.real(), in.flag(), in.real(), in.flag(), in.whole());
    }
}
