package org.thalweg.app.internal.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.heat.ExactTemperature;
import org.thalweg.app.internal.expression.Algebra;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.expression.Program;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;

/**
 * The {@code [exact]} table: a flow given by formulas, and the force that makes it a solution. A run without an end time
 * is steady, and takes the formulas at time zero.
 */
public final class ExactFlow {
    private static final int SAMPLES = 1000;

    /** Of the terms that it is the sum of: a force this small is their round-off. */
    private static final double ROUND_OFF = 1e-12;

    private final Located<List<Expression>> velocity;
    private final Located<Expression> pressure;
    private final Optional<ExactTemperature> temperature;
    private final Origin origin;

    private ExactFlow(
            Located<List<Expression>> velocity,
            Located<Expression> pressure,
            Optional<Located<Expression>> temperature,
            Origin origin) {
        this.velocity = velocity;
        this.pressure = pressure;
        this.temperature = temperature.map(formula -> new ExactTemperature(formula, velocity.value()));
        this.origin = origin;
    }

    static ExactFlow read(Section table, SpatialKeys spatial) {
        return new ExactFlow(
                spatial.vector(table, "velocity"),
                new Located<>(table.required("pressure", Kinds.FORMULA), table.origin("pressure")),
                table.located("temperature", Kinds.FORMULA),
                table.origin());
    }

    public VectorField velocity() {
        return GuardedFields.of(velocity);
    }

    /** The velocity's components, for those who need their derivatives. */
    public Located<List<Expression>> velocityFormulas() {
        return velocity;
    }

    public Located<Expression> pressureFormula() {
        return pressure;
    }

    public ScalarField pressure() {
        return GuardedFields.of(pressure.value(), pressure.origin());
    }

    public Optional<ExactTemperature> temperature() {
        return temperature;
    }

    /** {@code rho du/dt + rho (u . grad) u - mu laplace u + drag u + grad p}, less the terms that the equations lack. */
    VectorField force(FlowProblem equations, OptionalDouble endTime) {
        var algebra = new Algebra();
        int[] sums = Arrays.stream(terms(algebra, equations, endTime))
                .mapToInt(ofAxis -> Arrays.stream(ofAxis).reduce(algebra::plus).orElseThrow())
                .toArray();
        return GuardedFields.of(algebra.compile(sums), origin);
    }

    /** What a pseudo-compressible method must add to its pressure equation, for the flow to solve that too. */
    public ScalarField pressureSource(PressureEquation model, FlowProblem equations, OptionalDouble endTime) {
        PressureEquation equation = equations.convects() ? model : model.linearised();
        var algebra = new Algebra();
        int[] u = velocity.value().stream().mapToInt(algebra::formula).toArray();
        double density = equations.fluid().density(),
                viscosity = equations.fluid().viscosity();
        int scalar = algebra.formula(pressure.value());
        int dynamic = algebra.constant(equation.holdsPotential() ? -density / 2 : 0);
        for (int component : u) {
            scalar = algebra.plus(scalar, algebra.times(dynamic, algebra.times(component, component)));
        }
        int advection = algebra.constant(equation.advects() ? 1 : 0);
        int diffusion = algebra.constant(equation.diffuses() ? -viscosity / density : 0);
        int dissipation = algebra.constant(equation.dissipates() ? -viscosity : 0);
        int sum = endTime.isPresent() ? algebra.derivative(scalar, Algebra.TIME) : algebra.constant(0);
        for (int j = 0; j < u.length; j++) {
            int slope = algebra.derivative(scalar, j);
            sum = algebra.plus(sum, algebra.times(algebra.times(advection, u[j]), slope));
            sum = algebra.plus(sum, algebra.times(diffusion, algebra.derivative(slope, j)));
            for (int component : u) {
                int shear = algebra.derivative(component, j);
                sum = algebra.plus(sum, algebra.times(dissipation, algebra.times(shear, shear)));
            }
        }
        ScalarField source = GuardedFields.scalarOf(algebra.compile(sum), origin);
        return endTime.isPresent() ? source : source.frozen();
    }

    /**
     * Whether the flow solves the equations by itself, all over this box and until the end. Samples can show that only of
     * smooth formulas, so for any others the answer is no.
     */
    boolean needsNoForce(FlowProblem equations, OptionalDouble endTime, Bounds box) {
        var algebra = new Algebra();
        int[] formulas = Arrays.stream(terms(algebra, equations, endTime))
                .flatMapToInt(Arrays::stream)
                .toArray();
        Program program = algebra.compile(formulas);
        int dim = velocity.value().size(), perAxis = formulas.length / dim;
        double[] point = new double[dim], values = new double[formulas.length];
        var random = new Random(0);
        for (int sample = 0; sample < SAMPLES; sample++) {
            Arrays.setAll(point, axis -> box.min(axis) + random.nextDouble() * box.extent(axis));
            double time = random.nextDouble() * endTime.orElse(0), force = 0;
            program.fill(point, time, values);
            for (int axis = 0; axis < dim; axis++) {
                force += Math.abs(Arrays.stream(values, axis * perAxis, (axis + 1) * perAxis)
                        .sum());
            }
            double size = Arrays.stream(values).map(Math::abs).sum();
            if (!Double.isFinite(size) || force > ROUND_OFF * size || !program.isSmoothAt(point, time)) {
                return false;
            }
        }
        return true;
    }

    /** The formulas whose sum is the force: as many for each axis. */
    private int[][] terms(Algebra algebra, FlowProblem equations, OptionalDouble endTime) {
        int[] u = velocity.value().stream().mapToInt(algebra::formula).toArray();
        int p = algebra.formula(pressure.value());
        double density = equations.fluid().density();
        int inertia = algebra.constant(endTime.isPresent() ? density : 0);
        int convection = algebra.constant(equations.convects() ? density : 0);
        int friction = algebra.constant(-equations.fluid().viscosity());
        int[][] terms = new int[u.length][];
        for (int i = 0; i < u.length; i++) {
            IntStream.Builder ofAxis = IntStream.builder()
                    .add(algebra.times(inertia, algebra.derivative(u[i], Algebra.TIME)))
                    .add(algebra.times(algebra.constant(equations.drag()), u[i]))
                    .add(algebra.derivative(p, i));
            for (int j = 0; j < u.length; j++) {
                int slope = algebra.derivative(u[i], j);
                ofAxis.add(algebra.times(algebra.times(convection, u[j]), slope))
                        .add(algebra.times(friction, algebra.derivative(slope, j)));
            }
            terms[i] = ofAxis.build().toArray();
        }
        return terms;
    }
}
