package org.thalweg.app.internal.casefile;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Located;
import org.thalweg.physics.internal.time.InitialState;

/** The initial velocity and pressure and the force as the case wrote them, for a method that works on formulas. */
public record Formulas(
        Optional<Located<List<Expression>>> velocity,
        Optional<Located<Expression>> pressure,
        Optional<Located<List<Expression>>> force) {
    /** What is not given is the exact flow's, or else rest. */
    InitialState initial(Optional<ExactFlow> exact) {
        InitialState otherwise = exact.map(known -> new InitialState(known.velocity(), known.pressure()))
                .orElse(InitialState.REST);
        return new InitialState(
                velocity.map(GuardedFields::of).orElse(otherwise.velocity()),
                pressure.map(formula -> GuardedFields.of(formula.value(), formula.origin()))
                        .or(otherwise::pressure));
    }
}
