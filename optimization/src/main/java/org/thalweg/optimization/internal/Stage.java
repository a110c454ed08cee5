package org.thalweg.optimization.internal;

import org.thalweg.optimization.internal.shape.DesignSpace;

/**
 * One level of a run. A run starts on a coarse mesh in slow flow, where the shape is found quickly and no eddy hides it.
 * Then the inertia grows to its true value, then the least widths come into force, and then the mesh grows to its budget.
 *
 * @param refinements how many times the mesh is still to be refined
 * @param inertia the share of the fluid's density that is in use
 * @param sizesWaived whether least widths are set aside for now, because they would keep channels from closing and merging. Never for cooling, where all would then grow too fine
 */
public record Stage(int finalNodes, int refinements, double inertia, boolean sizesWaived) {
    /** Enough nodes to resolve the channel from one port. */
    private static final int COARSEST_PER_PORT = 700;

    /** The Reynolds number up to which a jet from a port hardly separates. */
    private static final double SLOW = 8;

    private static final double CREEPING = 1e-12;
    private static final double INERTIA_GROWTH = 3;

    /** The discretisation error, and with it the noise from remeshing, falls as the square of the cell size: as these over nodes^(2/dim). */
    private static final double NOISE_2D = 2, NOISE_3D = 0.5;

    /** A stage with too little inertia only has to bring the shape near. */
    private static final double ROUGH_GAIN = 0.03;

    private static final double ROUGH_MISS = 1e-2;

    /** The coarsest mesh, in creeping flow. */
    static Stage creeping(DesignProblem problem, DesignSpace space) {
        Effort effort = problem.effort();
        int refinements = 0;
        while (effort.nodes() >> (2 * refinements + 2)
                >= effort.startNodes().orElse(space.nodesForPorts(COARSEST_PER_PORT))) {
            refinements++;
        }
        return new Stage(
                effort.nodes(),
                refinements,
                CREEPING,
                problem.fabrication().limitsSizes() && !problem.objective().dependsOnHeat());
    }

    /** The first stage for a flow whose true Reynolds number is given. */
    Stage slowed(double reynolds) {
        double share = 1;
        while (share * reynolds > SLOW) {
            share /= INERTIA_GROWTH;
        }
        return withInertia(share);
    }

    Stage next() {
        if (!hasFullInertia()) {
            return withInertia(inertia * INERTIA_GROWTH > 0.9 ? 1 : inertia * INERTIA_GROWTH);
        }
        return new Stage(finalNodes, sizesWaived ? refinements : refinements - 1, 1, false);
    }

    public Stage withInertia(double share) {
        return new Stage(finalNodes, refinements, share, sizesWaived);
    }

    /** The user's problem on this stage's mesh. */
    public Stage trueProblem() {
        return new Stage(finalNodes, refinements, 1, false);
    }

    public boolean hasFullInertia() {
        return inertia == 1;
    }

    /** Whether this is the user's problem, on whatever mesh. */
    public boolean isTrueProblem() {
        return hasFullInertia() && !sizesWaived;
    }

    /** Whether a design of this stage that fails its constraints by so much is a rough answer to the user's problem. */
    public boolean isFeasible(double violation) {
        return isTrueProblem() && violation < ROUGH_MISS;
    }

    public boolean isLast() {
        return refinements == 0 && isTrueProblem();
    }

    public int nodes() {
        return finalNodes >> (2 * refinements);
    }

    /** The relative change of the objective that this mesh can tell from noise. */
    double resolution(int dim) {
        return dim == 2 ? NOISE_2D / nodes() : NOISE_3D / StrictMath.pow(nodes(), 2.0 / dim);
    }

    /** The smallest relative gain that is worth another step in this stage. */
    double gainTolerance(int dim) {
        return hasFullInertia() ? resolution(dim) : Math.max(ROUGH_GAIN, resolution(dim));
    }

    /** The relative miss of a constraint that counts as met. */
    double missTolerance() {
        return isLast() ? 3e-4 : ROUGH_MISS;
    }
}
