package org.thalweg.app.internal.monitor;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.app.internal.results.heat.Thermometer;
import org.thalweg.app.internal.results.heat.Walls;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.MeshPoint;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;
import org.thalweg.physics.internal.time.Stepper;

/** The part of a row of a {@link History} that concerns heat. */
final class HeatColumns {
    private final Stepper stepper;
    private final double depth;
    private final Walls walls;
    private final List<Quantity> quantities;
    private final Map<String, MeshPoint> probes = new HashMap<>();

    HeatColumns(SetUp setUp, Stepper stepper) {
        this.stepper = stepper;
        depth = setUp.given().depth().orElse(1.0);
        walls = new Walls(setUp, setUp.mesh());
        quantities = Quantity.ofHeat(setUp.given(), setUp.mesh().dim());
        if (!setUp.given().output().probes().isEmpty()) {
            var thermometer = new Thermometer(field());
            setUp.given()
                    .output()
                    .probes()
                    .forEach(probe -> probes.put(
                            probe.name(), thermometer.find(probe.point().value())));
        }
    }

    List<Quantity> quantities() {
        return quantities;
    }

    void addTo(List<Number> row) {
        HeatFigures figures = stepper.heatFigures().orElseThrow(HeatSolution::notComputed);
        Map<String, Walls.Nusselt> numbers = walls.nusseltNumbers(stepper.figures(), figures, stepper::solution);
        Optional<TemperatureField> field = probes.isEmpty() ? Optional.empty() : Optional.of(field());
        for (Quantity quantity : quantities) {
            String owner = quantity.owner();
            Optional<Double> value = switch (quantity.kind()) {
                case HEAT_FLOW ->
                    Optional.ofNullable(figures.boundaries().get(owner)).map(on -> depth * on.heatFlow());
                case NUSSELT -> Optional.ofNullable(numbers.get(owner)).map(Walls.Nusselt::value);
                case MEAN_TEMPERATURE -> rangeOf(owner, figures).map(HeatFigures.Range::mean);
                case MAX_TEMPERATURE -> rangeOf(owner, figures).map(HeatFigures.Range::max);
                case TEMPERATURE -> field.map(now -> valueAt(owner, now.temperature()));
                case BASE_TEMPERATURE -> field.map(now -> valueAt(owner, now.base()));
                case FORCE, FLOW_RATE, VELOCITY, PRESSURE ->
                    throw new IllegalStateException(quantity + " is the flow's");
            };
            row.add(value.orElse(Double.NaN));
        }
    }

    private static Optional<HeatFigures.Range> rangeOf(String part, HeatFigures figures) {
        return Optional.ofNullable(figures.temperatures().get(HeatFigures.Part.valueOf(part.toUpperCase(Locale.ROOT))));
    }

    private double valueAt(String probe, double[] values) {
        return Objects.requireNonNull(probes.get(probe)).valueOf(values, 1, 0);
    }

    private TemperatureField field() {
        return stepper.solution().heat().orElseThrow(HeatSolution::notComputed).field();
    }
}
