package org.thalweg.app.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Placement;
import org.thalweg.linalg.internal.Vectors;

/** Explains ports that miss the outline, and would all lie on it in a unit a thousand times larger or smaller. */
final class PortScale {
    /** Of a port's width: how far from the outline its centre may lie. */
    private static final double NEAR = 1e-3;

    /** What bounds a domain, with a point's distance from it. */
    private record Surface(int dim, double span, ToDoubleFunction<double[]> distance) {}

    private PortScale() {}

    static Optional<String> advice(Case given) {
        List<Placement> ports = given.boundaries().stream()
                .flatMap(boundary -> boundary.placement().stream())
                .toList();
        Optional<Surface> surface = surfaceOf(given.domain().value());
        if (surface.isEmpty()
                || ports.isEmpty()
                || ports.stream()
                        .anyMatch(port ->
                                port.center().value().size() < surface.get().dim())
                || fit(ports, surface.get(), 1)) {
            return Optional.empty();
        }
        // Ports of a likely width are in the right unit, even if they would fit into a corner of the domain.
        double share = ports.stream().mapToDouble(Placement::width).max().orElseThrow()
                / surface.get().span();
        return Stream.of(1e3, 1e-3)
                .filter(factor -> (factor > 1 ? share * factor < 1 : share > 1) && fit(ports, surface.get(), factor))
                .findFirst()
                .map(factor -> given.domain()
                        .origin()
                        .describe("the ports would lie on the outline if they were in "
                                + (factor > 1
                                        ? "metres and the domain in millimetres"
                                        : "millimetres and the domain in metres")
                                + ". Give all lengths in one unit."));
    }

    private static boolean fit(List<Placement> ports, Surface surface, double factor) {
        return ports.stream().allMatch(port -> {
            double[] scaled =
                    port.center().value().stream().mapToDouble(x -> factor * x).toArray();
            return surface.distance().applyAsDouble(scaled) <= NEAR * factor * port.width();
        });
    }

    private static Optional<Surface> surfaceOf(Domain domain) {
        if (domain instanceof Domain.Box box) {
            double span = Vectors.distance(box.low(), 0, box.high(), 0, box.dim());
            return Optional.of(new Surface(box.dim(), span, point -> distance(box, point)));
        }
        if (domain instanceof Domain.Polygon polygon) {
            Coordinate[] ring = Stream.concat(
                            polygon.corners().stream(),
                            polygon.corners().stream().limit(1))
                    .map(corner -> new Coordinate(corner.get(0), corner.get(1)))
                    .toArray(Coordinate[]::new);
            return Optional.of(new Surface(
                    2,
                    Stream.of(ring).mapToDouble(ring[0]::distance).max().orElseThrow(),
                    point -> Distance.pointToSegmentString(new Coordinate(point[0], point[1]), ring)));
        }
        return Optional.empty();
    }

    /** Along the axis on which the point is furthest out, or least far in. */
    private static double distance(Domain.Box box, double[] point) {
        return Math.abs(IntStream.range(0, box.dim())
                .mapToDouble(axis -> Math.max(
                        box.min().get(axis) - point[axis],
                        point[axis] - box.max().get(axis)))
                .max()
                .orElseThrow());
    }
}
