package org.thalweg.app.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.ExactFlow;
import org.thalweg.app.internal.casefile.Formulas;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.expression.Polynomials;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.series.Expansion;
import org.thalweg.fv.internal.series.Frame;
import org.thalweg.fv.internal.series.Polynomial;
import org.thalweg.fv.internal.series.PolynomialData;
import org.thalweg.fv.internal.series.SeriesStepper;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.time.InitialState;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TransientSolver;

/** Starts a series, which needs the case's formulas themselves and not only their values. */
record SeriesSolver(Case given, CompressibleModel model, Expansion expansion, int order) implements TransientSolver {
    @Override
    public Stepper start(Mesh mesh, FlowProblem problem, InitialState initial) {
        if (problem.heat().isPresent()) {
            throw new IllPosedException(
                    "a series uses no boundary condition and has no equation for the temperature; remove the heat, or set solver.scheme = \"rk3\"");
        }
        var frame = new Frame(mesh.dim(), mesh.bounds(), model.duration());
        Formulas formulas = given.formulas();
        var data = new PolynomialData(
                frame,
                flow(
                        formulas.velocity().or(() -> given.exact().map(ExactFlow::velocityFormulas)),
                        formulas.pressure().or(() -> given.exact().map(ExactFlow::pressureFormula)),
                        frame),
                vector(formulas.force(), frame),
                given.exact()
                        .map(exact -> flow(
                                Optional.of(exact.velocityFormulas()), Optional.of(exact.pressureFormula()), frame)));
        try {
            return new SeriesStepper(mesh, problem, model, data, expansion, order);
        } catch (Polynomial.TooLargeException tooLarge) {
            throw new IllPosedException(
                    "the velocity is of too high a degree for a series; set solver.scheme = \"rk3\"");
        }
    }

    private static List<Polynomial> flow(
            Optional<Located<List<Expression>>> velocity, Optional<Located<Expression>> pressure, Frame frame) {
        List<Polynomial> fields = new ArrayList<>(vector(velocity, frame));
        fields.add(pressure.map(formula -> expand(formula.value(), formula.origin(), frame))
                .orElse(Polynomial.ZERO));
        return fields;
    }

    private static List<Polynomial> vector(Optional<Located<List<Expression>>> formulas, Frame frame) {
        return formulas.map(vector -> vector.value().stream()
                        .map(component -> expand(component, vector.origin(), frame))
                        .toList())
                .orElse(Collections.nCopies(frame.dim(), Polynomial.ZERO));
    }

    private static Polynomial expand(Expression formula, Origin origin, Frame frame) {
        try {
            return Polynomials.of(formula, frame.coordinates());
        } catch (BadInputException refusal) {
            throw origin.refusal(refusal.getMessage()
                    + " A series takes only sums, products and small whole powers of x, y, z and t. For other formulas,"
                    + " set solver.scheme = \"taylor\".");
        }
    }
}
