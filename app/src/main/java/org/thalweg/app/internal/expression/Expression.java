package org.thalweg.app.internal.expression;

import java.util.OptionalDouble;
import org.thalweg.physics.internal.field.ScalarField;

/** A formula in {@code x y z t}. Immutable, and evaluated without allocation. */
public final class Expression implements ScalarField {
    private final String text;
    private final Program program;

    private Expression(String text, Program program) {
        this.text = text;
        this.program = program;
    }

    /**
     * Reads a formula.
     *
     * @throws org.thalweg.app.internal.BadInputException with the position of the mistake
     */
    public static Expression parse(String text) {
        return new Expression(text, Parser.parse(text));
    }

    public static Expression constant(double value) {
        var algebra = new Algebra();
        return new Expression(Double.toString(value), algebra.compile(algebra.constant(value)));
    }

    @Override
    public double at(double[] point, double time) {
        return program.firstAt(point, time);
    }

    @Override
    public boolean dependsOnTime() {
        return program.dependsOnTime();
    }

    public boolean dependsOnPosition() {
        return program.dependsOnPosition();
    }

    /** The value, if the formula names no variable. */
    public OptionalDouble constantValue() {
        return program.firstIfConstant();
    }

    Program program() {
        return program;
    }

    @Override
    public String toString() {
        return text;
    }
}
