package org.thalweg.fv.internal.segregated;

import java.util.stream.IntStream;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.physics.internal.FlowProblem;

/** The sizes of a problem from which steps and tolerances are chosen, so that units do not matter. */
public final class Scales {
    /** Flow through a slit of width H meets the force {@code 12 mu u / H^2} per volume. */
    private static final double SLIT = 12;

    private final FlowProblem problem;
    private final double length;
    private final double volume;
    private final double friction;
    private final double[] masses;
    private final double[] volumes;

    public Scales(FlowSystem flow) {
        Grid grid = flow.grid();
        problem = flow.problem();
        length = grid.mesh().bounds().diagonal();
        volume = grid.mesh().measure();
        masses = flow.operators().faceHodge().diagonal();
        volumes = grid.mesh().cellVolumes();
        double walls = IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .filter(face -> flow.boundaries().kind(face) == FaceKind.VELOCITY)
                .mapToDouble(grid::area)
                .sum();
        double width = Math.min(length, 2 * volume / walls);
        friction = SLIT * problem.fluid().viscosity() / (width * width);
    }

    public double length() {
        return length;
    }

    /** About the force of the walls, per volume and speed. */
    public double friction() {
        return friction;
    }

    /** The inverse of the time in which momentum crosses the domain. */
    public double passageRate(double[] velocity) {
        return problem.fluid().passageRate(problem.convects() ? speedOf(velocity) : 0, length);
    }

    /** About the pressure that it takes to speed a flow up by one, in a step of the inverse of this rate. */
    public double resistance(double[] velocity, double rate) {
        return length * (friction + problem.drag() + problem.fluid().density() * (rate + passageRate(velocity)));
    }

    /** The root mean square of a field on the faces. */
    public double speedOf(double[] velocity) {
        return Math.sqrt(meanProduct(velocity, velocity));
    }

    double meanProduct(double[] velocity, double[] other) {
        return Vectors.dot(VelocitySystem.product(masses, velocity), other) / volume;
    }

    /** The root mean square of a field in the cells. */
    double sizeOf(double[] pressure) {
        return Math.sqrt(Vectors.dot(VelocitySystem.product(volumes, pressure), pressure) / volume);
    }
}
