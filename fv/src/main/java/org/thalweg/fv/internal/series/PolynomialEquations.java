package org.thalweg.fv.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.compressible.PressureEquation;
import org.thalweg.physics.internal.FlowProblem;

/**
 * The KRLNS equations on polynomials. A state is the velocity's components and then the grand potential {@code G = p -
 * rho |u|^2 / 2}, which for Stokes flow is the pressure. A flow is the same with the pressure last.
 */
final class PolynomialEquations {
    private final Frame frame;
    private final int dim;
    private final FlowProblem problem;
    private final PressureEquation equation;
    private final double soundSpeed;
    private final double density;
    private final double diffusivity;

    PolynomialEquations(Frame frame, FlowProblem problem, PressureEquation equation, double soundSpeed) {
        this.frame = frame;
        this.problem = problem;
        this.equation = equation;
        this.soundSpeed = soundSpeed;
        dim = frame.dim();
        density = problem.fluid().density();
        diffusivity = problem.fluid().viscosity() / density;
    }

    Frame frame() {
        return frame;
    }

    /** The pressure less the potential, over the squared speed. */
    double excess() {
        return equation.holdsPotential() ? density / 2 : 0;
    }

    List<Polynomial> stateOf(List<Polynomial> flow) {
        List<Polynomial> state = new ArrayList<>(flow);
        for (Polynomial component : flow.subList(0, dim)) {
            state.set(dim, state.get(dim).minus(component.times(component.times(excess()))));
        }
        return state;
    }

    /** What must be added to the rates for this flow to solve the equations. */
    List<Polynomial> forcingOf(List<Polynomial> flow) {
        List<Polynomial> state = stateOf(flow), rates = rates(state, Integer.MAX_VALUE);
        return IntStream.rangeClosed(0, dim)
                .mapToObj(field -> frame.rate(state.get(field)).minus(rates.get(field)))
                .toList();
    }

    /** Without any force, and right up to the given power of time. */
    List<Polynomial> rates(List<Polynomial> state, int highestPower) {
        return IntStream.rangeClosed(0, dim)
                .mapToObj(field ->
                        field < dim ? acceleration(state, field, highestPower) : potentialRate(state, highestPower))
                .toList();
    }

    private Polynomial acceleration(List<Polynomial> state, int i, int highestPower) {
        List<Polynomial> terms = new ArrayList<>(List.of(
                frame.slope(state.get(dim), i).times(-1 / density),
                frame.laplacian(state.get(i)).times(diffusivity),
                state.get(i).times(-problem.drag() / density)));
        for (int j = 0; j < dim && problem.convects(); j++) {
            // Convection, and the slope of the dynamic pressure that G lacks.
            Polynomial strain = frame.slope(state.get(i), j).plus(frame.slope(state.get(j), i));
            terms.add(state.get(j).times(strain, highestPower).times(-1));
        }
        return Polynomial.sum(terms);
    }

    private Polynomial potentialRate(List<Polynomial> state, int highestPower) {
        List<Polynomial> terms = new ArrayList<>(List.of(
                frame.divergence(state).times(-density * soundSpeed * soundSpeed),
                frame.laplacian(state.get(dim)).times(diffusivity)));
        for (int entry = 0; entry < dim * dim && equation.dissipates(); entry++) {
            Polynomial shear = frame.slope(state.get(entry / dim), entry % dim);
            terms.add(shear.times(shear, highestPower).times(problem.fluid().viscosity()));
        }
        return Polynomial.sum(terms);
    }
}
