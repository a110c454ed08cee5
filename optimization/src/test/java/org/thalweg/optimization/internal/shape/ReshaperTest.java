package org.thalweg.optimization.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.optimization.internal.Channels;
import org.thalweg.physics.internal.Boundary;

/** A box of 3 by 1 whose ends are ports, so that only its bottom and top are walls. */
class ReshaperTest {
    private static final int NODES = 1500;

    private final SimplexMesh domain = Channels.box(3, 1, new Port("in", 0, 0.5, 1, 0), new Port("out", 3, 0.5, 1, 0));
    private final Boundary inlet = Channels.inlet("in");
    private final Reshaper reshaper = new Reshaper(
            new DesignSpace(
                    domain,
                    domain.group(PolygonMesher.DOMAIN, 2).orElseThrow().labels(),
                    List.of(inlet, Channels.outlet("out"))),
            List.of(),
            Workers.SERIAL,
            new Timings());

    @Property(tries = 10, seed = "7")
    void aMoveSweepsItsAreaAndLeavesTheWidthBetweenTheWalls(@ForAll @DoubleRange(min = 0.02, max = 0.4) double depth) {
        Shape shape = move(reshaper.filled(NODES), (x, y) -> -depth * Math.pow(Math.sin(Math.PI * x / 3), 2));

        assertEquals(3 - 3 * depth, shape.fluidVolume(), 0.01 * depth);
        assertEquals(3, shape.mesh().measure(), 1e-12);
        assertEquals(1 - 2 * depth, new Gauge(new Wall(shape)).narrowestChannel(0), 0.005);
        assertEquals(Optional.empty(), shape.blockedPort());
    }

    @Test
    void aChannelSplitsDropsWhatNoInletFeedsAndGrowsBack() {
        Shape twiceCut = move(reshaper.filled(NODES), (x, y) -> -0.7 * (bump(x - 1, 0.3) + bump(x - 2, 0.3)));

        assertEquals(1, twiceCut.components());
        assertEquals(Optional.of(inlet), twiceCut.blockedPort());
        assertTrue(twiceCut.fluidVolume() < 1, "only the body before the first cut reaches an inlet");

        Shape joined = move(twiceCut, (x, y) -> 3);

        assertEquals(1, joined.components());
        assertEquals(Optional.empty(), joined.blockedPort());
    }

    @Test
    void aPortWithAGivenProfileMayNotBeCovered() {
        Shape sloped = move(reshaper.filled(NODES), (x, y) -> -0.3);

        assertEquals(Optional.empty(), sloped.blockedPort());
        assertEquals(Optional.of(inlet), move(sloped, (x, y) -> -0.15).blockedPort());
    }

    private static double bump(double offset, double halfWidth) {
        return Math.max(0, 1 - Math.pow(offset / halfWidth, 2));
    }

    private Shape move(Shape shape, DoubleBinaryOperator advanceAt) {
        var wall = new Wall(shape);
        double[] x = shape.fluid().coordinates();
        double[] advance = Arrays.stream(wall.movable())
                .mapToDouble(vertex -> advanceAt.applyAsDouble(x[2 * vertex], x[2 * vertex + 1]))
                .toArray();
        double[] even = new double[3 * shape.fluid().vertexCount()];
        Arrays.setAll(even, entry -> entry % 3 == 1 ? 0 : 1);
        return reshaper.move(wall, advance, new MetricField(shape.fluid(), even), NODES);
    }
}
