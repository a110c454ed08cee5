package org.thalweg.optimization.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.optimization.internal.Channels.WIDTH;
import static org.thalweg.optimization.internal.Channels.box;
import static org.thalweg.optimization.internal.Channels.inlet;
import static org.thalweg.optimization.internal.Channels.outlet;
import static org.thalweg.optimization.internal.Channels.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.Fluid;

/** Widths are measured with JTS, which shares nothing with the gauge that the design uses. */
class FabricationTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final Fluid OIL = new Fluid(1, 0.5);

    @Test
    @Tag("slow")
    void aBranchWithLittleFlowKeepsTheLeastWidth() {
        double least = 0.15;

        Design design = design(unevenBranches(), new Fabrication(least, 0, List.of()));

        Geometry fluid = outline(design);
        assertEquals(1, fluid.buffer(-0.95 * least / 2).getNumGeometries(), "a thinner ball gets everywhere");
        assertTrue(fluid.buffer(-1.1 * least / 2).getNumGeometries() > 1, "the limit is active");
        assertEquals(least, design.minWidth(), 0.05 * least);
    }

    @Test
    @Tag("slow")
    void aChannelWiderThanItsPortsNarrowsOnlyAtThem() {
        double least = 0.15;
        SimplexMesh domain = box(
                1,
                1,
                new Port("in", 0, 0.5, 0.1, 0.1),
                new Port("much", 1, 0.8, 0.1, 0.1),
                new Port("little", 1, 0.2, 0.1, 0.1));
        var little = new Boundary("little", Boundary.Role.OUTLET, new Condition.FlowRate(0.1));

        Design design = design(
                problem(domain, OIL, 0.3, 1800, inlet("in"), outlet("much"), little),
                new Fabrication(least, 0, List.of()));

        assertEquals(least, design.minWidth(), 0.05 * least);
    }

    @Test
    @Tag("slow")
    void twoTurnsKeepTheLeastWallBetweenThem() {
        double least = 0.22;
        SimplexMesh domain = box(
                0.7,
                1,
                new Port("a", 0, 0.7, WIDTH, 0.2),
                new Port("b", 0.7, 0.3, WIDTH, 0.2),
                new Port("c", 0, 0.3, WIDTH, 0.2),
                new Port("d", 0.7, 0.7, WIDTH, 0.2));

        Design design = design(
                problem(domain, OIL, 0.4, 1800, inlet("a"), inlet("b"), outlet("c"), outlet("d")),
                new Fabrication(0, least, List.of()));

        Geometry fluid = outline(design);
        double gap = fluid.getGeometryN(0).distance(fluid.getGeometryN(1));
        assertEquals(least, gap, 0.05 * least);
        assertEquals(gap, design.minWall().orElseThrow(), 0.01 * gap);
    }

    @Test
    @Tag("slow")
    void aMirrorMakesTheShapeSymmetricThoughTheFlowIsNot() {
        Design design = design(unevenBranches(), new Fabrication(0, 0, List.of(new Fabrication.Mirror(1, 0.5))));

        Geometry fluid = outline(design)
                .intersection(JTS.toGeometry(new Envelope(0, 1, 0, 1)))
                .buffer(0);
        Geometry image = AffineTransformation.reflectionInstance(0, 0.5, 1, 0.5).transform(fluid);
        assertEquals(0, fluid.symDifference(image).getArea() / fluid.getArea(), 0.01);
    }

    private static DesignProblem unevenBranches() {
        SimplexMesh domain = box(
                1,
                1,
                new Port("in", 0, 0.5, WIDTH, 0.1),
                new Port("much", 1, 0.8, WIDTH, 0.1),
                new Port("little", 1, 0.2, WIDTH, 0.3));
        var little = new Boundary("little", Boundary.Role.OUTLET, new Condition.FlowRate(0.1));
        return problem(domain, OIL, 0.3, 1800, inlet("in"), outlet("much"), little);
    }

    private static Design design(DesignProblem p, Fabrication fabrication) {
        var problem = new DesignProblem(
                p.domain(), p.designLabels(), p.flow(), p.objective(), p.constraints(), fabrication, p.effort());
        var workshop = new Workshop(problem, Workers.SERIAL, new Timings());
        var descent = new Descent(workshop, workshop.start());
        DesignResult result =
                descent.run(Descent.Until.FINAL_OPTIMUM, () -> descent.history().size() < 60, () -> {});
        assertEquals(DesignResult.Status.CONVERGED, result.status(), result::message);
        return result.design();
    }

    private static Geometry outline(Design design) {
        SimplexMesh mesh = design.fluidMesh();
        double[] x = mesh.coordinates();
        return CoverageUnion.union(JTS.buildGeometry(IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> JTS.createPolygon(IntStream.of(0, 1, 2, 0)
                        .map(corner -> mesh.cellToVertices()[3 * cell + corner])
                        .mapToObj(vertex -> new Coordinate(x[2 * vertex], x[2 * vertex + 1]))
                        .toArray(Coordinate[]::new)))
                .toList()));
    }
}
