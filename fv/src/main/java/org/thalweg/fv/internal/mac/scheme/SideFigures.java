package org.thalweg.fv.internal.mac.scheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.flow.BoundarySums;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.FlowProblem;

/** Computes the {@link FlowFigures} of a state from the cells along its sides, by the rules of any other mesh. */
public final class SideFigures {
    private final Scheme scheme;
    private final FlowProblem problem;
    private final double[][][] state;
    private final int dim;

    public SideFigures(Scheme scheme, FlowProblem problem, double[][][] state) {
        this.scheme = scheme;
        this.problem = problem;
        this.state = state;
        dim = scheme.layout().dim();
    }

    /** Takes the mean pressure, over the density, that a closed box is to lose. */
    public FlowFigures all(double level, double kineticEnergy) {
        Map<Boundary, BoundarySums> sums = new LinkedHashMap<>();
        problem.boundaries().forEach(boundary -> sums.put(boundary, new BoundarySums(problem, boundary, dim)));
        for (Side side : scheme.sides()) {
            add(side, level, sums.computeIfAbsent(side.boundary(), rest -> new BoundarySums(problem, rest, dim)));
        }
        return BoundarySums.figures(List.copyOf(sums.values()), kineticEnergy);
    }

    private void add(Side side, double level, BoundarySums sums) {
        double ambient = scheme.data().values().ambient();
        Cursor cell = side.cells(), across = scheme.sides()[2 * side.axis() + 1 - side.end()].cells();
        across.start();
        for (cell.start(); cell.next() && across.next(); ) {
            double overDensity = side.kind() == FaceKind.INNER
                    ? (scheme.terms().pressure(state, cell) + scheme.terms().pressure(state, across)) / 2
                    : scheme.sideFaces().pressure(state, side, cell);
            double pressure = problem.fluid().density() * (overDensity - level), area = side.area(cell);
            double normal = scheme.layout().get(state[side.axis()], side.face(cell)), squaredSpeed = normal * normal;
            sums.addForce(side.axis(), side.outward() * area * (pressure + ambient));
            for (int turn = 1; turn < dim; turn++) {
                int tangent = (side.axis() + turn) % dim;
                double along = side.kind() == FaceKind.VELOCITY
                        ? scheme.data().vectors()[side.slot(cell) * dim + tangent]
                        : cell.velocity(state, tangent);
                squaredSpeed += along * along;
                for (int edge = 0; side.kind() != FaceKind.SLIP && edge < 2; edge++) {
                    double friction = problem.fluid().viscosity() * side.vorticity(state, cell, tangent, edge);
                    sums.addForce(tangent, side.outward() * friction * area / 2);
                }
            }
            sums.addFace(area, side.outward() * normal, squaredSpeed, pressure, ambient);
        }
    }
}
