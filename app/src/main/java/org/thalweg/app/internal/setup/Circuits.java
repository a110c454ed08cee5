package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.thalweg.mesh.internal.Bodies;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;

/** Sorts the boundaries that fluid crosses by the bodies of the mesh. One that borders several bodies joins them. */
final class Circuits {
    private record Circuit(BitSet bodies, List<BoundarySurvey> boundaries) {}

    private Circuits() {}

    static List<List<BoundarySurvey>> of(SimplexMesh mesh, List<BoundarySurvey> boundaries) {
        List<BoundarySurvey> crossed = boundaries.stream()
                .filter(survey -> survey.boundary().isPort() || survey.prescribedFlow() != 0)
                .toList();
        // Periodic sides may join any bodies.
        if (crossed.size() < 2
                || boundaries.stream()
                        .anyMatch(survey -> survey.boundary().condition() instanceof Condition.Periodic)) {
            return List.of(crossed);
        }
        int[] bodyOfCell = Bodies.of(mesh, cell -> true);
        List<Circuit> circuits = new ArrayList<>();
        for (BoundarySurvey survey : crossed) {
            var joined = new Circuit(new BitSet(), new ArrayList<>(List.of(survey)));
            Arrays.stream(mesh.facets()
                            .in(mesh.group(survey.boundary().name(), mesh.dim() - 1)
                                    .orElseThrow()))
                    .forEach(facet -> joined.bodies.set(bodyOfCell[mesh.cellOfFacet(facet)]));
            for (Circuit other : List.copyOf(circuits)) {
                if (other.bodies.intersects(joined.bodies)) {
                    circuits.remove(other);
                    joined.bodies.or(other.bodies);
                    joined.boundaries.addAll(0, other.boundaries);
                }
            }
            circuits.add(joined);
        }
        return circuits.stream().map(circuit -> List.copyOf(circuit.boundaries)).toList();
    }
}
