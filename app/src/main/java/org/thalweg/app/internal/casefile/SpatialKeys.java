package org.thalweg.app.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.app.internal.expression.Expression;
import org.thalweg.app.internal.input.DecimalComma;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;

/** Reads points and vectors, noting their lengths: the dimension is not known until the mesh is. */
final class SpatialKeys {
    private final List<Located<Integer>> lengths = new ArrayList<>();
    private final boolean isPlane;

    /** Takes whether the domain is known to be 2D already. */
    SpatialKeys(boolean isPlane) {
        this.isPlane = isPlane;
    }

    boolean isPlane() {
        return isPlane;
    }

    Located<List<Double>> point(Section table, String key) {
        return required(table, key, Kinds.POINT);
    }

    Located<List<Expression>> vector(Section table, String key) {
        return required(table, key, Kinds.VECTOR);
    }

    List<Located<Integer>> lengths() {
        return List.copyOf(lengths);
    }

    private <T> Located<List<T>> required(Section table, String key, Kind<List<T>> kind) {
        List<T> components = table.required(key, kind);
        if (isPlane
                && components.size() == 3
                && table.peek(key).filter(DecimalComma::couldExplain).isPresent()) {
            table.refuse(key, "has 3 values, but the domain is 2D. Give one for each axis. " + DecimalComma.ADVICE);
        }
        lengths.add(new Located<>(components.size(), table.origin(key)));
        return new Located<>(components, table.origin(key));
    }
}
