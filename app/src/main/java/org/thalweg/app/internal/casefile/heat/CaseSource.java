package org.thalweg.app.internal.casefile.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;

/**
 * A {@code [source.NAME]} table.
 *
 * @param place without it, the source fills the domain
 * @param isTotal whether the strength is the power of the whole source, rather than that of a unit of volume
 */
public record CaseSource(
        String name, Optional<Located<Place>> place, Located<Expression> strength, boolean isTotal, Origin origin) {
    private static final Kind<Expression> POWER = Kinds.FORMULA
            .like(10)
            .where(
                    power -> !power.dependsOnPosition(),
                    power ->
                            "is the total of the source, and may vary only with t. For one that varies with x, y or z, give a power_density.");

    static List<CaseSource> readAll(Section table) {
        List<CaseSource> sources = new ArrayList<>();
        for (String name : table.limitedNames()) {
            if (table.hasTable(name)) {
                sources.add(read(name, table.section(name)));
            } else {
                table.refuse(name, "each source is a table with a name. Write [source.chip] and its keys below.");
            }
        }
        return sources;
    }

    private static CaseSource read(String name, Section table) {
        String key = table.oneOf("power", "power_density").orElse("power");
        boolean isTotal = key.equals("power");
        Expression strength =
                table.optional(key, isTotal ? POWER : Kinds.FORMULA).orElse(Expression.constant(0));
        boolean isPlaced = !Stream.concat(Place.FORMS.stream(), Stream.of("radius"))
                .filter(table::has)
                .toList()
                .isEmpty();
        return new CaseSource(
                name,
                isPlaced
                        ? Place.read(table, name).map(place -> new Located<>(place, table.origin()))
                        : Optional.empty(),
                new Located<>(strength, table.origin(key)),
                isTotal,
                table.origin());
    }
}
