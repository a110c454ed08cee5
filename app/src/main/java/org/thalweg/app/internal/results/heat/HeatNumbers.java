package org.thalweg.app.internal.results.heat;

import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatFigures;

/** The dimensionless numbers of a case with heat. */
public record HeatNumbers(SetUp setUp) {
    public double prandtl() {
        return kinematicViscosity() / heat().fluid().diffusivity();
    }

    /** On the scales of the Reynolds number: those of {@code output.reference}, or else of the fastest boundary. */
    public OptionalDouble peclet() {
        Case given = setUp.given();
        return given.output()
                .reference()
                .map(scales -> DoubleStream.of(scales.reynoldsNumber(given.fluid())))
                .orElseGet(() -> setUp.reynoldsNumber().stream())
                .map(reynolds -> reynolds * prandtl())
                .findFirst();
    }

    /** Empty without buoyancy. */
    public OptionalDouble rayleigh(double length, double difference) {
        return heat().buoyancy().stream()
                .mapToDouble(buoyancy -> buoyancy.freeFallSpeed(difference, length) * length)
                .map(root ->
                        root * root / (kinematicViscosity() * heat().fluid().diffusivity()))
                .findFirst();
    }

    /** For the Rayleigh number: that of the wall with the largest difference, or without any, that of the fluid as a whole. */
    public Scale scaleAmong(Collection<Walls.Nusselt> walls, HeatFigures figures) {
        HeatFigures.Range fluid = Objects.requireNonNull(figures.temperatures().get(HeatFigures.Part.FLUID));
        return walls.stream()
                .map(Walls.Nusselt::scale)
                .max(Comparator.comparingDouble(Scale::difference))
                .orElseGet(() -> new Scale(
                                Scale.shortestSideOf(setUp.plate()),
                                Scale.SHORTEST_SIDE,
                                fluid.max() - fluid.min(),
                                "range in the fluid")
                        .overriddenBy(setUp.given().output().nusselt()));
    }

    private double kinematicViscosity() {
        return setUp.given().fluid().viscosity() / setUp.given().fluid().density();
    }

    private Heat heat() {
        return setUp.given().placedHeat().orElseThrow();
    }
}
