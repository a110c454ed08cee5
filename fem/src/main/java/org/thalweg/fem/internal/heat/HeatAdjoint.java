package org.thalweg.fem.internal.heat;

import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;

/**
 * How a figure of a steady temperature depends on the mesh and on the flow, with the temperature following both. The facets of
 * the outline are taken to stay as they are.
 */
public final class HeatAdjoint {
    private final FluidPart<SimplexMesh> part;
    private final double[] byCoordinates;
    private final double[] byVelocity;
    private final double[] byDrift;

    public HeatAdjoint(NodalHeat solution, HeatFunctional functional) {
        HeatSystem system = solution.system();
        HeatEquations equations = system.equations;
        SimplexMesh mesh = equations.mesh;
        int dim = mesh.dim();
        part = equations.part();
        HeatFunctional.Partials partials = solution.newPartials();
        functional.addPartials(solution, partials);
        double[] weights = system.adjoint(partials.state());
        byCoordinates = partials.coordinates();
        byVelocity = partials.velocity();
        byDrift = new double[mesh.cellCount() * dim];
        double[] byLoads = new double[system.loads.length];
        double[] both = equations.assembler.vector(
                2 * dim,
                () -> new CellDerivatives(
                        system.newCellHeat(), solution.state(), weights, system.loads, byDrift, byLoads));
        for (int at = 0; at < byVelocity.length; at++) {
            byCoordinates[at] += both[at + at / dim * dim];
            byVelocity[at] += both[at + at / dim * dim + dim];
        }
        equations.outline.addVelocityDerivative(solution.state(), weights, system.carrier, byVelocity);
        for (HeatSource source : equations.heat.sources()) {
            new Loads(mesh, source.zone(), source.density(), 0).addShapeDerivative(byLoads, byCoordinates);
        }
    }

    /** On the whole mesh, in a flow that keeps its values at the vertices and in the cells. */
    public double[] byCoordinates() {
        return byCoordinates;
    }

    /** On the fluid's mesh. */
    public double[] byVelocity() {
        return Vectors.gather(byVelocity, part.whole().dim(), part.vertexToWhole());
    }

    /** Likewise, for the drift of the {@link Carrier}. */
    public double[] byDrift() {
        return Vectors.gather(byDrift, part.whole().dim(), part.cellToWhole());
    }
}
