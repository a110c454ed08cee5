package org.thalweg.app.internal.results.heat;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The scales of a domain through which no stream passes: a cavity, a layer or an annulus. */
public final class Enclosure {
    /** Of the range of the temperature. Walls that differ by less are not what drives the heat. */
    private static final double DRIVING = 0.25;
    /** Of the shortest side: walls that are nearer than this touch. */
    private static final double TOUCHING = 1e-6;

    private final double side;
    private final double meanOfFluid;
    private final Optional<Scale> betweenWalls;

    /** Takes the walls that heat crosses. */
    Enclosure(SimplexMesh mesh, List<String> walls, HeatFigures figures) {
        side = shortestSide(mesh);
        HeatFigures.Range fluid = Objects.requireNonNull(figures.temperatures().get(HeatFigures.Part.FLUID));
        meanOfFluid = fluid.mean();
        ToDoubleFunction<String> temperature =
                wall -> Objects.requireNonNull(figures.boundaries().get(wall)).meanTemperature();
        List<String> ascending =
                walls.stream().sorted(Comparator.comparingDouble(temperature)).toList();
        String cold = ascending.get(0), hot = ascending.get(walls.size() - 1);
        double difference = temperature.applyAsDouble(hot) - temperature.applyAsDouble(cold);
        if (difference > DRIVING * (fluid.max() - fluid.min())) {
            double gap = new Patch(mesh, hot).gapTo(new Patch(mesh, cold));
            boolean touch = gap < TOUCHING * side;
            betweenWalls = Optional.of(new Scale(
                    touch ? side : gap,
                    touch ? "shortest side" : "gap between the walls",
                    difference,
                    "'" + hot + "' less '" + cold + "'"));
        } else {
            betweenWalls = Optional.empty();
        }
    }

    /** Of the box around a mesh. */
    public static double shortestSide(Mesh mesh) {
        return IntStream.range(0, mesh.dim())
                .mapToDouble(mesh.bounds()::extent)
                .min()
                .orElseThrow();
    }

    Scale scaleOf(HeatFigures.OnBoundary wall) {
        return betweenWalls.orElse(new Scale(
                side, "shortest side", Math.abs(wall.meanTemperature() - meanOfFluid), "wall less mean of the fluid"));
    }
}
