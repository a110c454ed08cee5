package org.thalweg.app.internal.run;

import java.util.OptionalInt;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.method.ExplicitOptions;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.explicit.ExplicitPolyMac;
import org.thalweg.fv.internal.mac.ExplicitMac;
import org.thalweg.fv.internal.nodal.NodalSolver;
import org.thalweg.fv.internal.series.Expansion;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.time.TransientSolver;

/** Chooses among the solvers of the pseudo-compressible methods. */
final class ExplicitSolvers {
    private ExplicitSolvers() {}

    static TransientSolver of(Case given, Workers workers, Timings timings) {
        ExplicitOptions options = given.solver().options(ExplicitOptions.class);
        CompressibleModel model = model(given, options);
        return switch (options.scheme()) {
            case RK3 -> {
                var general = new ExplicitPolyMac(model, options.upwind(), OptionalInt.empty(), workers, timings);
                yield options.fastPath() && options.upwind() == 0
                        ? new ExplicitMac(model, workers, timings).orElse(general)
                        : general;
            }
            case TAYLOR ->
                new ExplicitPolyMac(model, options.upwind(), OptionalInt.of(options.order()), workers, timings);
            case LEAPFROG -> new NodalSolver(NodalSolver.Scheme.LEAPFROG, model, workers);
            case MACCORMACK -> new NodalSolver(NodalSolver.Scheme.MACCORMACK, model, workers);
            case RDTM -> new SeriesSolver(given, model, Expansion.RDTM, options.order());
            case PIA -> new SeriesSolver(given, model, Expansion.PIA, options.order());
        };
    }

    private static CompressibleModel model(Case given, ExplicitOptions options) {
        return new CompressibleModel(
                options.equation(),
                options.mach(),
                options.soundSpeed(),
                options.bulk(),
                given.exact()
                        .filter(exact -> options.exactSource())
                        .map(exact -> exact.pressureSource(
                                options.equation(), given.flow(), given.solver().endTime())),
                given.solver().endTime().orElse(Double.POSITIVE_INFINITY));
    }
}
