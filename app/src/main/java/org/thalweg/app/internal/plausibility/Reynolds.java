package org.thalweg.app.internal.plausibility;

import java.util.Comparator;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.casefile.SolverOptions;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;

/**
 * The Reynolds number of a case, and the kind of flow that it implies.
 *
 * @param basis where it was taken, as words that follow the number
 */
public record Reynolds(double value, Setting setting, String basis) {
    /** With rules of thumb for the numbers above which such a flow may be unsteady, and is turbulent. */
    public enum Setting {
        DUCT(1000, 2300),
        STIRRED(5000, 10_000),
        AROUND_A_BODY(50, 1000);

        private final double unsteady;
        private final double turbulent;

        Setting(double unsteady, double turbulent) {
            this.unsteady = unsteady;
            this.turbulent = turbulent;
        }
    }

    /** Three digits are more than the rules of thumb deserve, and keep round-off from crossing one. */
    public Reynolds {
        value = Double.parseDouble(Numbers.rounded(value, 3));
    }

    /** At the fastest boundary, unless the case has a reference. */
    static Optional<Reynolds> of(SetUp setUp) {
        Case given = setUp.given();
        Optional<BoundarySurvey> prescribed = setUp.boundaries().stream()
                .filter(survey -> survey.meanSpeed().isPresent())
                .max(Comparator.comparingDouble(survey -> at(survey, given)));
        Optional<BoundarySurvey> fastest = prescribed.or(() -> PressureDrive.narrowerEnd(setUp));
        Setting setting =
                fastest.filter(survey -> !survey.boundary().isPort()).isPresent() ? Setting.STIRRED : Setting.DUCT;
        if (given.output().reference().isPresent()) {
            Output.Reference reference = given.output().reference().get();
            boolean isOfBody = fastest.filter(survey -> reference.length() < survey.size() / 2)
                    .isPresent();
            return Optional.of(new Reynolds(
                    reference.reynoldsNumber(given.fluid()),
                    isOfBody ? Setting.AROUND_A_BODY : setting,
                    "on output.reference"));
        }
        String how = prescribed.isPresent() ? "" : ", estimated from the pressures";
        return fastest.map(survey -> {
            // A stream that is wider than all the still walls together passes a body, and its own width says nothing.
            double walls = sizeOfStillWalls(setUp),
                    diameter = walls / Math.pow(Math.PI, 1.0 / (setUp.mesh().dim() - 1));
            return given.depth().isEmpty() && walls > 0 && walls < survey.size() / 2
                    ? new Reynolds(
                            at(survey, given) * diameter / survey.size(),
                            Setting.AROUND_A_BODY,
                            "on the size of the body" + how)
                    : new Reynolds(
                            at(survey, given),
                            setting,
                            "at '" + survey.boundary().name() + "'" + how);
        });
    }

    private static double at(BoundarySurvey survey, Case given) {
        return survey.reynoldsNumber(given.fluid(), given.depth()).orElseThrow();
    }

    /** Their length in 2D, and the root of their area in 3D. */
    private static double sizeOfStillWalls(SetUp setUp) {
        SimplexMesh mesh = setUp.mesh();
        int dim = mesh.dim();
        boolean[] isOther = new boolean[mesh.facetCount()];
        for (BoundarySurvey survey : setUp.boundaries()) {
            if (!(survey.boundary().condition() instanceof Condition.Velocity)
                    || survey.meanSpeed().isPresent()) {
                for (int facet : mesh.facets()
                        .in(mesh.group(survey.boundary().name(), dim - 1).orElseThrow())) {
                    isOther[facet] = true;
                }
            }
        }
        double[] normal = new double[dim];
        double measure = 0;
        for (int facet = 0; facet < isOther.length; facet++) {
            measure += !isOther[facet] && mesh.isBoundaryFacet(facet) ? mesh.fillFacetNormal(facet, normal) : 0;
        }
        return Math.pow(measure, 1.0 / (dim - 1));
    }

    public String regime() {
        if (value <= setting.unsteady) {
            return value < 1 ? "creeping" : "laminar";
        }
        return value <= setting.turbulent ? "probably unsteady" : "probably turbulent";
    }

    public String sentence() {
        return "The Reynolds number is " + Numbers.rounded(value, 3) + " " + basis + ": the flow is " + regime() + ".";
    }

    Optional<String> warning(SolverOptions solver) {
        if (value <= setting.unsteady || solver.isTransient()) {
            return Optional.empty();
        }
        return Optional.of(
                sentence()
                        + (value <= setting.turbulent
                                ? " A steady solution may not be the flow that occurs. Solve with solver.end_time to see."
                                : " A steady laminar solution is not to be trusted, if one is found. Check the units, or lower the flow."));
    }
}
