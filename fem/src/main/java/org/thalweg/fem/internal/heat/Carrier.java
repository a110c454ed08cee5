package org.thalweg.fem.internal.heat;

import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FluidPart;

/**
 * The velocity that carries heat: the linear field, plus in each cell the drift of the flow's unresolved scales. Only their sum
 * is free of divergence against linear test functions, so only with both is an even temperature kept and no heat lost.
 */
public final class Carrier {
    /** {@code [vertex * dim + axis]} on the whole mesh. */
    final double[] velocity;

    /** {@code [cell * dim + axis]} on the whole mesh. */
    final double[] drift;

    private final FluidPart<SimplexMesh> part;

    /** Takes both on the fluid's mesh. */
    public Carrier(FluidPart<SimplexMesh> part, double[] velocity, double[] drift) {
        int dim = part.whole().dim();
        this.part = part;
        this.velocity = part.spread(velocity, dim);
        this.drift = part.spreadOverCells(drift, dim);
    }

    FluidPart<SimplexMesh> part() {
        return part;
    }
}
