package org.thalweg.fv.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.BoundaryParts;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.DevelopedProfile;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.VectorField;

/** A problem's conditions on the faces and edges of a grid: all that does not change with time. */
public final class Boundaries {
    private final Grid grid;
    private final List<Patch> patches = new ArrayList<>();
    /** From the first face on the boundary. */
    private final FaceKind[] kinds;

    private final int[] freeFaces;
    private final int[] freeEdges;
    private final PressureLevels levels;

    /** The grid must be made from the mesh, with the problem's periodic sides joined. */
    public Boundaries(Mesh given, Grid grid, FlowProblem problem) {
        this.grid = grid;
        PolyMesh mesh = grid.mesh();
        var parts = new BoundaryParts(mesh, problem);
        kinds = new FaceKind[grid.faceCount() - grid.innerFaceCount()];
        for (int[] meshFaces : parts.divide(mesh.faceLabels(), face -> mesh.neighbour(face) < 0)) {
            Boundary boundary = parts.boundaries().get(patches.size());
            int[] faces = Arrays.stream(meshFaces)
                    .map(grid::faceOf)
                    .filter(face -> face >= grid.innerFaceCount())
                    .toArray();
            var patch =
                    new Patch(boundary, FaceKind.of(boundary), velocityOf(boundary, given, problem), meshFaces, faces);
            patches.add(patch);
            for (int face : faces) {
                kinds[face - grid.innerFaceCount()] = patch.kind();
            }
        }
        freeFaces = IntStream.range(0, grid.faceCount())
                .filter(face -> kind(face).isFree())
                .toArray();
        freeEdges = findFreeEdges();
        levels = new PressureLevels(grid, patches);
    }

    private static VectorField velocityOf(Boundary boundary, Mesh mesh, FlowProblem problem) {
        if (boundary.condition() instanceof Condition.FlowRate rate) {
            return DevelopedProfile.of(mesh.simplices(), problem, boundary.name(), rate.outward());
        }
        return boundary.condition() instanceof Condition.Velocity given ? given.velocity() : VectorField.ZERO;
    }

    /** The vorticity along a slip face is zero, unless the edge is also a wall's, where friction makes some. */
    private int[] findFreeEdges() {
        Set<Integer> fixed = new HashSet<>();
        patches.stream().filter(patch -> patch.kind() == FaceKind.SLIP).forEach(patch -> fixed.addAll(edgesOf(patch)));
        patches.stream()
                .filter(patch ->
                        patch.kind() == FaceKind.VELOCITY && !patch.boundary().isPort() && !fixed.isEmpty())
                .forEach(patch -> fixed.removeAll(edgesOf(patch)));
        return IntStream.range(0, grid.edgeCount())
                .filter(edge -> !fixed.contains(edge))
                .toArray();
    }

    private Set<Integer> edgesOf(Patch patch) {
        Set<Integer> edges = new HashSet<>();
        var rim = new Rim(grid);
        for (int face : patch.faces()) {
            for (rim.start(grid.meshFace(face)); rim.next(); ) {
                edges.add(rim.edge());
            }
        }
        return edges;
    }

    public Grid grid() {
        return grid;
    }

    /** One for each of the problem's boundaries, and a last one for the rest. */
    public List<Patch> patches() {
        return patches;
    }

    public FaceKind kind(int face) {
        return face < grid.innerFaceCount() ? FaceKind.INNER : kinds[face - grid.innerFaceCount()];
    }

    /** The faces whose velocity is unknown, ascending. The inner faces keep their numbers. */
    public int[] freeFaces() {
        return freeFaces;
    }

    /** The edges whose vorticity is unknown, ascending. Those of a wall are among them; the rest hold zero. */
    public int[] freeEdges() {
        return freeEdges;
    }

    public PressureLevels levels() {
        return levels;
    }

    public boolean dependOnTime() {
        return patches.stream().anyMatch(Patch::dependsOnTime);
    }

    /**
     * What closes the dual contours along outlets and slip faces, where the velocity is that of the cell inside: edges by
     * components of cells.
     */
    public SparseMatrix contourClosure(Workers workers) {
        int dim = grid.dim();
        int[] closing = IntStream.range(grid.innerFaceCount(), grid.faceCount())
                .filter(face -> kind(face) == FaceKind.OUTLET || kind(face) == FaceKind.SLIP)
                .toArray();
        SparseMatrix fromCells = SparseMatrix.byRows(
                closing.length * dim,
                grid.cellCount() * dim,
                workers,
                () -> (component, row) ->
                        row.add(grid.cell(grid.ownerSide(closing[component / dim])) * dim + component % dim, 1));
        return circulationAlong(closing, workers).times(fromCells);
    }

    /** The circulation of a vector on each of these faces of the boundary: edges by {@code [position * dim + axis]}. */
    public SparseMatrix circulationAlong(int[] closing, Workers workers) {
        int dim = grid.dim();
        SparseMatrix alongFaces = SparseMatrix.byRows(closing.length * dim, grid.edgeCount(), workers, () -> {
            var rim = new Rim(grid);
            return (component, row) -> {
                for (rim.start(grid.meshFace(closing[component / dim])); rim.next(); ) {
                    row.add(rim.edge(), rim.sign() * rim.length() * rim.spoke(component % dim));
                }
            };
        });
        return alongFaces.transposed();
    }
}
