package org.thalweg.optimization.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thalweg.adapt.internal.transfer.FieldTransfer;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.Workshop;
import org.thalweg.optimization.internal.goal.FluidFraction;
import org.thalweg.optimization.internal.shape.DesignSpace;
import org.thalweg.optimization.internal.shape.Region;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowProblem;

/**
 * A first layout from a porous medium on a fixed mesh (Borrvall and Petersson, Int. J. Numer. Meth. Fluids 41, 2003, 77).
 * A cell with the density {@code rho} of fluid has the drag {@code alpha q (1 - rho) / (q + rho)}. Whatever the design's
 * objective, this minimises the resistance to creeping flow: it only has to say where the channels run.
 */
final class DensityPhase {
    /** The paper's {@code alpha}, in viscosities over the square of the space's size. */
    private static final double SOLID_DRAG = 2.5e4;

    /** In a shallow channel, where the fluid has a drag of its own, the solid has this many times as much besides. */
    private static final double SHALLOW_CONTRAST = 100;

    /** The paper's {@code q}. The first is nearly convex, and so finds the layout; the second sharpens it. */
    private static final double[] CONVEXITIES = {0.01, 0.1};

    private static final int UPDATES_EACH = 8;
    private static final int NODES_PER_PORT = 400;
    private static final int BISECTIONS = 30;

    /** For a problem that leaves the volume open. */
    private static final double USUAL_FRACTION = 1 / 3.0;

    /** Random prices are the exponential of this many waves, with this amplitude and about this many periods across. */
    private static final int WAVES = 6;

    private static final double AMPLITUDE = 0.7, PERIODS = 0.8;

    private final Workshop workshop;
    private final Design full;
    private final SimplexMesh mesh;
    private final int[] open;
    private final double[] prices;
    private final double volume;

    /** Any seed but zero makes fluid cheap in some places and dear in others, which leads to other layouts. */
    DensityPhase(Workshop workshop, int seed) {
        this.workshop = workshop;
        int nodes = Math.min(workshop.coarsest().nodes(), workshop.space().nodesForPorts(NODES_PER_PORT));
        this.full = workshop.creeping(workshop.filled(nodes));
        this.mesh = full.shape().fluid();
        this.open = Cells.open(mesh).toArray();
        this.prices = prices(seed);
        this.volume = workshop.space().volume()
                * workshop.problem().constraints().stream()
                        .filter(FluidFraction.class::isInstance)
                        .mapToDouble(fraction -> ((FluidFraction) fraction).target())
                        .findFirst()
                        .orElse(USUAL_FRACTION);
    }

    /** Returns the densest part, of the wanted volume. */
    Region run() {
        full.solution().releaseFactors();
        FlowProblem flow = withSharesPrescribed();
        double size = workshop.space().size();
        double solid = SOLID_DRAG * flow.fluid().viscosity() / (size * size) + SHALLOW_CONTRAST * flow.drag();
        double[] density = new double[mesh.cellCount()], drag = new double[mesh.cellCount()];
        Arrays.fill(density, 1);
        Arrays.stream(open)
                .forEach(cell -> density[cell] = volume / workshop.space().volume());
        FlowField field = full.flow().field();
        for (double q : CONVEXITIES) {
            for (int update = 0; update < UPDATES_EACH; update++) {
                Arrays.setAll(drag, cell -> solid * q * (1 - density[cell]) / (q + density[cell]));
                VmsSolution solution = workshop.porous(field, flow, drag.clone());
                solution.releaseFactors();
                field = solution.field();
                update(density, field, q);
            }
        }
        return densest(density);
    }

    /** A flow split is met simply by imposing it. */
    private FlowProblem withSharesPrescribed() {
        FlowProblem flow = full.solution().problem();
        double total = flow.boundaries().stream()
                .filter(port -> port.role() == Boundary.Role.OUTLET)
                .mapToDouble(outlet -> Outlets.outflow(outlet, full))
                .sum();
        List<Boundary> boundaries = flow.boundaries().stream()
                .map(port -> {
                    OptionalDouble share = Outlets.share(port, workshop.problem());
                    return share.isEmpty()
                            ? port
                            : new Boundary(
                                    port.name(), port.role(), new Condition.FlowRate(total * share.getAsDouble()));
                })
                .toList();
        return flow.withBoundaries(boundaries);
    }

    /**
     * The optimality criterion: for a given flow, the loss {@code drag u^2} plus the price of the fluid is least where
     * {@code q + rho} is in proportion to the speed over the root of the price. The factor follows from the volume.
     */
    private void update(double[] density, FlowField field, double q) {
        int dim = mesh.dim(), corners = dim + 1;
        double[] pull = new double[density.length];
        for (int cell : open) {
            for (int corner = 0; corner < corners; corner++) {
                int at = mesh.cellToVertices()[cell * corners + corner] * dim;
                pull[cell] += Vectors.dot(field.velocity(), at, field.velocity(), at, dim);
            }
            pull[cell] = Math.sqrt(pull[cell] / prices[cell]);
        }
        DoubleBinaryOperator rho = (speed, unit) -> Math.max(0, Math.min(1, speed / unit - q));
        double unit = whereVolumeIsMet(
                0,
                Vectors.maxAbs(pull) / q,
                trial -> Arrays.stream(open)
                        .mapToDouble(cell -> rho.applyAsDouble(pull[cell], trial) * mesh.cellMeasure(cell))
                        .sum());
        Arrays.stream(open).forEach(cell -> density[cell] = rho.applyAsDouble(pull[cell], unit));
    }

    private Region densest(double[] density) {
        int corners = mesh.dim() + 1;
        double[] atVertices = new double[mesh.vertexCount()], around = new double[mesh.vertexCount()];
        double[] openAround = new double[mesh.vertexCount()];
        for (int entry = 0; entry < mesh.cellToVertices().length; entry++) {
            int vertex = mesh.cellToVertices()[entry], cell = entry / corners;
            double share = mesh.cellMeasure(cell) / corners;
            atVertices[vertex] += share * density[cell];
            around[vertex] += share;
            openAround[vertex] += DesignSpace.isOpen(mesh, cell) ? share : 0;
        }
        Arrays.setAll(atVertices, vertex -> atVertices[vertex] / around[vertex]);
        // The threshold stays clear of the plateaus at 0 and 1.
        double threshold = whereVolumeIsMet(
                0.1,
                0.9,
                trial -> IntStream.range(0, atVertices.length)
                        .mapToDouble(vertex -> atVertices[vertex] > trial ? openAround[vertex] : 0)
                        .sum());
        double[] levels = Arrays.stream(atVertices).map(rho -> threshold - rho).toArray();
        Region fluid = (points, dim) ->
                FieldTransfer.between(mesh, points, Workers.SERIAL).apply(levels, 1);
        return fluid.withImages(workshop.problem().fabrication().mirrors());
    }

    /** Bisects for the argument at which a falling volume is the wanted one. */
    private double whereVolumeIsMet(double from, double to, DoubleUnaryOperator volumeAt) {
        double low = from, high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (volumeAt.applyAsDouble(middle) > volume) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double[] prices(int seed) {
        int dim = mesh.dim();
        double[] centres = Cells.centres(mesh), exponents = new double[mesh.cellCount()];
        var random = new Random(seed);
        for (int wave = 0; wave < WAVES && seed != 0; wave++) {
            double[] vector = new double[dim];
            Arrays.setAll(
                    vector,
                    axis -> 2
                            * Math.PI
                            * PERIODS
                            * random.nextGaussian()
                            / workshop.space().size());
            double phase = random.nextDouble(2 * Math.PI) - Vectors.dot(vector, 0, centres, 0, dim);
            Arrays.setAll(
                    exponents,
                    cell -> exponents[cell]
                            + AMPLITUDE * Math.sin(phase + Vectors.dot(vector, 0, centres, cell * dim, dim)));
        }
        return Arrays.stream(exponents).map(Math::exp).toArray();
    }
}
