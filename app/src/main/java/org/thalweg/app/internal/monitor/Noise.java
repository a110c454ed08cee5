package org.thalweg.app.internal.monitor;

import java.util.Arrays;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.setup.SetUp;

/** Tells signal from noise by the size of the flow as a whole, since symmetry may leave a quantity nothing but rounding. */
record Noise(double density, double mass, double area) {
    /** Of a quantity's scale: what the tolerances of linear solvers leave. */
    static final double SHARE = 1e-7;

    static Noise in(SetUp setUp) {
        double density = setUp.given().fluid().density(),
                depth = setUp.given().depth().orElse(1.0),
                measure =
                        setUp.given().conductsInSolid()
                                ? setUp.mesh().measure()
                                : setUp.cells().measure();
        int dim = setUp.cells().dim();
        return new Noise(density, density * measure * depth, Math.pow(measure, (dim - 1.0) / dim) * depth);
    }

    /** At the end of a history. */
    double of(Quantity quantity, NumberTable history) {
        double energy = Arrays.stream(history.column("kinetic_energy"))
                .reduce((earlier, later) -> later)
                .orElse(0);
        double speed = Math.sqrt(2 * energy / mass), pressure = density * speed * speed;
        return SHARE
                * switch (quantity.kind()) {
                    case FORCE -> pressure * area;
                    case FLOW_RATE -> speed * area;
                    case VELOCITY -> speed;
                    case PRESSURE -> pressure;
                    // These are judged by their own size alone.
                    case HEAT_FLOW, NUSSELT, MEAN_TEMPERATURE, MAX_TEMPERATURE, TEMPERATURE, BASE_TEMPERATURE -> 0;
                };
    }
}
