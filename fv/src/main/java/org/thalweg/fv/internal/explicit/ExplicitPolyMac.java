package org.thalweg.fv.internal.explicit;

import java.util.OptionalInt;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.ExplicitStepper;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.TransientSolver;

/**
 * Pseudo-compressible flow on any mesh, by explicit steps on the operators of PolyMAC.
 *
 * @param upwind from 0 for centred convection to 1 for upwind
 * @param taylorOrder if present, each step is a Taylor series of this order, in place of SSP-RK3
 */
public record ExplicitPolyMac(
        CompressibleModel model, double upwind, OptionalInt taylorOrder, Workers workers, Timings timings)
        implements TransientSolver {
    /** Centred, by SSP-RK3. */
    public static ExplicitPolyMac of(CompressibleModel model, Workers workers) {
        return new ExplicitPolyMac(model, 0, OptionalInt.empty(), workers, new Timings());
    }

    @Override
    public ExplicitStepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        if (taylorOrder.isPresent() && problem.heat().isPresent()) {
            throw new IllPosedException(
                    "a Taylor step needs rates that are quadratic, and the upwinded transport of heat is not; set solver.scheme = \"rk3\"");
        }
        FluidPart<Mesh> part = FluidPart.ofAny(mesh, problem);
        FlowSystem flow = timings.measure(
                "assembly", () -> FlowSystem.withBareOutlets(part.fluid(), part.restrict(problem), upwind, workers));
        return timings.measure("start", () -> new MeshStepper(part, problem, flow, this, initial));
    }
}
