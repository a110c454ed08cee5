package org.thalweg.optimization.internal.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.optimization.internal.shape.Deformation;
import org.thalweg.optimization.internal.shape.Kinks;
import org.thalweg.optimization.internal.shape.Shape;
import org.thalweg.optimization.internal.shape.Wall;

/** A move of the wall, and what it is expected to bring. */
public final class Step {
    /** Cells follow a step if that keeps this share of its gain. */
    private static final double FOLLOWED = 0.8;

    private final Sensitivities sensitivities;
    private final double[] advance;
    private final double[] multipliers;
    private final double[] rounding;

    /** Takes a multiplier for each demand, and the force of the surface tension on each movable vertex. */
    Step(Sensitivities sensitivities, double[] advance, double[] multipliers, double[] rounding) {
        this.rounding = rounding;
        this.sensitivities = sensitivities;
        this.advance = advance;
        this.multipliers = multipliers;
    }

    /** The outward move of each of the wall's movable vertices. */
    public double[] advance() {
        return advance;
    }

    public double length() {
        return Vectors.maxAbs(advance);
    }

    double lengthInCells() {
        Wall wall = sensitivities.wall();
        return IntStream.range(0, advance.length)
                .mapToDouble(i -> Math.abs(advance[i]) / wall.spacing(wall.movable()[i]))
                .max()
                .orElse(0);
    }

    /**
     * The shape after the step on the same cells, if the step is so short that they can follow it. Where the wall leaves the
     * edge of the space or meets it, they cannot.
     */
    public Optional<Shape> onSameCells() {
        Wall wall = sensitivities.wall();

        double[] inner = advance.clone();
        Arrays.setAll(inner, i -> wall.isFree(wall.movable()[i]) ? advance[i] : 0);
        if (gainOf(inner) < FOLLOWED * expectedGain()) {
            return Optional.empty();
        }
        return Deformation.of(wall.shape(), sensitivities.follower().follow(wall.alongNormals(inner)));
    }

    /** The same on cells that are fit only to be remeshed. The wall must not lie on the edge of the space. */
    public Optional<Shape> carried() {
        double[] displacement = wall().alongNormals(advance);
        Kinks.blunt(wall(), displacement);
        return Deformation.forRemeshing(wall().shape(), sensitivities.follower().follow(displacement));
    }

    public Wall wall() {
        return sensitivities.wall();
    }

    /** The price of each constraint, in units of the objective. */
    public double[] multipliers() {
        return Arrays.copyOf(multipliers, sensitivities.constraintCount());
    }

    /** The {@link #gain} to first order. */
    public double expectedGain() {
        return gainOf(advance);
    }

    private double gainOf(double[] move) {
        return -Vectors.dot(sensitivities.lagrangian(multipliers), move) - Vectors.dot(rounding, move);
    }

    /**
     * The fall of the Lagrangian, which makes designs that miss their constraints differently comparable. Widths have no
     * counterpart on the new mesh, but they are nearly linear in the move, so they are taken to change as planned.
     */
    public double gain(Shape after, VmsSolution flowAfter, double[] missesAfter) {
        List<Demand> demands = sensitivities.demands();
        double gain = sensitivities.fallTo(after, flowAfter) - Vectors.dot(rounding, advance);
        for (int k = 0; k < multipliers.length; k++) {
            Demand demand = demands.get(k);
            gain -= multipliers[k]
                    * (k < missesAfter.length
                            ? missesAfter[k] - demand.miss()
                            : Vectors.dot(demand.derivative(), advance));
        }
        return gain;
    }
}
