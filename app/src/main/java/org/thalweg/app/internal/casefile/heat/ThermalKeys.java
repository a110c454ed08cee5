package org.thalweg.app.internal.casefile.heat;

import java.util.Optional;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.GuardedFields;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.HeatCondition;

/** The keys of a {@code [boundary.NAME]} table that concern heat. */
public final class ThermalKeys {
    private static final String TEMPERATURE = "temperature", FLUX = "heat_flux", INFLOW = "inflow_temperature";
    private static final String FILM = "heat_transfer_coefficient", AMBIENT = "ambient_temperature";
    /** As a temperature, this stands for that of {@code [exact]}. */
    private static final String EXACT = "exact";

    private ThermalKeys() {}

    public static void refuseOnPeriodic(Section table) {
        table.refuseAny(
                "heat passes a periodic boundary as the fluid does, so it takes no condition. Remove it.",
                TEMPERATURE,
                FLUX,
                FILM,
                AMBIENT,
                INFLOW);
    }

    /** Empty if the table has none. */
    public static Optional<Located<HeatCondition>> read(
            Section table, Boundary boundary, Optional<ExactTemperature> exact) {
        Optional<String> given = table.atMostOneOf(TEMPERATURE, FLUX, FILM, INFLOW);
        if (!given.equals(Optional.of(FILM))) {
            if (table.has(FILM)) { // It has lost to a rival, which is a mistake unless that comes from --set.
                table.supersede(AMBIENT);
            }
            if (table.has(AMBIENT)) {
                table.refuse(AMBIENT, "goes with a " + FILM + ". Add one, or remove this key.");
            }
        }
        if (given.isEmpty() && boundary.role() == Boundary.Role.INLET && exact.isPresent()) {
            table.get(TEMPERATURE, Kinds.TEXT, EXACT);
            return Optional.of(
                    new Located<>(new HeatCondition.Temperature(exact.get().field()), table.origin()));
        }
        return given.map(key -> {
            objection(key, boundary).ifPresent(mistake -> table.refuse(key, mistake));
            return new Located<>(readCondition(table, key, exact), table.origin(key));
        });
    }

    private static Optional<String> objection(String key, Boundary boundary) {
        if (boundary.role() == Boundary.Role.INLET && (key.equals(FLUX) || key.equals(FILM))) {
            return Optional.of(
                    "leaves it open how warm the fluid is that enters here. Give the inlet a temperature instead.");
        }
        boolean isTight =
                boundary.condition().equals(Condition.NO_SLIP) || boundary.condition() instanceof Condition.Slip;
        return isTight && key.equals(INFLOW)
                ? Optional.of("no fluid enters through this wall. Give it a temperature instead.")
                : Optional.empty();
    }

    private static HeatCondition readCondition(Section table, String key, Optional<ExactTemperature> exact) {
        return switch (key) {
            case TEMPERATURE -> new HeatCondition.Temperature(readTemperature(table, key, exact));
            case INFLOW -> new HeatCondition.Inflow(readTemperature(table, key, exact));
            case FLUX -> readFlux(table);
            default -> new HeatCondition.Film(table.required(FILM, Kinds.POSITIVE), readField(table, AMBIENT));
        };
    }

    private static HeatCondition readFlux(Section table) {
        Expression flux = table.required(FLUX, Kinds.FORMULA);
        return flux.constantValue().orElse(1) == 0
                ? HeatCondition.Flux.INSULATED
                : new HeatCondition.Flux(GuardedFields.of(flux, table.origin(FLUX)));
    }

    private static ScalarField readTemperature(Section table, String key, Optional<ExactTemperature> exact) {
        if (!table.says(key, EXACT)) {
            return readField(table, key);
        }
        if (exact.isEmpty()) {
            table.refuse(key, "the case has no exact.temperature. Add one, or give the temperature here.");
        }
        return exact.map(ExactTemperature::field).orElse(ScalarField.constant(0));
    }

    private static ScalarField readField(Section table, String key) {
        return GuardedFields.of(table.required(key, Kinds.FORMULA.like(20)), table.origin(key));
    }
}
