package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Resolution;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.setup.plane.Plane;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.generate.Port;
import org.thalweg.mesh.internal.generate.PortException;
import org.thalweg.mesh.internal.generate.Region;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.io.element.ImportedMesh;
import org.thalweg.mesh.internal.io.foam.FoamFolder;

/** Reads or makes the mesh of a case's domain. Where it is adapted later, this mesh is only the geometry. */
final class Meshing {
    /** Across a slender box lie at least this share of the nodes that a side of a square or a cube would get. */
    private static final double SLENDER_SHARE = 0.4;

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
                && (given.resolution().cells().isPresent()
                        || (given.design().isEmpty()
                                && !given.adaptsMesh()
                                && given.kept().drawn().isEmpty()
                                && given.boundaries().stream()
                                        .allMatch(
                                                boundary -> boundary.placement().isEmpty())));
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
            return withPorts(polygon.corners().stream().flatMap(List::stream).toList(), List.of());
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
            refuseShapes(key + " has no room for a region. Use mesh.nodes.");
            requireDimension(box.dim());
            return grid(box);
        }
        requireDimension(box.dim());
        double left = box.min().get(0), bottom = box.min().get(1);
        double right = box.max().get(0), top = box.max().get(1);
        return withPorts(
                List.of(left, bottom, right, bottom, right, top, left, top), List.of("bottom", "right", "top", "left"));
    }

    private Mesh grid(Domain.Box box) {
        Resolution asked = given.resolution();
        int[] cells = asked.cells()
                .map(counts ->
                        counts.value().stream().mapToInt(Integer::intValue).toArray())
                .orElseGet(() -> divisions(box, asked.nodes().orElseThrow().value()));
        boolean wantsSimplices = asked.family().isEmpty() && given.method().cells() == Method.Cells.SIMPLICES;
        if (wantsSimplices && asked.stretch().isEmpty()) {
            return BoxMesher.mesh(box.low(), box.high(), cells);
        }
        try {
            if (asked.family().isPresent() && !asked.family().get().isGrid()) {
                return asked.family().get().mesh(box.low(), box.high(), cells);
            }
            BoxGrid grid = BoxGrid.stretched(box.low(), box.high(), cells, asked.stretchAlong(box.dim()));
            return wantsSimplices ? grid.regularSimplices() : grid;
        } catch (MeshException refusal) {
            throw asked.cells()
                    .map(Located::origin)
                    .orElse(given.domain().origin())
                    .refusal(String.valueOf(refusal.getMessage()))
                    .causedBy(refusal);
        }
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

    /** Sets each port that does not fit aside and tries again, so that all of them are reported. */
    private SimplexMesh withPorts(List<Double> outline, List<String> sideNames) {
        List<CaseBoundary> fitting = new ArrayList<>(placed);
        while (true) {
            try {
                SimplexMesh mesh = PolygonMesher.mesh(
                        unboxed(outline),
                        sideNames,
                        fitting.stream().map(Meshing::port).toList(),
                        given.kept().drawn().stream().map(Located::value).toList());
                requireInside(Region.polygon("", unboxed(outline)).shape());
                mistakes.throwIfAny();
                return mesh;
            } catch (PortException misfit) {
                CaseBoundary culprit = fitting.stream()
                        .filter(boundary -> boundary.name().equals(misfit.portName()))
                        .findFirst()
                        .orElseThrow();
                mistakes.add(culprit.placement().orElseThrow().center().origin(), String.valueOf(misfit.getMessage()));
                fitting.remove(culprit);
            }
        }
    }

    private static Port port(CaseBoundary boundary) {
        CaseBoundary.Placement at = boundary.placement().orElseThrow();
        List<Double> center = at.center().value();
        return new Port(boundary.name(), center.get(0), center.get(1), at.width(), at.lead());
    }

    private void refusePlacements(String mistake) {
        placed.forEach(boundary ->
                mistakes.add(boundary.placement().orElseThrow().center().origin(), mistake));
    }

    private void refuseShapes(String mistake) {
        given.kept().drawn().stream().map(Located::origin).distinct().forEach(origin -> mistakes.add(origin, mistake));
    }

    private void requireInside(Geometry outline) {
        for (Located<Region> region : given.kept().drawn()) {
            Geometry shape = region.value().shape();
            if (!shape.intersects(outline) || shape.touches(outline)) {
                mistakes.add(
                        region.origin(),
                        "the shape around " + Plane.text(shape.getCentroid().getCoordinate())
                                + " lies outside the domain. Move it inside, or check its units.");
            }
        }
    }

    private void requireDimension(int dim) {
        List<Located<Integer>> lengths = new ArrayList<>(given.vectorLengths());
        given.resolution()
                .cells()
                .ifPresent(cells -> lengths.add(new Located<>(cells.value().size(), cells.origin())));
        given.resolution()
                .stretch()
                .filter(stretch -> stretch.value().size() > 1)
                .ifPresent(stretch -> lengths.add(new Located<>(stretch.value().size(), stretch.origin())));
        for (Located<Integer> length : lengths) {
            if (length.value() != dim) {
                mistakes.add(
                        length.origin(),
                        "has " + length.value() + " values, but the domain is " + dim + "D. Give one for each axis.");
            }
        }
        given.depthGiven()
                .filter(depth -> dim == 3)
                .ifPresent(
                        depth -> mistakes.add(depth.origin(), "is for a plane domain, and this one is 3D. Remove it."));
        if (dim == 3 && given.resolution().nodes().isPresent() && !isGrid(given)) {
            mistakes.add(
                    given.domain().origin(),
                    "adapting and designing in 3D are not available in this version. Solve on a box without ports,"
                            + " or on a mesh file without mesh.nodes.");
        }
        mistakes.throwIfAny();
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
