package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.linalg.internal.Timings;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.generate.SideMatcher;
import org.thalweg.mesh.internal.poly.Periodicity;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.optimization.internal.adaptive.BudgetMesher;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;

/** Readies the mesh of the space that is solved in for the case's method. */
final class Cells {
    private Cells() {}

    /** Takes a mesh with its groups bound. One that the run adapts stays the bare geometry. */
    static Mesh of(Case given, Mesh fluid, Workers workers, Consumer<String> notes) {
        if (given.resolution().nodes().isPresent() && !given.adaptsMesh() && !Meshing.isGrid(given)) {
            return triangles(given, fluid.simplices(), workers);
        }
        if (given.method().cells() == Method.Cells.ANY && fluid instanceof PolyMesh polyhedra) {
            PolyMesh flat = polyhedra.withPlanarFaces();
            if (flat.faceCount() > polyhedra.faceCount()) {
                notes.accept(polyhedra.warpedFaceCount() + " of the mesh's " + polyhedra.faceCount()
                        + " faces are warped." + " They are cut into triangles, since "
                        + given.method().key() + " needs flat ones.");
            }
            return flat;
        }
        return fluid;
    }

    /** Well-shaped ones, within the budget. The remesher knows of no pairs, so those are matched afterwards. */
    private static SimplexMesh triangles(Case given, SimplexMesh geometry, Workers workers) {
        FlowProblem unpaired = given.flow()
                .withBoundaries(given.boundaries().stream()
                        .filter(boundary -> !boundary.isPeriodic())
                        .map(CaseBoundary::boundary)
                        .toList());
        SimplexMesh mesh = new BudgetMesher(geometry, unpaired, workers, new Timings())
                .isotropic(given.resolution().nodes().orElseThrow().value());
        for (Located<Periodicity.Pair> pair : pairsOf(given, mesh)) {
            mesh = SideMatcher.match(mesh, pair.value().side(), pair.value().partner());
        }
        return mesh;
    }

    /** Reports each periodic pair whose faces do not match. */
    static void checkPairs(Case given, Mesh cells, Mistakes mistakes) {
        for (Located<Periodicity.Pair> pair : pairsOf(given, cells)) {
            if (cells instanceof BoxGrid grid && areOpposite(grid, pair.value())) {
                continue;
            }
            try {
                Periodicity.of(
                        PolyMesh.of(cells instanceof BoxGrid grid ? grid.sketch() : cells), List.of(pair.value()));
            } catch (MeshException mismatch) {
                mistakes.add(pair.origin(), mismatch.getMessage() + ".");
            }
        }
    }

    private static boolean areOpposite(BoxGrid grid, Periodicity.Pair pair) {
        return IntStream.range(0, 2 * grid.dim())
                .anyMatch(side -> pair.side().contains(grid.sideLabel(side))
                        && pair.partner().contains(grid.sideLabel(side ^ 1)));
    }

    private static List<Located<Periodicity.Pair>> pairsOf(Case given, Mesh mesh) {
        List<Located<Periodicity.Pair>> pairs = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (CaseBoundary side : given.boundaries()) {
            if (side.boundary().condition() instanceof Condition.Periodic periodic
                    && !seen.contains(periodic.partner())) {
                seen.add(side.name());
                var pair = new Periodicity.Pair(
                        BoundaryParts.groupOf(mesh, side.name()), BoundaryParts.groupOf(mesh, periodic.partner()));
                pairs.add(new Located<>(pair, side.origin()));
            }
        }
        return pairs;
    }
}
