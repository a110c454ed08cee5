package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Placement;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.mesh.internal.generate.PortException;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.generate.cuboid.BoxPort;
import org.thalweg.mesh.internal.generate.cuboid.CuboidMesher;
import org.thalweg.mesh.internal.generate.cuboid.Primitive;
import org.thalweg.physics.internal.Condition;

/** Makes the geometry mesh of a box or a polygon, with the ports, leads and regions of a case that fits its dimension. */
final class PortedDomain {
    private final Case given;
    private final Mistakes mistakes = new Mistakes();

    PortedDomain(Case given) {
        this.given = given;
    }

    SimplexMesh polygon(Domain.Polygon polygon) {
        return plane(
                polygon.corners().stream()
                        .flatMap(List::stream)
                        .mapToDouble(x -> x)
                        .toArray(),
                List.of());
    }

    SimplexMesh box(Domain.Box box) {
        if (box.dim() == 3) {
            return cuboid(box);
        }
        double left = box.min().get(0), bottom = box.min().get(1);
        double right = box.max().get(0), top = box.max().get(1);
        return plane(
                new double[] {left, bottom, right, bottom, right, top, left, top},
                List.of("bottom", "right", "top", "left"));
    }

    private SimplexMesh plane(double[] outlineXY, List<String> sideNames) {
        SimplexMesh mesh = withFittingPorts(ports -> PolygonMesher.mesh(
                outlineXY,
                sideNames,
                ports.stream().map(PortedDomain::port).toList(),
                given.kept().drawn().stream().map(Located::value).toList()));
        Geometry outline = Region.polygon("", outlineXY).shape();
        for (Located<Region> region : given.kept().drawn()) {
            Geometry shape = region.value().shape();
            if (!shape.intersects(outline) || shape.touches(outline)) {
                refuseOutside(
                        region.origin(),
                        List.of(shape.getCentroid().getX(), shape.getCentroid().getY()));
            }
        }
        mistakes.throwIfAny();
        return mesh;
    }

    private SimplexMesh cuboid(Domain.Box box) {
        Set<String> mirrors = BoxMesher.SIDES.stream().filter(this::slips).collect(Collectors.toSet());
        SimplexMesh mesh = withFittingPorts(ports -> CuboidMesher.mesh(
                box.low(),
                box.high(),
                mirrors,
                ports.stream().map(PortedDomain::boxPort).toList(),
                given.kept().placed().stream().map(Located::value).toList()));
        for (Located<Primitive> region : given.kept().placed()) {
            if (!region.value().overlaps(box.min(), box.max())) {
                refuseOutside(region.origin(), region.value().centre());
            }
        }
        mistakes.throwIfAny();
        return mesh;
    }

    private boolean slips(String side) {
        return given.boundaries().stream()
                .anyMatch(boundary -> boundary.name().strip().equalsIgnoreCase(side)
                        && boundary.placement().isEmpty()
                        && boundary.boundary().condition() instanceof Condition.Slip);
    }

    /** Sets each port that does not fit aside and tries again, so that all of them are reported. */
    private SimplexMesh withFittingPorts(Function<List<CaseBoundary>, SimplexMesh> mesher) {
        List<CaseBoundary> fitting = new ArrayList<>(given.boundaries());
        fitting.removeIf(boundary -> boundary.placement().isEmpty());
        while (true) {
            try {
                return mesher.apply(fitting);
            } catch (PortException misfit) {
                CaseBoundary culprit = fitting.stream()
                        .filter(boundary -> boundary.name().equals(misfit.portName()))
                        .findFirst()
                        .orElseThrow();
                mistakes.add(culprit.placement().orElseThrow().center().origin(), String.valueOf(misfit.getMessage()));
                fitting.remove(culprit);
            }
        }
    }

    private void refuseOutside(Origin origin, List<Double> centre) {
        mistakes.add(
                origin,
                "the shape around " + SetUp.pointText(centre)
                        + " lies outside the domain. Move it inside, or check its units.");
    }

    private static Port port(CaseBoundary boundary) {
        Placement at = boundary.placement().orElseThrow();
        List<Double> center = at.center().value();
        return new Port(boundary.name(), center.get(0), center.get(1), at.width(), at.lead());
    }

    private static BoxPort boxPort(CaseBoundary boundary) {
        Placement at = boundary.placement().orElseThrow();
        return at.form() == Placement.Form.ROUND
                ? BoxPort.round(boundary.name(), at.center().value(), at.width(), at.lead())
                : BoxPort.rectangular(
                        boundary.name(), at.center().value(), at.size().value(), at.lead());
    }
}
