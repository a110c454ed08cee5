package org.thalweg.optimization.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.optimization.internal.Channels;

class MirroredPipeTest {
    private static final int NODES = 600;

    @Test
    void aSymmetricPipeThatDoesNotMoveKeepsItsVolume() {
        SimplexMesh box = BoxMesher.mesh(new double[] {-1, -1, -1}, new double[] {1, 1, 1}, new int[] {2, 2, 2});
        var space = new DesignSpace(
                box,
                box.group(BoxMesher.FLUID, 3).orElseThrow().labels(),
                List.of(Channels.inlet("left"), Channels.outlet("right")));
        var reshaper = new Reshaper(space, List.of(new Fabrication.Mirror(2, 0)), Workers.SERIAL, new Timings());
        Region round = (points, dim) -> {
            double[] levels = new double[points.length / dim];
            Arrays.setAll(levels, i -> Math.hypot(points[i * dim + 1], points[i * dim + 2]) - 0.6);
            return levels;
        };
        Shape pipe = reshaper.draw(round, 0, NODES).orElseThrow();
        var wall = new Wall(pipe);
        MetricField even = MetricField.sample(pipe.fluid(), Sizing.aroundPorts(space, NODES));

        Shape after = reshaper.move(wall, new double[wall.movable().length], even, NODES);

        assertEquals(1, after.fluidVolume() / pipe.fluidVolume(), 0.004);
    }
}
