package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.results.Summary;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.statistics.Moments;
import org.thalweg.physics.internal.time.StateExchange;

/** The moments of velocity and pressure at some places, under the names that results have for them. */
record FlowMoments(int dim, Moments velocity, Moments pressure) {
    /** Where a viewer expects the covariances of a plane flow, among the six of a symmetric tensor. */
    private static final List<Integer> PLANE_TO_TENSOR = List.of(0, 1, 3);

    private static final List<String> TENSOR = List.of("xx", "yy", "zz", "xy", "yz", "xz");

    FlowMoments(int dim, int places) {
        this(dim, new Moments(places, dim), new Moments(places, 1));
    }

    int places() {
        return pressure.means().length;
    }

    void add(double[] velocities, double[] pressures, double weight) {
        velocity.add(velocities, weight);
        pressure.add(pressures, weight);
    }

    void exchange(StateExchange checkpoint) {
        velocity.exchange(checkpoint.within("velocity"));
        pressure.exchange(checkpoint.within("pressure"));
    }

    List<PointData> asFields() {
        double[] tensors = velocity.covariances();
        if (dim == 2) {
            double[] plane = tensors;
            tensors = new double[TENSOR.size() * places()];
            for (int at = 0; at < plane.length; at++) {
                tensors[at / 3 * TENSOR.size() + PLANE_TO_TENSOR.get(at % 3)] = plane[at];
            }
        }
        return List.of(
                new PointData("mean_velocity", dim, velocity.means()),
                new PointData("mean_pressure", 1, pressure.means()),
                new PointData("velocity_covariance", TENSOR.size(), tensors),
                new PointData("pressure_variance", 1, pressure.covariances()));
    }

    void putInto(Summary probe, int place) {
        probe.put("mean_velocity", velocity.meansAt(place))
                .put("mean_pressure", pressure.means()[place])
                .put("velocity_covariance", velocity.covariancesAt(place))
                .put("pressure_variance", pressure.covariances()[place]);
    }

    /** Of {@link #rowAt}. */
    List<String> columns() {
        List<String> columns = new ArrayList<>();
        IntStream.range(0, dim).forEach(axis -> columns.add("mean_velocity_" + Quantity.axis(axis)));
        columns.add("mean_pressure");
        (dim == 2 ? PLANE_TO_TENSOR.stream().map(TENSOR::get) : TENSOR.stream())
                .forEach(pair -> columns.add("velocity_covariance_" + pair));
        columns.add("pressure_variance");
        return columns;
    }

    List<Double> rowAt(int place) {
        return Stream.of(
                        velocity.meansAt(place),
                        pressure.meansAt(place),
                        velocity.covariancesAt(place),
                        pressure.covariancesAt(place))
                .flatMap(List::stream)
                .toList();
    }
}
