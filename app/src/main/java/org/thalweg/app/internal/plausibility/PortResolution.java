package org.thalweg.app.internal.plausibility;

import java.util.Comparator;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.setup.BoundarySurvey;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.SimplexMesh;

/** Finds a mesh that is too coarse for the narrowest port. A solve on a node budget refines its ports by itself. */
final class PortResolution {
    /** With fewer, straight pieces miss more than a tenth of a parabola's flow. */
    private static final int CELLS_ACROSS = 3;

    private PortResolution() {}

    static Optional<String> warning(SetUp setUp) {
        Case given = setUp.given();
        var ports =
                setUp.boundaries().stream().filter(survey -> survey.boundary().isPort());
        if (given.design().isPresent()) {
            return ports.min(Comparator.comparingDouble(BoundarySurvey::size)).flatMap(port -> ofBudget(port, setUp));
        }
        boolean isFixed = given.domain().value() instanceof Domain.MeshFile
                && given.resolution().nodes().isEmpty();
        return isFixed && setUp.mesh().dim() == 2
                ? ports.flatMap(port -> ofFile(port, setUp.mesh()).stream()).findFirst()
                : Optional.empty();
    }

    /** A design has to draw a channel as narrow as the port anywhere, with the nodes spread over its fluid. */
    private static Optional<String> ofBudget(BoundarySurvey port, SetUp setUp) {
        int budget = setUp.given().resolution().nodes().orElseThrow().value();
        double fraction = setUp.given()
                .design()
                .orElseThrow()
                .aim()
                .fluidFraction()
                .map(share -> share.value())
                .orElse(1.0);
        double needed = fraction
                * setUp.mesh().measure()
                * Math.pow(CELLS_ACROSS / port.size(), setUp.mesh().dim());
        if (budget >= needed) {
            return Optional.empty();
        }
        double step = Math.pow(10, Math.floor(Math.log10(needed)) - 1);
        return Optional.of("With " + budget + " nodes, a channel as narrow as '"
                + port.boundary().name() + "' ("
                + Numbers.brief(port.size()) + ") has fewer than " + CELLS_ACROSS + " cells across. Set mesh.nodes = "
                + Numbers.brief(Math.ceil(needed / step) * step) + " or more, or widen the port.");
    }

    private static Optional<String> ofFile(BoundarySurvey port, SimplexMesh mesh) {
        String name = port.boundary().name();
        int cells = mesh.facets().in(mesh.group(name, 1).orElseThrow()).length;
        return cells >= CELLS_ACROSS
                ? Optional.empty()
                : Optional.of("The mesh has only " + Numbers.counted(cells, "cell") + " across '" + name
                        + "'. Refine it there, or give mesh.nodes to have it adapted.");
    }
}
