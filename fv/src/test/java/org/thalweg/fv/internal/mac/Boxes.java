package org.thalweg.fv.internal.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.fv.internal.explicit.ExplicitPolyMac;
import org.thalweg.fv.internal.split.KnownFlow;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TransientSolver;
import org.thalweg.physics.internal.zone.Zone;

/** Grids, problems and short runs for the tests of this package. */
final class Boxes {
    static final String[] SIDES = {"left", "right", "bottom", "top", "back", "front"};

    /** Smooth, of no symmetry, and not free of divergence. Face means of a quadratic are the same by any rule. */
    static final VectorField SWIRL = (x, t, u) -> Arrays.setAll(u, axis -> {
        double next = x[(axis + 1) % x.length], last = x[x.length - 1];
        return (1 + 3 * t - 20 * t * t) * (0.3 + axis * x[axis] * next - next * next + 0.4 * x[0] * last);
    });

    private Boxes() {}

    static BoxGrid unit(double stretch, int... cells) {
        double[] max = new double[cells.length], stretches = new double[cells.length];
        Arrays.fill(max, 1);
        Arrays.fill(stretches, stretch);
        return BoxGrid.stretched(new double[cells.length], max, cells, stretches);
    }

    /**
     * Takes a letter for each side: periodic, wall, moving wall, slip, given velocity, flow rate, and inlet or outlet at a
     * given pressure, which may be non-reflecting.
     */
    static FlowProblem problem(double nu, String letters) {
        List<Boundary> boundaries = new ArrayList<>();
        ScalarField pressure = (x, t) -> 50 + (1 + t) * (x[0] - 2 * x[1]);
        var open = new Condition.Pressure(pressure, Condition.Opening.DO_NOTHING);
        for (int side = 0; side < letters.length(); side++) {
            int axis = side / 2;
            VectorField sliding = (x, t, u) -> {
                SWIRL.fill(x, t, u);
                u[axis] = 0;
            };
            String name = SIDES[side];
            boundaries.add(
                    switch (letters.charAt(side)) {
                        case 'p' -> KnownFlow.periodic(name, SIDES[side ^ 1]);
                        case 'w' -> new Boundary(name, Boundary.Role.WALL, Condition.NO_SLIP);
                        case 'm' -> new Boundary(name, Boundary.Role.WALL, new Condition.Velocity(sliding));
                        case 's' -> new Boundary(name, Boundary.Role.WALL, new Condition.Slip());
                        case 'v' -> new Boundary(name, Boundary.Role.INLET, new Condition.Velocity(SWIRL));
                        case 'f' -> new Boundary(name, Boundary.Role.INLET, new Condition.FlowRate(-0.5));
                        case 'i' -> new Boundary(name, Boundary.Role.INLET, open);
                        case 'n' ->
                            new Boundary(
                                    name,
                                    Boundary.Role.OUTLET,
                                    new Condition.Pressure(pressure, Condition.Opening.NON_REFLECTING));
                        default -> new Boundary(name, Boundary.Role.OUTLET, open);
                    });
        }
        return FlowProblem.of(KnownFlow.fluid(nu), boundaries);
    }

    /** Of unit density, with the top moving along x at unit speed. */
    static FlowProblem cavity(double nu) {
        VectorField alongX = VectorField.steady((x, t, u) -> Arrays.setAll(u, axis -> axis == 0 ? 1 : 0));
        var lid = new Boundary("top", Boundary.Role.WALL, new Condition.Velocity(alongX));
        return FlowProblem.of(new Fluid(1, nu), List.of(lid));
    }

    /** Takes a letter for each side: temperature, flux, film, inflow, or insulated. All data vary, about this level. */
    static Heat heat(String letters, double level) {
        ScalarField varying = (x, t) -> (1 + 2 * t) * (x[0] - 2 * x[1] * x[1]) + x[x.length - 1];
        ScalarField warm = (x, t) -> level + varying.at(x, t);
        Map<String, HeatCondition> conditions = new HashMap<>();
        for (int side = 0; side < letters.length(); side++) {
            conditions.put(
                    SIDES[side],
                    switch (letters.charAt(side)) {
                        case 't' -> new HeatCondition.Temperature(warm);
                        case 'q' -> new HeatCondition.Flux(varying);
                        case 'h' -> new HeatCondition.Film(0.7, warm);
                        case 'i' -> new HeatCondition.Inflow(warm);
                        default -> HeatCondition.Flux.INSULATED;
                    });
        }
        int dim = letters.length() / 2;
        Zone corner = Zone.box(
                Arrays.copyOf(new double[] {0.17, -1, 0.1}, dim), Arrays.copyOf(new double[] {0.6, 0.4, 0.6}, dim));
        return Heat.of(new Material(0.04, 2), conditions)
                .withSources(List.of(new HeatSource("corner", corner, (x, t) -> 3 + t)))
                .withBuoyancy(new Buoyancy(0.5, List.of(1.0, -3.0, 2.0).subList(0, dim), level - 0.2));
    }

    static TransientSolver solver(boolean isFast, CompressibleModel model) {
        return isFast ? solver(model) : ExplicitPolyMac.of(model, Workers.SERIAL);
    }

    static CompressibleModel model(PressureEquation equation, double soundSpeed) {
        return CompressibleModel.of(equation, 1).withSoundSpeed(soundSpeed);
    }

    static ExplicitMac solver(CompressibleModel model) {
        return new ExplicitMac(model, Workers.SERIAL, new Timings());
    }

    static void advance(Stepper stepper, int steps, double step) {
        for (int count = 0; count < steps; count++) {
            stepper.advanceTo(stepper.time() + step);
        }
    }

    static void advanceTo(Stepper stepper, double end) {
        while (stepper.time() < end) {
            stepper.advanceTo(Math.min(end, stepper.time() + stepper.suggestedStep(end)));
        }
    }

    /** All that a checkpoint would hold. */
    static Map<String, double[]> stored(Stepper stepper) {
        Map<String, double[]> stored = new HashMap<>();
        stepper.exchange((name, values) -> stored.put(name, values.clone()));
        return stored;
    }

    /** Of each cell. */
    static double[] temperatures(Stepper stepper) {
        return stepper.solution().heat().orElseThrow().fields().inCells().get(0).values();
    }

    /** The velocity and then the pressure of each cell in turn. */
    static double[] samples(Stepper stepper) {
        DoubleStream.Builder all = DoubleStream.builder();
        stepper.sample((x, weight, u, p) -> {
            Arrays.stream(u).forEach(all);
            all.add(p);
        });
        return all.build().toArray();
    }
}
