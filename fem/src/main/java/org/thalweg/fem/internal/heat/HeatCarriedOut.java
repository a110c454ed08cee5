package org.thalweg.fem.internal.heat;

/** The heat that the fluid carries out, less what it brings in, times a factor. */
public record HeatCarriedOut(double factor) implements HeatFunctional {
    @Override
    public double value(NodalHeat heat) {
        return evaluate(heat, heat.newPartials());
    }

    @Override
    public void addPartials(NodalHeat heat, Partials out) {
        evaluate(heat, out);
    }

    private double evaluate(NodalHeat heat, Partials out) {
        HeatSystem system = heat.system();
        return system.equations.outline.carriedOut(heat.state(), system.carrier, factor, out.state(), out.velocity());
    }
}
