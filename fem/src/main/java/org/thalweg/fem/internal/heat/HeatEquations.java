package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.assembly.Assembler;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;

/**
 * The heat of one problem on one mesh of fluid and solid, for any flow. A <em>state</em> holds each vertex's excess over the
 * {@link #datum}, and then that of the base plate if there is one. Not thread-safe.
 */
public final class HeatEquations {
    final SimplexMesh mesh;
    final Heat heat;
    final Workers workers;
    final Seams seams;
    final Assembler assembler;
    final Outline outline;

    private final FluidPart<SimplexMesh> part;
    private final double[] firstLoads;
    private @Nullable SymbolicAnalysis analysis;

    /** The problem must have heat. */
    public HeatEquations(FluidPart<SimplexMesh> part, FlowProblem problem, Workers workers) {
        this.part = part;
        this.workers = workers;
        mesh = part.whole();
        heat = problem.heat().orElseThrow();
        seams = Seams.of(mesh, problem);
        assembler = new Assembler(mesh, workers);
        outline = new Outline(mesh, problem, seams);
        firstLoads = integrateSources(0);
    }

    public FluidPart<SimplexMesh> part() {
        return part;
    }

    public int layers() {
        return CellHeat.layersOf(heat);
    }

    public double datum() {
        return outline.datum();
    }

    public HeatSystem system(Carrier carrier, double time, Storage storage) {
        if (storage.rate == 0 && !outline.givesTemperature()) {
            throw new IllPosedException("no steady temperature is singled out, since no boundary ties it; give one a"
                    + " temperature or a heat transfer coefficient, or follow the heat in time");
        }
        return new HeatSystem(this, carrier, time, storage);
    }

    /** Serves any matrix on the vertices of the whole mesh. */
    public SymbolicAnalysis analysis() {
        if (analysis == null) {
            analysis = SymbolicAnalysis.of(seams.pattern(), layers());
        }
        return analysis;
    }

    /** By corner, as {@link Loads} has them. */
    double[] loadsAt(double time) {
        boolean varies =
                heat.sources().stream().anyMatch(source -> source.density().dependsOnTime());
        return varies && time != 0 ? integrateSources(time) : firstLoads;
    }

    private double[] integrateSources(double time) {
        double[] sum = new double[mesh.cellToVertices().length];
        for (HeatSource source : heat.sources()) {
            double[] loads = new Loads(mesh, source.zone(), source.density(), time).byCorner();
            for (int at = 0; at < loads.length; at++) {
                if (!Double.isFinite(loads[at])) {
                    int from = mesh.cellToVertices()[at] * mesh.dim();
                    throw IllPosedException.notFinite(
                            "the source '" + source.name() + "'",
                            Arrays.copyOfRange(mesh.coordinates(), from, from + mesh.dim()));
                }
            }
            Vectors.addScaled(1, loads, sum);
        }
        return sum;
    }
}
