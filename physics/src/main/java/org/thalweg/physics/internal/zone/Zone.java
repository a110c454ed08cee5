package org.thalweg.physics.internal.zone;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;

/** Where something acts or is measured. {@link Loads} integrates over it. */
public sealed interface Zone {
    Zone EVERYWHERE = new Everywhere();

    record Everywhere() implements Zone {
        @Override
        public Zone fixedIn(SimplexMesh mesh) {
            return this;
        }
    }

    /** The cells that carry any of these labels. */
    record Cells(Set<Integer> labels) implements Zone {
        public Cells {
            labels = Set.copyOf(labels);
        }

        @Override
        public Zone fixedIn(SimplexMesh mesh) {
            return piecesOf(
                    mesh,
                    IntStream.range(0, mesh.cellCount())
                            .filter(cell -> labels.contains(mesh.cells().labels()[cell])));
        }
    }

    /** Pieces that do not overlap, and stay where they are when a mesh changes. */
    record Pieces(List<Convex> pieces) implements Zone {
        public Pieces {
            pieces = List.copyOf(pieces);
        }

        @Override
        public Zone fixedIn(SimplexMesh mesh) {
            return this;
        }
    }

    static Zone box(double[] min, double[] max) {
        return new Pieces(List.of(Convex.box(min, max)));
    }

    static Zone of(Region region) {
        return Hulls.of(region);
    }

    static Zone of(Primitive shape) {
        return Hulls.of(shape);
    }

    /** What a mesh covers. It should have few cells. */
    static Zone coveredBy(SimplexMesh mesh) {
        return piecesOf(mesh, IntStream.range(0, mesh.cellCount()));
    }

    /** The same part of space, for meshes that have lost the labels of this one. */
    Zone fixedIn(SimplexMesh mesh);

    private static Zone piecesOf(SimplexMesh mesh, IntStream cells) {
        return new Pieces(cells.mapToObj(cell -> Convex.cell(mesh, cell)).toList());
    }
}
