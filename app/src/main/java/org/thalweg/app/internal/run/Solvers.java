package org.thalweg.app.internal.run;

import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.method.HelmholtzOptions;
import org.thalweg.app.internal.casefile.method.PolyMacOptions;
import org.thalweg.app.internal.casefile.method.SimpleOptions;
import org.thalweg.app.internal.casefile.method.VmsOptions;
import org.thalweg.app.internal.casefile.method.WeakOptions;
import org.thalweg.fem.internal.TransientVms;
import org.thalweg.fem.internal.VmsSolver;
import org.thalweg.fv.internal.simple.Simple;
import org.thalweg.fv.internal.split.Passes;
import org.thalweg.fv.internal.split.SplitPolyMac;
import org.thalweg.fv.internal.steady.SteadyPolyMac;
import org.thalweg.fv.internal.weak.WeakCompressibility;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.saddle.SaddleSolver;
import org.thalweg.optimization.internal.adaptive.AdaptiveSolver;
import org.thalweg.physics.internal.FlowSolver;
import org.thalweg.physics.internal.time.SteadyMarch;
import org.thalweg.physics.internal.time.TransientSolver;

/** The one place that names each method's solver. Reading the case has refused what its method cannot do. */
final class Solvers {
    private final Case given;
    private final Workers workers;
    private final Timings timings;

    Solvers(Case given, Workers workers, Timings timings) {
        this.given = given;
        this.workers = workers;
        this.timings = timings;
    }

    FlowSolver steady() {
        return switch (given.method()) {
            case VMS -> vms();
            case POLYMAC -> steadyPolyMac(given.solver().options(PolyMacOptions.class));
            case HELMHOLTZ -> helmholtz().steady(given.initial().temperature());
            case SIMPLE -> simple();
            case WEAK_COMPRESSIBILITY -> weakCompressibility();
            case CHORIN, EDAC, GPE, KRLNS ->
                new SteadyMarch(inTime(), given.initial().temperature());
        };
    }

    TransientSolver inTime() {
        return switch (given.method()) {
            case VMS ->
                new TransientVms(given.solver().options(VmsOptions.class).timeScheme(), workers, timings);
            case POLYMAC -> splitPolyMac(given.solver().options(PolyMacOptions.class));
            case HELMHOLTZ -> helmholtz();
            case SIMPLE -> simple();
            case WEAK_COMPRESSIBILITY -> throw new IllegalStateException("weak-compressibility has no steps in time");
            case CHORIN, EDAC, GPE, KRLNS -> ExplicitSolvers.of(given, workers, timings);
        };
    }

    private TransientSolver splitPolyMac(PolyMacOptions options) {
        return new SplitPolyMac(
                options.upwind(), options.timeScheme(), options.preconditioner(), Passes.SINGLE, workers, timings);
    }

    private SplitPolyMac helmholtz() {
        HelmholtzOptions options = given.solver().options(HelmholtzOptions.class);
        return new SplitPolyMac(
                options.upwind(),
                options.timeScheme(),
                SaddleSolver.Kind.TRANSFORMED,
                options.passes(),
                workers,
                timings);
    }

    private Simple simple() {
        SimpleOptions options = given.solver().options(SimpleOptions.class);
        return new Simple(options.upwind(), options.timeScheme(), options.controls(), workers, timings);
    }

    private FlowSolver weakCompressibility() {
        WeakOptions options = given.solver().options(WeakOptions.class);
        return new WeakCompressibility(options.upwind(), options.step(), options.penalty(), workers, timings);
    }

    private FlowSolver steadyPolyMac(PolyMacOptions options) {
        return new SteadyPolyMac(options.upwind(), options.linear(), workers, timings);
    }

    private FlowSolver vms() {
        return given.adaptsMesh()
                ? new AdaptiveSolver(given.resolution().nodes().orElseThrow().value(), workers, timings)
                : new VmsSolver(workers, timings);
    }
}
