package org.thalweg.fv.internal.nodal;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.fv.internal.compressible.BuoyantSpeed;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatTally;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.time.StateExchange;

/**
 * The temperature in Chorin's scheme, between sides that give it: convection in advective form by leapfrog, and conduction after
 * DuFort and Frankel. The unknown is the excess over the typical temperature.
 */
final class LeapfrogHeat {
    private final NodalGrid grid;
    private final int dim;
    private final FlowProblem problem;
    private final Heat heat;
    private final HeatBoundaries boundaries;
    private final double datum;
    private final int[] wallNodes;
    private final Given onWalls;
    private final double[] rate;
    private double[] now;
    private double[] earlier;

    LeapfrogHeat(NodalGrid grid, FlowProblem problem, double duration, Optional<ScalarField> initial) {
        this.grid = grid;
        this.problem = problem;
        dim = grid.dim();
        heat = problem.heat().orElseThrow();
        boundaries = new HeatBoundaries(grid.box(), problem);
        requireSupport();
        datum = boundaries.typicalTemperature(grid.box().sketch().regularSimplices());
        wallNodes = grid.nodes().filter(node -> grid.walls(node) > 0).toArray();
        onWalls = new Given(grid, 1, this::fillWalls, heat.dependsOnTime(), duration);
        rate = new double[grid.size()];
        now = new double[grid.size()];
        double[] point = new double[dim];
        for (int node = 0; initial.isPresent() && node < now.length; node++) {
            grid.fillPoint(node, point);
            now[node] = initial.get().at(point, 0) - datum;
        }
        close(0);
        earlier = now.clone();
    }

    private void requireSupport() {
        boolean isHeld = grid.wallSides().count() > 0
                && grid.wallSides()
                        .allMatch(side -> boundaries.conditionOn(partOf(side)) instanceof HeatCondition.Temperature);
        if (!isHeld || !heat.sources().isEmpty() || heat.base().isPresent() || problem.isSolid(BoxGrid.CELL_LABEL)) {
            throw new IllPosedException(
                    "leapfrog carries heat only between given temperatures, which every side that is not"
                            + " periodic must have, and without sources or solid; " + NodalSolver.OTHER_SCHEME);
        }
    }

    private int partOf(int side) {
        return boundaries.partOf(grid.box().sideLabel(side));
    }

    /** Where sides meet, a node has the mean of their temperatures. */
    private void fillWalls(double time, double[][] blocks) {
        double[] point = new double[dim];
        Arrays.fill(blocks[0], 0);
        grid.wallSides().forEach(side -> {
            for (int node : grid.nodesOn(side)) {
                grid.fillPoint(node, point);
                blocks[0][node] += (boundaries.dataAt(partOf(side), point, time) - datum) / grid.walls(node);
            }
        });
    }

    private void close(double time) {
        double[] given = onWalls.at(time)[0];
        for (int node : wallNodes) {
            now[node] = given[node];
        }
        grid.copyToImages(now);
    }

    /** Over the density: the pressure that bears the mean buoyancy of each layer between two walls. */
    double[] hydrostaticPressure() {
        double[] pressure = new double[now.length];
        for (int side : grid.wallSides().filter(side -> side % 2 == 0).toArray()) {
            int axis = side / 2, layers = grid.box().cells(axis) + 1;
            double[] lifts = new double[layers], volumes = new double[layers], inLayer = new double[layers];
            for (int node = 0; node < now.length; node++) {
                lifts[grid.index(node, axis)] += grid.weights()[node] * lift(axis, now[node]);
                volumes[grid.index(node, axis)] += grid.weights()[node];
            }
            for (int layer = 1; layer < layers; layer++) {
                double mean = (lifts[layer - 1] / volumes[layer - 1] + lifts[layer] / volumes[layer]) / 2;
                inLayer[layer] = inLayer[layer - 1] + grid.spacing(axis) * mean;
            }
            Arrays.setAll(pressure, node -> pressure[node] + inLayer[grid.index(node, axis)]);
        }
        return pressure;
    }

    /** By the first temperature and the temperatures of the walls during the run. */
    double buoyantSpeed(double duration) {
        return BuoyantSpeed.of(problem, grid.box(), duration, time -> {
            double[][] given = new double[1][now.length];
            fillWalls(time, given);
            HeatTally tally = boundaries.newTally();
            grid.nodes()
                    .forEach(node -> tally.addVolume(
                            HeatFigures.Part.FLUID,
                            grid.weights()[node],
                            datum + (grid.walls(node) > 0 ? given[0] : now)[node]));
            return tally.figures();
        });
    }

    private double lift(int axis, double excess) {
        Optional<Buoyancy> buoyancy = heat.buoyancy();
        return buoyancy.isEmpty()
                ? 0
                : buoyancy.get().liftPerDegree(axis)
                        * (excess + (datum - buoyancy.get().reference()));
    }

    void addLift(double[][] accelerations) {
        for (int axis = 0; axis < dim; axis++) {
            double level = lift(axis, 0), perDegree = lift(axis, 1) - level;
            for (int node = 0; node < now.length; node++) {
                accelerations[axis][node] += level + perDegree * now[node];
            }
        }
    }

    void advance(double[][] velocity, double from, double to, double lastStep) {
        onWalls.cover(from, to);
        fillRate(velocity);
        Leapfrog.leap(earlier, now, rate, 2 * heat.fluid().diffusivity() * grid.fineness(), lastStep, to - from);
        double[] spare = now;
        now = earlier;
        earlier = spare;
        close(to);
    }

    private void fillRate(double[][] velocity) {
        Arrays.fill(rate, 0);
        int first = grid.firstInner();
        for (int axis = 0; axis < dim; axis++) {
            int stride = grid.stride(axis);
            double spacing = grid.spacing(axis),
                    diffusion = heat.fluid().diffusivity() / (spacing * spacing),
                    carrying = 0.5 / spacing;
            double[] u = velocity[axis], t = now;
            for (int i = first; i < t.length - first; i++) {
                rate[i] += diffusion * (t[i + stride] - 2 * t[i] + t[i - stride])
                        - carrying * u[i] * (t[i + stride] - t[i - stride]);
            }
        }
    }

    /** On the way to a steady state, nothing counts as stored. */
    private HeatFigures figures(double[][] velocity, boolean stores) {
        HeatTally tally = boundaries.newTally();
        fillRate(velocity);
        grid.nodes().filter(node -> grid.weights()[node] > 0).forEach(node -> {
            double capacity = heat.fluid().capacity() * grid.weights()[node];
            tally.addVolume(HeatFigures.Part.FLUID, grid.weights()[node], datum + now[node]);
            if (stores) {
                tally.addStored(grid.walls(node) == 0 ? capacity * rate[node] : 0);
                tally.addSwelling(capacity * grid.divergence(velocity, node), datum + now[node]);
            }
        });
        grid.wallSides().forEach(side -> addSide(side, velocity[side / 2], tally));
        for (int axis = 0; axis < dim; axis++) {
            if (grid.isPeriodic(axis)) {
                addSeams(axis, velocity[axis], tally);
            }
        }
        return tally.figures();
    }

    /** Both sides lie on the nodes that follow the first images. */
    private void addSeams(int axis, double[] normal, HeatTally tally) {
        int stride = grid.stride(axis);
        for (int image : grid.nodesOn(2 * axis)) {
            int node = image + stride;
            double area = grid.weights()[node] / grid.spacing(axis);
            double slope = (now[node + stride] - now[image]) / (2 * grid.spacing(axis));
            double conducted = -area * heat.fluid().conductivity() * slope,
                    crossing = area * heat.fluid().capacity() * normal[node];
            tally.addSeam(partOf(2 * axis), area, datum + now[node], -conducted, -crossing);
            tally.addSeam(partOf(2 * axis + 1), area, datum + now[node], conducted, crossing);
        }
    }

    /** The slope at a wall is the difference to the next node, which is what that node receives. */
    private void addSide(int side, double[] normal, HeatTally tally) {
        int axis = side / 2, part = partOf(side);
        for (int node : grid.nodesOn(side)) {
            double area = 2 * grid.weights()[node] / grid.spacing(axis);
            tally.addSurface(part, area, datum + now[node]);
            tally.addCarried(
                    part, (side % 2 == 0 ? -area : area) * heat.fluid().capacity() * normal[node], datum + now[node]);
            if (grid.walls(node) == 1) {
                double slope = (now[node + grid.inward(node, axis)] - now[node]) / grid.spacing(axis);
                tally.addConducted(part, area * heat.fluid().conductivity() * slope);
            }
        }
    }

    /** Takes simplices on the vertices of the box. */
    HeatSolution solution(SimplexMesh simplices, double[][] velocity, boolean stores) {
        record AtNodes(TemperatureField field, HeatFigures figures) implements HeatSolution {}
        double[] atVertices = new double[simplices.vertexCount()];
        Arrays.setAll(atVertices, vertex -> datum + now[grid.nodeAt(vertex)]);
        return new AtNodes(new TemperatureField(simplices, atVertices), figures(velocity, stores));
    }

    void exchange(StateExchange checkpoint) {
        checkpoint.array("temperature", now);
        checkpoint.array("earlier temperature", earlier);
        onWalls.exchange("window of temperatures", checkpoint);
    }
}
