package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Placement;

/** Explains ports that miss the outline, and would all lie on it in a unit a thousand times larger or smaller. */
final class PortScale {
    /** Of a port's width: how far from the outline its centre may lie. */
    private static final double NEAR = 1e-3;

    private PortScale() {}

    static Optional<String> advice(Case given) {
        List<Placement> ports = given.boundaries().stream()
                .flatMap(boundary -> boundary.placement().stream())
                .toList();
        Optional<Coordinate[]> outline = outlineOf(given.domain().value());
        if (outline.isEmpty() || ports.isEmpty() || fit(ports, outline.get(), 1)) {
            return Optional.empty();
        }
        // Ports of a likely width are in the right unit, even if they would fit into a corner of the domain.
        double share = ports.stream().mapToDouble(Placement::width).max().orElseThrow()
                / Stream.of(outline.get())
                        .mapToDouble(outline.get()[0]::distance)
                        .max()
                        .orElseThrow();
        return Stream.of(1e3, 1e-3)
                .filter(factor -> (factor > 1 ? share * factor < 1 : share > 1) && fit(ports, outline.get(), factor))
                .findFirst()
                .map(factor -> given.domain()
                        .origin()
                        .describe("the ports would lie on the outline if they were in "
                                + (factor > 1
                                        ? "metres and the domain in millimetres"
                                        : "millimetres and the domain in metres")
                                + ". Give all lengths in one unit."));
    }

    private static boolean fit(List<Placement> ports, Coordinate[] outline, double factor) {
        return ports.stream().allMatch(port -> {
            List<Double> centre = port.center().value();
            var scaled = new Coordinate(factor * centre.get(0), factor * centre.get(1));
            return Distance.pointToSegmentString(scaled, outline) <= NEAR * factor * port.width();
        });
    }

    /** Closed, by repeating its first corner. */
    private static Optional<Coordinate[]> outlineOf(Domain domain) {
        List<List<Double>> corners;
        if (domain instanceof Domain.Polygon polygon) {
            corners = polygon.corners();
        } else if (domain instanceof Domain.Box box && box.dim() == 2) {
            List<Double> min = box.min(), max = box.max();
            corners = List.of(min, List.of(max.get(0), min.get(1)), max, List.of(min.get(0), max.get(1)));
        } else {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.get(0), corner.get(1)))
                .toArray(Coordinate[]::new));
    }
}
