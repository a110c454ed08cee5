package org.thalweg.app.internal.setup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Resolution;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.setup.heat.Inlay;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.foam.FoamFolder;

/** Reads or makes the mesh of a case's domain. Where it is adapted later, this mesh is only the geometry. */
final class Meshing {
    /** Across a slender box lie at least this share of the nodes that a side of a square or a cube would get. */
    private static final double SLENDER_SHARE = 0.4;

    /** The cells at the walls are then a fifth as wide as those in the middle. */
    private static final double BUOYANT_STRETCH = 0.9;

    private final Case given;
    private final Consumer<String> notes;
    private final List<CaseBoundary> placed;
    private final Mistakes mistakes = new Mistakes();

    private Meshing(Case given, Consumer<String> notes) {
        this.notes = notes;
        this.given = given;
        this.placed = given.boundaries().stream()
                .filter(boundary -> boundary.placement().isPresent())
                .toList();
    }

    static Mesh of(Case given, Consumer<String> notes) {
        try {
            return new Meshing(given, notes).mesh();
        } catch (MeshException refusal) {
            throw given.domain()
                    .origin()
                    .refusal(String.valueOf(refusal.getMessage()))
                    .causedBy(refusal);
        }
    }

    /** Whether the mesh is a regular grid, or one of a family: a box of given cells, or a plain one that is not adapted. */
    static boolean isGrid(Case given) {
        return given.domain().value() instanceof Domain.Box
                && (given.resolution().cells().isPresent() || (given.isPlainBox() && !given.adaptsMesh()));
    }

    private Mesh mesh() {
        Domain domain = given.domain().value();
        if (domain instanceof Domain.Box box) {
            return box(box);
        }
        given.resolution()
                .cells()
                .ifPresent(cells ->
                        mistakes.add(cells.origin(), "only a box is cut into cells. Give mesh.nodes instead."));
        if (domain instanceof Domain.Polygon polygon) {
            requireDimension(2);
            return new PortedDomain(given).polygon(polygon);
        }
        return read((Domain.MeshFile) domain);
    }

    private Mesh read(Domain.MeshFile file) {
        ImportedMesh imported = FoamFolder.at(file.file())
                .map(folder -> FoamDomain.read(folder, given, notes))
                .orElseGet(() -> MeshFiles.importFrom(file.file()));
        Mesh mesh = imported.cells();
        imported.notes().forEach(note -> notes.accept("In " + file.file().getFileName() + ", " + note + "."));
        if (mesh.dim() == 2 && expectsVolume()) {
            throw new MeshException(
                    file.file() + ": the case is 3D, but the file holds only a flat surface, and no volume;"
                            + " mesh the volume (in Gmsh, with a Physical Volume and gmsh -3), or give vectors of two values for a 2D flow");
        }
        refuseShapes(
                "a shape cannot be drawn into a mesh file. Give it a cell group of its own there, and name that group here.");
        requireDimension(mesh.dim());
        Mesh scaled = file.scale() == 1
                ? mesh
                : mesh.withCoordinates(Arrays.stream(mesh.coordinates())
                        .map(x -> x * file.scale())
                        .toArray());
        return FileBoundaries.add(scaled, given.boundaries(), mistakes, notes);
    }

    private boolean expectsVolume() {
        return !given.vectorLengths().isEmpty()
                && given.vectorLengths().stream().allMatch(length -> length.value() == 3);
    }

    private Mesh box(Domain.Box box) {
        if (isGrid(given)) {
            String key = given.resolution().family().isPresent() ? "mesh.family" : "mesh.cells";
            refusePlacements(key + " has no room for a port. Use a whole side of the box, or mesh.nodes.");
            if (!given.conductsInSolid()) {
                refuseShapes(key + " has no room for a region. Use mesh.nodes.");
            }
            requireDimension(box.dim());
            return given.kept().shapeOrigins().isEmpty()
                    ? grid(box)
                    : Inlay.into(grid(box), given.kept(), mistakes, notes);
        }
        requireDimension(box.dim());
        return new PortedDomain(given).box(box);
    }

    private Mesh grid(Domain.Box box) {
        Resolution asked = given.resolution();
        int[] cells = asked.cells()
                .map(counts ->
                        counts.value().stream().mapToInt(Integer::intValue).toArray())
                .orElseGet(() -> divisions(box, asked.nodes().orElseThrow().value()));
        boolean wantsSimplices = asked.family().isEmpty() && given.method().cells() == Method.Cells.SIMPLICES;
        double[] stretch = isGradedForBuoyancy() ? towardsWalls(box.dim()) : asked.stretchAlong(box.dim());
        if (wantsSimplices && asked.stretch().isEmpty() && !isGradedForBuoyancy()) {
            return BoxMesher.mesh(box.low(), box.high(), cells);
        }
        try {
            if (asked.family().isPresent() && !asked.family().get().isGrid()) {
                return asked.family().get().mesh(box.low(), box.high(), cells);
            }
            BoxGrid grid = BoxGrid.stretched(box.low(), box.high(), cells, stretch);
            return wantsSimplices ? grid.regularSimplices() : grid;
        } catch (MeshException refusal) {
            throw asked.cells()
                    .map(Located::origin)
                    .orElse(given.domain().origin())
                    .refusal(String.valueOf(refusal.getMessage()))
                    .causedBy(refusal);
        }
    }

    /** Buoyancy drives thin layers along the walls. Thin cells would slow a method that marches. */
    private boolean isGradedForBuoyancy() {
        return given.resolution().cells().isEmpty()
                && !given.method().marches()
                && given.heat().flatMap(heat -> heat.substances().lift()).isPresent();
    }

    /** The stretch of each axis: none if its ends are periodic. */
    private double[] towardsWalls(int dim) {
        return IntStream.range(0, dim)
                .mapToObj(axis -> BoxMesher.SIDES.subList(2 * axis, 2 * axis + 2))
                .mapToDouble(ends ->
                        given.boundaries().stream().anyMatch(side -> side.isPeriodic() && ends.contains(side.name()))
                                ? 0
                                : BUOYANT_STRETCH)
                .toArray();
    }

    /** About this many nodes, on cells that are as nearly square as enough of them across a slender box allows. */
    private static int[] divisions(Domain.Box box, int nodes) {
        int dim = box.dim();
        double[] low = box.low(), high = box.high();
        int[] shortestFirst = IntStream.range(0, dim)
                .boxed()
                .sorted(Comparator.comparingDouble(axis -> high[axis] - low[axis]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] cells = new int[dim];
        double left = nodes, fewest = SLENDER_SHARE * Math.pow(nodes, 1.0 / dim);
        for (int done = 0; done < dim; done++) {
            int axis = shortestFirst[done];
            double squares = 1; // of this axis's length, that the axes still to be divided hold
            for (int later = done; later < dim; later++) {
                squares *= (high[shortestFirst[later]] - low[shortestFirst[later]]) / (high[axis] - low[axis]);
            }
            cells[axis] =
                    (int) Math.max(2, Math.round(Math.max(fewest, Math.pow(left / squares, 1.0 / (dim - done)))) - 1);
            left /= cells[axis] + 1;
        }
        return cells;
    }

    private void refusePlacements(String mistake) {
        placed.forEach(boundary ->
                mistakes.add(boundary.placement().orElseThrow().center().origin(), mistake));
    }

    private void refuseShapes(String mistake) {
        given.kept().shapeOrigins().forEach(origin -> mistakes.add(origin, mistake));
    }

    private void requireDimension(int dim) {
        DimensionCheck.run(given, dim, mistakes);
        mistakes.throwIfAny();
    }
}
