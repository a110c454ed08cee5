package org.thalweg.optimization.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Channels;

class GaugeTest {
    @Test
    void aRoundPipeHasItsDiameterAtEveryFacet() {
        SimplexMesh pipe = twistedPipe();
        var space = new DesignSpace(
                pipe,
                pipe.group(BoxMesher.FLUID, 3).orElseThrow().labels(),
                List.of(Channels.inlet("left"), Channels.outlet("right")));
        var gauge = new Gauge(new Wall(new Shape(space, space.filled())));

        List<Gauge.Ball> balls = gauge.balls(Gauge.Phase.FLUID, 2).stream()
                .filter(ball -> Math.abs(gauge.above(ball.facet(), Gauge.Phase.FLUID, 0)[0]) < 2)
                .toList();

        assertTrue(balls.size() > 100);
        for (Gauge.Ball ball : balls) {
            assertTrue(ball.isOpposite(), ball.toString());
            assertEquals(1, ball.radius(), 0.03);
        }
        assertEquals(2, gauge.narrowestChannel(0), 0.06);
    }

    /** Of radius 1 about the x axis. The twist puts kinks between the facets, as remeshing does. */
    private static SimplexMesh twistedPipe() {
        SimplexMesh box = BoxMesher.mesh(new double[] {-3, -1, -1}, new double[] {3, 1, 1}, new int[] {12, 6, 6});
        double[] x = box.coordinates().clone();
        for (int at = 0; at < x.length; at += 3) {
            double radius = Math.max(Math.abs(x[at + 1]), Math.abs(x[at + 2]));
            double angle = Math.atan2(x[at + 2], x[at + 1]) + 0.1 * x[at];
            x[at + 1] = radius * Math.cos(angle);
            x[at + 2] = radius * Math.sin(angle);
        }
        return box.withCoordinates(x);
    }
}
