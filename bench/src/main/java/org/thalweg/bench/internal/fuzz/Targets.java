package org.thalweg.bench.internal.fuzz;

import java.util.ArrayList;
import java.util.List;

/** Every parser of the product. */
final class Targets {
    private Targets() {}

    static List<Target> all() {
        List<Target> all = new ArrayList<>();
        all.addAll(TypedTargets.all());
        all.addAll(ForeignMeshTargets.all());
        all.addAll(GmshTargets.all());
        all.addAll(FvcaTargets.all());
        all.addAll(StoredTargets.all());
        return all;
    }
}
