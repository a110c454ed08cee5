package org.thalweg.fv.internal.flow;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;

/** Integrals over the faces of one boundary, of which the {@link FlowFigures} are made. */
public final class BoundarySums {
    /** A flow below this part of speed times area is rounding, or the faceting of a curved, moving wall. */
    private static final double GRAZING = 1e-2;

    private final FlowProblem problem;
    private final Boundary boundary;
    private final double[] force;
    private double area;
    private double pressure;
    private double outflow;
    private double inflow;
    private double sweep;
    private double power;
    private OptionalDouble shift = OptionalDouble.empty();

    public BoundarySums(FlowProblem problem, Boundary boundary, int dim) {
        this.problem = problem;
        this.boundary = boundary;
        force = new double[dim];
    }

    /** Takes the face's pressure in two parts: relative to the ambient, and the ambient. */
    public void addFace(double faceArea, double outwardVelocity, double squaredSpeed, double relative, double ambient) {
        double outward = faceArea * outwardVelocity;
        area += faceArea;
        pressure += faceArea * (relative + ambient);
        outflow += Math.max(0, outward);
        inflow += Math.max(0, -outward);
        sweep += faceArea * Math.sqrt(squaredSpeed);
        double dynamic = problem.convects() ? problem.fluid().density() / 2 * squaredSpeed : 0;
        power -= outward * (relative + dynamic);
    }

    /** Takes the work of the viscous stress on a port. */
    void addPower(double part) {
        power += part;
    }

    void setShift(double velocity) {
        shift = OptionalDouble.of(velocity);
    }

    public void addForce(int axis, double part) {
        force[axis] += part;
    }

    /** Takes the sums of the problem's boundaries, in their order, and then those of the rest. */
    public static FlowFigures figures(List<BoundarySums> all, double kineticEnergy) {
        Map<String, FlowFigures.OnBoundary> named = new LinkedHashMap<>();
        double power = 0, net = 0, inflow = 0;
        for (BoundarySums sums : all) {
            if (named.size() < sums.problem.boundaries().size()) {
                List<Double> force = Arrays.stream(sums.force).boxed().toList();
                named.put(
                        sums.boundary.name(),
                        new FlowFigures.OnBoundary(
                                sums.outflow - sums.inflow, sums.pressure / sums.area, force, sums.shift));
            }
            net += sums.outflow - sums.inflow;
            if (sums.boundary.isPort() || sums.outflow + sums.inflow > GRAZING * sums.sweep) {
                power += sums.power;
                inflow += sums.inflow;
            }
        }
        double drop = meanPressure(all, Role.INLET) - meanPressure(all, Role.OUTLET);
        return new FlowFigures(
                power,
                Double.isNaN(drop) ? 0 : drop,
                inflow > 0 ? net / inflow : 0,
                kineticEnergy,
                Collections.unmodifiableMap(named));
    }

    /** Not a number if no boundary has the role. */
    private static double meanPressure(List<BoundarySums> all, Role role) {
        List<BoundarySums> chosen =
                all.stream().filter(sums -> sums.boundary.role() == role).toList();
        return chosen.stream().mapToDouble(sums -> sums.pressure).sum()
                / chosen.stream().mapToDouble(sums -> sums.area).sum();
    }
}
