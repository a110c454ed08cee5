package org.thalweg.app.internal.plausibility;

import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Placement;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.mesh.internal.Bounds;

/** Recognises lengths in millimetres among values in metres, and the reverse. */
final class SizeUnits {
    /** In metres: a laminar device is smaller than the first in some direction, and larger than the second. */
    private static final double LARGE = 2, TINY = 1e-4;

    /** Of the domain's diagonal: a port of usual width is narrower than this once it is divided by 1000. */
    private static final double PINHOLE = 5e-4;

    private SizeUnits() {}

    static Optional<String> warning(SetUp setUp) {
        Bounds bounds = setUp.plate().bounds();
        return ofPorts(setUp.given(), bounds.diagonal())
                .or(() -> Substance.of(setUp.given().fluid()).flatMap(substance -> ofDomain(setUp, substance)))
                .or(() -> ofDepth(setUp.given(), bounds.diagonal()));
    }

    private static Optional<String> ofPorts(Case given, double diagonal) {
        return given.boundaries().stream()
                .flatMap(boundary -> boundary.placement().stream())
                .map(Placement::width)
                .max(Double::compare)
                .filter(widest -> widest < PINHOLE * diagonal)
                .map(widest -> "The widest port measures " + Numbers.brief(widest) + ", in a domain that is "
                        + Numbers.rounded(diagonal, 3) + " across. If the ports are in metres and the domain is in"
                        + " millimetres, give both in one unit.");
    }

    private static Optional<String> ofDomain(SetUp setUp, Substance substance) {
        double diagonal = setUp.plate().bounds().diagonal();
        String size = substance.premise() + "the domain is " + Numbers.rounded(diagonal, 3) + " m across. ";
        Domain domain = setUp.given().domain().value();
        double scale = domain instanceof Domain.MeshFile file ? file.scale() : 1;
        if (scale < 1 && diagonal < TINY) {
            return Optional.of(size + "If the mesh is in metres already, remove domain.scale.");
        }
        if (scale != 1 || !isLarge(setUp)) {
            return Optional.empty();
        }
        return Optional.of(size
                + (domain instanceof Domain.MeshFile
                        ? "If the mesh is in millimetres, add domain.scale = 0.001."
                        : "If its lengths are in millimetres, divide them by 1000."));
    }

    /** A long thin pipe may well be metres long. */
    private static boolean isLarge(SetUp setUp) {
        Bounds bounds = setUp.plate().bounds();
        double thinnest = Math.min(
                bounds.extent(0),
                Math.min(bounds.extent(1), bounds.extent(setUp.mesh().dim() - 1)));
        return bounds.diagonal() > LARGE && thinnest > LARGE / 20;
    }

    /** A depth of 1 is how some say "per unit depth". */
    private static Optional<String> ofDepth(Case given, double diagonal) {
        return given.depth()
                .filter(depth -> depth > diagonal && depth != 1)
                .map(depth -> "The depth of " + Numbers.brief(depth) + " exceeds the whole domain, which is "
                        + Numbers.rounded(diagonal, 3) + " across. Give both in one unit, or remove domain.depth.");
    }
}
