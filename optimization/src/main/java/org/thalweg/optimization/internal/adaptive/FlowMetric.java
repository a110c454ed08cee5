package org.thalweg.optimization.internal.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.adapt.internal.metric.EdgeErrorMetric;
import org.thalweg.adapt.internal.metric.MetricField;
import org.thalweg.adapt.internal.metric.Tensors;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.heat.NodalHeat;
import org.thalweg.fem.internal.vms.States;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.heat.TemperatureField;

/** The cell sizes and shapes that a flow asks for. */
public final class FlowMetric {
    /** The weights of pressure and temperature against the velocity, each relative to its own spread. */
    private static final double PRESSURE_WEIGHT = 0.5, TEMPERATURE_WEIGHT = 1;

    /** The norm of the interpolation error to minimise. A large one spends the nodes on singular corners. */
    private static final double NORM = 3;

    private FlowMetric() {}

    /** Only the shape of the result means anything: follow it with {@link MetricField#fitted}. */
    public static MetricField of(FlowField flow, Workers workers) {
        SimplexMesh mesh = flow.mesh();
        return EdgeErrorMetric.of(mesh, fieldsOf(flow), mesh.dim() + 1, workers).forNorm(NORM);
    }

    /** The same for a solution. If it has a temperature, that counts too, and the result is on the whole mesh. */
    public static MetricField of(VmsSolution solution, Workers workers) {
        if (solution.heat().isEmpty()) {
            return of(solution.field(), workers);
        }
        NodalHeat heat = solution.nodalHeat();
        return of(solution.field(), heat.field(), heat.equations().part(), workers);
    }

    /** The kink where fluid and solid meet would look like a sharp layer, so each has its own metric, and the interface the fluid's. */
    private static MetricField of(FlowField flow, TemperatureField heat, FluidPart<SimplexMesh> part, Workers workers) {
        SimplexMesh whole = part.whole();
        int dim = whole.dim(), size = Tensors.size(dim);
        double[] volumes = volumesOf(whole);
        List<double[]> layers = Stream.of(heat.temperature(), heat.base())
                .filter(layer -> layer.length > 0)
                .map(layer -> standardised(layer, 1, volumes))
                .toList();
        double[] tensors = new double[whole.vertexCount() * size];
        if (part.fluid().cellCount() < whole.cellCount()) {
            var isFluid = new BitSet();
            Arrays.stream(part.cellToWhole()).forEach(isFluid::set);
            var solid = new Submesh(whole, cell -> !isFluid.get(cell), SimplexMesh.UNLABELLED);
            fill(solid.mesh(), solid.vertexToParent(), new double[0], layers, workers, tensors);
        }
        fill(part.fluid(), part.vertexToWhole(), fieldsOf(flow), layers, workers, tensors);
        return new MetricField(whole, tensors);
    }

    /** Fills in the tensors on a part of the whole mesh, from fields of its own and layers of temperature on the whole. */
    private static void fill(
            SimplexMesh mesh, int[] toWhole, double[] own, List<double[]> layers, Workers workers, double[] out) {
        int ownCount = own.length / toWhole.length, count = ownCount + layers.size(), size = Tensors.size(mesh.dim());
        double[] fields = new double[toWhole.length * count];
        Arrays.setAll(fields, at -> {
            int vertex = at / count, field = at % count;
            return field < ownCount
                    ? own[vertex * ownCount + field]
                    : TEMPERATURE_WEIGHT * layers.get(field - ownCount)[toWhole[vertex]];
        });
        double[] tensors =
                EdgeErrorMetric.of(mesh, fields, count, workers).forNorm(NORM).tensors();
        for (int vertex = 0; vertex < toWhole.length; vertex++) {
            System.arraycopy(tensors, vertex * size, out, toWhole[vertex] * size, size);
        }
    }

    private static double[] fieldsOf(FlowField flow) {
        int dim = flow.mesh().dim();
        double[] volumes = volumesOf(flow.mesh()), pressure = standardised(flow.pressure(), 1, volumes);
        Vectors.scale(PRESSURE_WEIGHT, pressure);
        return States.of(dim, standardised(flow.velocity(), dim, volumes), pressure);
    }

    private static double[] volumesOf(SimplexMesh mesh) {
        int dim = mesh.dim();
        double[] volumes = new double[mesh.vertexCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double volume = mesh.cellMeasure(cell);
            for (int corner = 0; corner <= dim; corner++) {
                volumes[mesh.cellToVertices()[cell * (dim + 1) + corner]] += volume;
            }
        }
        return volumes;
    }

    /** The deviation from the mean, over its root mean square. */
    private static double[] standardised(double[] field, int components, double[] volumes) {
        double[] mean = new double[components], deviation = new double[field.length];
        double total = 0, squares = 0;
        for (int vertex = 0; vertex < volumes.length; vertex++) {
            total += volumes[vertex];
            for (int k = 0; k < components; k++) {
                mean[k] += volumes[vertex] * field[vertex * components + k];
            }
        }
        for (int at = 0; at < field.length; at++) {
            deviation[at] = field[at] - mean[at % components] / total;
            squares += volumes[at / components] * deviation[at] * deviation[at];
        }
        Vectors.scale(squares > 0 ? Math.sqrt(total / squares) : 0, deviation);
        return deviation;
    }
}
