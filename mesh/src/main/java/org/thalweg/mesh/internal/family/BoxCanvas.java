package org.thalweg.mesh.internal.family;

import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;

/** Stretches a lattice over a box, and collects the mesh. */
final class BoxCanvas implements Canvas {
    private static final int CELL_LABEL = 1;

    private final Lattice lattice;
    private final double[] min;
    private final double[] max;
    private final double[] position; // scratch
    private final PolyMeshBuilder builder;

    BoxCanvas(Lattice lattice, double[] min, double[] max) {
        this.lattice = lattice;
        this.min = min;
        this.max = max;
        this.position = new double[lattice.dim()];
        this.builder = new PolyMeshBuilder(lattice.dim());
    }

    @Override
    public int addVertex(double[] point) {
        for (int axis = 0; axis < position.length; axis++) {
            double share = point[axis] / lattice.bricks(axis);
            position[axis] = share == 1 ? max[axis] : min[axis] + share * (max[axis] - min[axis]);
        }
        return builder.addVertex(position);
    }

    @Override
    public void addCell(int[]... rings) {
        if (lattice.dim() == 2) {
            builder.addPolygon(CELL_LABEL, rings[0]);
        } else {
            builder.addPolyhedron(CELL_LABEL, rings);
        }
    }

    PolyMesh mesh() {
        return builder.build().withBoxSides();
    }
}
