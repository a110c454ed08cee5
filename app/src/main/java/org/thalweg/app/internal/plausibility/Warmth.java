package org.thalweg.app.internal.plausibility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.results.heat.HeatNumbers;
import org.thalweg.app.internal.results.heat.Patch;
import org.thalweg.app.internal.results.heat.Scale;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.heat.Buoyancy;
import org.thalweg.physics.internal.heat.Heat;

/** Finds temperatures and thermal properties in the wrong units, and buoyancy that the equations or a steady run cannot follow. */
final class Warmth {
    private static final double ICE_POINT = 273.15;
    /** Of the density. Boussinesq's equations take it to be constant in all but the weight. */
    private static final double MOST_EXPANSION = 0.2;
    /** A cavity of air that is heated from the side oscillates from 1.8e8 on (Le Quere and Behnia, J. Fluid Mech. 359, 1998). */
    private static final double UNSTEADY = 2e8;
    /** A rule of thumb, since layers that are heated from below differ widely. */
    private static final double UNSTEADY_FROM_BELOW = 1e7;

    /** The temperature that a boundary is given, at its centre. */
    private record Given(String name, double temperature, List<Double> centre) {}

    private final SetUp setUp;
    private final Heat heat;
    private final List<Given> ascending = new ArrayList<>();

    private Warmth(SetUp setUp, Heat heat) {
        this.setUp = setUp;
        this.heat = heat;
        heat.boundaries().forEach((name, condition) -> {
            if (condition.givesTemperature()) {
                var patch = new Patch(setUp.solvedSimplices(), name);
                ascending.add(new Given(
                        "'" + name + "'", patch.rangeOf(condition.data()).getAverage(), patch.centre()));
            }
        });
        ascending.sort(Comparator.comparingDouble(Given::temperature));
    }

    static List<String> warnings(SetUp setUp) {
        return setUp.given().placedHeat().stream()
                .map(heat -> new Warmth(setUp, heat))
                .flatMap(warmth -> Stream.of(
                        warmth.ofCapacity(),
                        warmth.ofScales().or(warmth::ofExpansion),
                        warmth.ofRayleighNumber(),
                        warmth.ofOpenings()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Where only buoyancy drives a draught, fluid that enters as warm as it left makes none, or an arbitrary one. */
    private Optional<String> ofOpenings() {
        List<Boundary> ports = setUp.given().flow().boundaries().stream()
                .filter(Boundary::isPort)
                .toList();
        boolean isUntold = ports.stream()
                .noneMatch(port -> heat.boundaries()
                        .getOrDefault(port.name(), heat.elsewhere())
                        .givesTemperature());
        return ports.stream()
                .findFirst()
                .filter(port -> isUntold && heat.buoyancy().isPresent())
                .map(port ->
                        "No opening says how warm the fluid outside is, so what enters is as warm as the fluid within."
                                + " Give each an inflow_temperature, as in boundary." + port.name()
                                + ".inflow_temperature = 20.");
    }

    private Optional<String> ofCapacity() {
        double specific = heat.fluid().capacity() / setUp.given().fluid().density();
        return Substance.of(setUp.given().fluid())
                .filter(substance -> specific > 0.9 && specific < 5)
                .map(substance -> substance.premise() + "a heat capacity of " + Numbers.brief(specific)
                        + " looks like one in kJ/(kg K). If so, give fluid.heat_capacity = "
                        + Numbers.brief(1000 * specific) + ".");
    }

    private Optional<String> ofScales() {
        List<Given> all = new ArrayList<>(ascending);
        setUp.given()
                .heat()
                .flatMap(given -> given.substances().lift())
                .ifPresent(lift -> lift.reference()
                        .ifPresent(
                                reference -> all.add(new Given("fluid.reference_temperature", reference, List.of()))));
        return amongEveryday(all, 0)
                .flatMap(
                        celsius -> amongEveryday(all, ICE_POINT)
                                .map(
                                        kelvin -> celsius.name + " has a temperature of "
                                                + Numbers.brief(celsius.temperature) + ", and " + kelvin.name
                                                + " of " + Numbers.brief(kelvin.temperature)
                                                + ". If one is in degrees Celsius and the other in kelvins, give both on the same scale."));
    }

    private static Optional<Given> amongEveryday(List<Given> all, double icePoint) {
        return all.stream()
                .filter(given -> given.temperature >= icePoint && given.temperature <= icePoint + 100)
                .findFirst();
    }

    private double difference() {
        return ascending.isEmpty() ? 0 : ascending.get(ascending.size() - 1).temperature - ascending.get(0).temperature;
    }

    /** In a case without units, only the product of expansion and gravity means anything. */
    private Optional<String> ofExpansion() {
        double share = heat.buoyancy()
                .map(buoyancy -> Math.abs(buoyancy.expansion()) * difference())
                .orElse(0.0);
        return Substance.of(setUp.given().fluid())
                .filter(substance -> share > MOST_EXPANSION && heat.gas().isEmpty())
                .map(
                        substance -> "Between the given temperatures, the density changes by "
                                + Numbers.rounded(100 * share, 2)
                                + " %. Buoyancy is meant for changes of 10 % or so, with constant properties. Check fluid.expansion, or for a gas see fluid.density_law.");
    }

    private Optional<String> ofRayleighNumber() {
        double rayleigh = new HeatNumbers(setUp)
                .rayleigh(Scale.shortestSideOf(setUp.plate()), difference())
                .orElse(0);
        if (rayleigh == 0 || setUp.given().solver().isTransient()) {
            return Optional.empty();
        }
        double rise = rise();
        return rise > -0.9 && rayleigh > (rise > 0.9 ? UNSTEADY_FROM_BELOW : UNSTEADY)
                ? Optional.of(
                        "The Rayleigh number is " + Numbers.rounded(rayleigh, 3)
                                + " on the shortest side: the flow is probably unsteady or turbulent."
                                + " A steady solution may not be found, or not be the flow that occurs. Check the units, or solve with solver.end_time.")
                : Optional.empty();
    }

    /** The cosine between the way that warm fluid goes and the way from the hottest boundary to the coldest. */
    private double rise() {
        Buoyancy buoyancy = heat.buoyancy().orElseThrow();
        double along = 0, lift = 0, way = 0;
        for (int axis = 0; axis < setUp.mesh().dim(); axis++) {
            double step = ascending.get(0).centre.get(axis)
                    - ascending.get(ascending.size() - 1).centre.get(axis);
            along += step * buoyancy.liftPerDegree(axis);
            lift = Math.hypot(lift, buoyancy.liftPerDegree(axis));
            way = Math.hypot(way, step);
        }
        return way > 0 ? along / (lift * way) : 0;
    }
}
