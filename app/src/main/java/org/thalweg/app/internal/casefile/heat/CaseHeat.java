package org.thalweg.app.internal.casefile.heat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.HeatCondition;

/**
 * The heat of a case, as far as it is known without a mesh.
 *
 * @param conditions as they were given, by the names of their boundaries
 * @param initial the temperature at which a transient run starts, if it is given
 */
public record CaseHeat(
        Substances substances,
        Map<String, Located<HeatCondition>> conditions,
        List<CaseSource> sources,
        Optional<ScalarField> initial,
        Optional<ExactTemperature> exact) {
    /**
     * What the rest of the case says.
     *
     * @param density of the fluid
     */
    public record Setting(
            double density,
            Optional<Double> depth,
            boolean isTransient,
            Map<String, Located<HeatCondition>> conditions,
            Optional<ScalarField> initial,
            Optional<ExactTemperature> exact) {}

    /** Empty unless something warms or cools: properties alone leave a flow isothermal. */
    public static Optional<CaseHeat> read(Substances.Tables tables, Section sourceTables, Setting setting) {
        List<CaseSource> sources = CaseSource.readAll(sourceTables);
        boolean isHeated = !sources.isEmpty()
                || !setting.conditions().isEmpty()
                || setting.exact().isPresent()
                || (setting.isTransient() && setting.initial().isPresent());
        if (setting.exact().isPresent()) {
            tables.base()
                    .ifPresent(base -> base.refuseAny(
                            "exact.temperature is one field, and a base has a second. Remove one of the two.",
                            "thickness"));
        }
        return Substances.read(tables, setting, isHeated)
                .filter(substances -> isHeated)
                .map(substances -> new CaseHeat(
                        substances,
                        setting.conditions(),
                        sources,
                        setting.initial().or(() -> setting.exact().map(ExactTemperature::field)),
                        setting.exact()));
    }

    public boolean dependsOnTime() {
        return conditions.values().stream()
                        .anyMatch(given -> given.value().data().dependsOnTime())
                || sources.stream().anyMatch(source -> source.strength().value().dependsOnTime())
                || exact.filter(known -> known.formula().value().dependsOnTime())
                        .isPresent();
    }
}
