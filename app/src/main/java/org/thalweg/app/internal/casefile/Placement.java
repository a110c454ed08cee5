package org.thalweg.app.internal.casefile;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;

/**
 * A part of the domain's outline or surface, with a straight pipe of length {@code lead} outside it.
 *
 * @param size its width, its diameter or its two sides
 */
public record Placement(Located<List<Double>> center, Form form, Located<List<Double>> size, double lead) {
    private static final Kind<Double> LENGTH = Kinds.length(Kinds.POSITIVE).like(0.2);

    public enum Form {
        STRAIGHT,
        ROUND,
        RECTANGULAR
    }

    /** Across its narrowest part. */
    public double width() {
        return Collections.min(size.value());
    }

    /** Of the domains that have such a boundary. */
    public int dim() {
        return form == Form.STRAIGHT ? 2 : 3;
    }

    static Optional<Placement> read(Section table, SpatialKeys spatial) {
        if (Stream.of("center", "width", "diameter", "size", "lead")
                .filter(table::has)
                .toList()
                .isEmpty()) {
            return Optional.empty();
        }
        Located<List<Double>> center = spatial.point(table, "center");
        String key = table.atMostOneOf("width", "diameter", "size")
                .orElse(center.value().size() == 3 && !spatial.isPlane() ? "diameter" : "width");
        Form form = switch (key) {
            case "width" -> Form.STRAIGHT;
            case "diameter" -> Form.ROUND;
            default -> Form.RECTANGULAR;
        };
        List<Double> size = form == Form.RECTANGULAR
                ? table.required(key, LENGTH.list(2, 2, List.of(0.2, 0.1)))
                : List.of(table.required(key, LENGTH));
        return Optional.of(new Placement(
                center,
                form,
                new Located<>(size, table.origin(key)),
                table.get("lead", Kinds.length(Kinds.NOT_NEGATIVE), 0.0)));
    }
}
