package org.thalweg.fv.internal.compressible;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The speed that buoyancy could drive, which counts beside the {@link DrivingSpeed}. */
public final class BuoyantSpeed {
    private static final int TIMES = 12;

    private BuoyantSpeed() {}

    /**
     * The larger, over the run, of the speed of free fall under the differences of temperature, and the speed of the plumes
     * that carry a given power (Deardorff, J. Atmos. Sci. 27, 1970, 1211). It is zero without buoyancy.
     *
     * @param mesh of the fluid
     * @param figures from a time to the figures of the first temperature under the data of that time
     */
    public static double of(FlowProblem problem, Mesh mesh, double duration, DoubleFunction<HeatFigures> figures) {
        if (problem.heat().flatMap(Heat::buoyancy).isEmpty()) {
            return 0;
        }
        Heat heat = problem.heat().get();
        return IntStream.range(0, heat.dependsOnTime() && Double.isFinite(duration) ? TIMES : 1)
                .mapToObj(look -> figures.apply(DrivingSpeed.timeOf(look, duration)))
                .mapToDouble(then -> of(heat, heat.buoyancy().orElseThrow(), mesh, then))
                .max()
                .orElseThrow();
    }

    private static double of(Heat heat, Buoyancy buoyancy, Mesh mesh, HeatFigures figures) {
        var temperatures = new DoubleSummaryStatistics();
        temperatures.accept(buoyancy.reference());
        for (HeatFigures.Range range : figures.temperatures().values()) {
            temperatures.accept(range.min());
            temperatures.accept(range.max());
        }
        double power = Math.abs(figures.generated());
        for (var side : figures.boundaries().entrySet()) {
            HeatCondition condition = heat.boundaries().get(side.getKey());
            if (condition instanceof HeatCondition.Flux || condition instanceof HeatCondition.Film) {
                power = Math.max(power, Math.abs(side.getValue().heatFlow()));
            }
        }
        double height = heightOf(mesh, buoyancy);
        double squaredPerDegree = Math.pow(buoyancy.freeFallSpeed(1, height), 2);
        double plumes =
                Math.cbrt(squaredPerDegree * power * height / (heat.fluid().capacity() * mesh.measure()));
        return Math.max(plumes, buoyancy.freeFallSpeed(temperatures.getMax() - temperatures.getMin(), height));
    }

    private static double heightOf(Mesh mesh, Buoyancy buoyancy) {
        Bounds bounds = mesh.bounds();
        double work = 0, squares = 0;
        for (int axis = 0; axis < mesh.dim(); axis++) {
            double gravity = buoyancy.gravity().get(axis);
            work += Math.abs(gravity) * bounds.extent(axis);
            squares += gravity * gravity;
        }
        return squares > 0 ? work / Math.sqrt(squares) : 0;
    }
}
