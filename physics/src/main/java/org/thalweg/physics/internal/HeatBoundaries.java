package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatTally;

/** The condition for heat on each of the {@link BoundaryParts} of a mesh of fluid and solid. */
public final class HeatBoundaries {
    private final Mesh mesh;
    private final Heat heat;
    private final BoundaryParts parts;
    private final List<String> names;

    /** The problem must have heat. */
    public HeatBoundaries(Mesh mesh, FlowProblem problem) {
        this.mesh = mesh;
        heat = problem.heat().orElseThrow();
        parts = new BoundaryParts(mesh, problem);
        names = problem.boundaries().stream().map(Boundary::name).toList();
    }

    /** For a facet on the outline. */
    public int partOf(int label) {
        return parts.partOf(label);
    }

    public Boundary boundaryOf(int part) {
        return parts.boundaries().get(part);
    }

    public HeatCondition conditionOn(int part) {
        return part == names.size()
                ? heat.elsewhere()
                : heat.boundaries().getOrDefault(names.get(part), HeatCondition.Flux.INSULATED);
    }

    /** The value of a part's {@link HeatCondition#data}, which is refused unless it is finite. */
    public double dataAt(int part, double[] point, double time) {
        double value = conditionOn(part).data().at(point, time);
        if (!Double.isFinite(value)) {
            throw IllPosedException.notFinite(
                    "the condition for heat on " + boundaryOf(part).description(), point);
        }
        return value;
    }

    public HeatTally newTally() {
        return new HeatTally(
                names, heat.fluid().conductivity() * Math.pow(mesh.bounds().diagonal(), mesh.dim() - 2));
    }

    /**
     * All temperatures that are given at time zero, at the vertices of the outline.
     *
     * @param outline the mesh in simplices, or a sketch of it
     */
    public DoubleSummaryStatistics givenTemperatures(SimplexMesh outline) {
        var given = new DoubleSummaryStatistics();
        int dim = outline.dim();
        for (int facet = 0; facet < outline.facetCount(); facet++) {
            int part = partOf(outline.facets().labels()[facet]);
            if (outline.isBoundaryFacet(facet) && conditionOn(part).givesTemperature()) {
                for (int corner = 0; corner < dim; corner++) {
                    int at = outline.facets().vertices()[facet * dim + corner] * dim;
                    given.accept(dataAt(part, Arrays.copyOfRange(outline.coordinates(), at, at + dim), 0));
                }
            }
        }
        return given;
    }

    /**
     * The middle of the {@link #givenTemperatures}, or without any the reference of buoyancy, or zero. A run starts from it
     * unless it is told otherwise, and solvers work in the excess over it, so that kelvins cost no digits.
     */
    public double typicalTemperature(SimplexMesh outline) {
        DoubleSummaryStatistics given = givenTemperatures(outline);
        return given.getCount() > 0
                ? (given.getMin() + given.getMax()) / 2
                : heat.buoyancy().map(buoyancy -> buoyancy.reference()).orElse(0.0);
    }
}
