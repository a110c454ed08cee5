package org.thalweg.mesh.internal.io.gmsh;

import org.thalweg.mesh.internal.io.element.ElementMeshBuilder;

/** Tells a whole mesh, partitioned or not, from one part of a mesh that was saved as a file for each partition. */
final class Partitions {
    private static final String JOIN =
            "save it in one file, with Mesh.PartitionSplitMeshFiles = 0 and without -part_split";

    private int dimension = -1;
    private int only;
    private boolean several;
    private boolean othersExist;

    /** Elements of a dimension lie in a partition, counted from 1. */
    void found(int dimension, int partition) {
        if (dimension > this.dimension) {
            this.dimension = dimension;
            only = partition;
            several = false;
        }
        several |= dimension == this.dimension && partition != only;
    }

    /** The file shows that the mesh has more than one partition. */
    void expectSeveral() {
        othersExist = true;
    }

    /** Solving on one part would put a wall along the cut. */
    void report(ElementMeshBuilder builder) {
        if (several || only < 1) {
            return;
        }
        if (othersExist || only > 1) {
            builder.obstruct("the file holds only part " + only + " of a partitioned mesh", JOIN);
        } else {
            builder.note("all cells are in partition 1; if the mesh has further parts in other files, " + JOIN);
        }
    }
}
