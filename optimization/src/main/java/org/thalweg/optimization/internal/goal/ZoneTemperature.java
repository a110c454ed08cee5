package org.thalweg.optimization.internal.goal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.fem.internal.heat.NodalHeat;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/**
 * A measure of the temperature in a zone: in the base plate if there is one, and otherwise in fluid and solid alike. Each is a
 * power mean {@code (sum w e^p / sum w)^(1/p)} over the vertices, of an excess e and with their shares w of the zone.
 *
 * @param coldest the temperature over which the mean and the peak are measured
 */
public record ZoneTemperature(Measure measure, Zone zone, double coldest) implements HeatObjective {
    public enum Measure {
        MEAN("mean_temperature", 1),

        /** The true maximum has no derivative where two hot spots are equal, as they are at an optimum. This lies a few per cent below it. */
        PEAK("peak_temperature", 50),

        /** The standard deviation. */
        SPREAD("temperature_spread", 2);

        private final String key;
        private final int power;

        Measure(String key, int power) {
            this.key = key;
            this.power = power;
        }
    }

    @Override
    public String name() {
        return measure.key;
    }

    @Override
    public double value(NodalHeat heat) {
        double[] shares = shares(heat);
        return powerMean(excesses(heat, shares), shares);
    }

    /** The highest temperature of any vertex that has a share in the zone. */
    public double maximum(NodalHeat heat) {
        double[] shares = shares(heat), temperature = heat.field().heatedLayer();
        return IntStream.range(0, shares.length)
                .filter(vertex -> shares[vertex] > 0)
                .mapToDouble(vertex -> temperature[vertex])
                .max()
                .orElseThrow();
    }

    public double mean(NodalHeat heat) {
        return meanOf(heat.field().heatedLayer(), shares(heat));
    }

    /** The spread is least about the mean, so that the mean's own change adds nothing. */
    @Override
    public void addPartials(NodalHeat heat, Partials out) {
        SimplexMesh mesh = heat.field().mesh();
        double[] shares = shares(heat), excesses = excesses(heat, shares), byShare = new double[shares.length];
        double value = powerMean(excesses, shares),
                total = Arrays.stream(shares).sum();
        double unit = measure == Measure.MEAN ? 1 : value, level = measure == Measure.MEAN ? value : 1;
        int layers = heat.equations().layers();
        for (int vertex = 0; vertex < shares.length && unit > 0; vertex++) {
            double ratio = excesses[vertex] / unit, slope = StrictMath.pow(ratio, measure.power - 1);
            out.state()[vertex * layers + layers - 1] += shares[vertex] / total * slope;
            byShare[vertex] = unit * (slope * ratio - level) / (measure.power * total);
        }
        new Loads(mesh, zone).addShapeDerivative(Vectors.gather(byShare, 1, mesh.cellToVertices()), out.coordinates());
    }

    private double[] shares(NodalHeat heat) {
        return new Loads(heat.field().mesh(), zone).byVertex();
    }

    /** Zero outside the zone, where a high power of a hotter place would overflow. */
    private double[] excesses(NodalHeat heat, double[] shares) {
        double[] excesses = heat.field().heatedLayer().clone();
        double level = measure == Measure.SPREAD ? meanOf(excesses, shares) : coldest;
        double floor = measure == Measure.PEAK ? 0 : Double.NEGATIVE_INFINITY;
        Arrays.setAll(excesses, vertex -> shares[vertex] > 0 ? Math.max(floor, excesses[vertex] - level) : 0);
        return excesses;
    }

    private double powerMean(double[] excesses, double[] shares) {
        double largest = Vectors.maxAbs(excesses);
        if (largest == 0) {
            return 0;
        }
        double[] powers = Arrays.stream(excesses)
                .map(excess -> StrictMath.pow(excess / largest, measure.power))
                .toArray();
        return largest * StrictMath.pow(meanOf(powers, shares), 1.0 / measure.power);
    }

    private static double meanOf(double[] values, double[] shares) {
        return Vectors.dot(values, shares) / Arrays.stream(shares).sum();
    }
}
