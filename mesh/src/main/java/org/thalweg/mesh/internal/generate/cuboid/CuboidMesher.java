package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.generate.cuboid.Masonry.Pane;
import org.thalweg.mesh.internal.generate.cuboid.Tetrahedra.Cell;

/**
 * A small tetrahedral mesh of a box with ports, leads and regions, for a remesher to refine. Its groups are those of
 * {@link org.thalweg.mesh.internal.generate.PolygonMesher}, and every smooth piece of surface has its own label.
 *
 * <p>The box is divided into bricks, their faces are cut into triangles, and each triangle is joined to the centre of
 * its brick. Round regions are then carved out, and the leads are drawn from the mouths.
 */
public final class CuboidMesher {
    /** Of a lead. Between them, a remesher finds vertices that show the shape of its wall. */
    private static final int LAYERS = 3;

    private final Brick box;
    private final List<Mouth> mouths;
    private final List<Primitive> regions;
    private final List<Pane> panes;
    private final Glazing glazing;
    private final Labelling labelling;
    private final Tetrahedra mesh = new Tetrahedra();
    private final Map<Point, Integer> numbers = new HashMap<>();

    private CuboidMesher(Brick box, Set<Integer> mirrors, List<BoxPort> ports, List<Primitive> given) {
        var stations = new Stations(box);
        this.box = box;
        mouths = MouthLayout.place(box, mirrors, ports, stations);
        regions = given.stream()
                .filter(region -> region.overlaps(box))
                .map(region -> region.snappedTo(stations))
                .toList();
        panes = new Masonry(box, regions, mouths, stations).panes();
        glazing = new Glazing(panes, mouths, stations);
        labelling = new Labelling(box, mirrors, regions, mouths, glazing);
    }

    /**
     * Meshes the box between two corners. A side's group leaves out its ports and their leads; there is none if nothing is
     * left, or if a port has its name. Regions end at the box, and where they overlap, the later one holds.
     *
     * @param mirrors the names of the sides that are planes of symmetry. Such a side halves a port that is centred on it,
     *     and takes in any wall of a lead that lies in its plane
     * @throws org.thalweg.mesh.internal.generate.PortException if a port is off the surface, over an edge or on another
     */
    public static SimplexMesh mesh(
            double[] min, double[] max, Set<String> mirrors, List<BoxPort> ports, List<Primitive> regions) {
        BoxMesher.checkCorners(min, max);
        var box = new Brick(new Point(min[0], min[1], min[2]), new Point(max[0], max[1], max[2]));
        Set<Integer> sides = mirrors.stream().map(BoxMesher.SIDES::indexOf).collect(Collectors.toSet());
        return new CuboidMesher(box, sides, ports, regions).build();
    }

    private SimplexMesh build() {
        for (Pane pane : panes) {
            for (List<Point> triangle : glazing.triangles(pane)) {
                pane.bricks().forEach(brick -> addCone(triangle, brick.centre()));
            }
        }
        addRegions();
        List<Cell> inBox = List.copyOf(mesh.cells);
        for (Mouth mouth : mouths) {
            if (mouth.port().lead() > 0) {
                addLead(mouth, inBox);
            }
        }
        return labelling.finish(mesh);
    }

    private int numberOf(Point point) {
        return numbers.computeIfAbsent(point, mesh::add);
    }

    private void addCone(List<Point> base, Point tip) {
        mesh.cells.add(new Cell(
                List.of(numberOf(base.get(0)), numberOf(base.get(1)), numberOf(base.get(2)), numberOf(tip)),
                Labelling.BOX));
    }

    private void addRegions() {
        Set<Integer> pinned = new HashSet<>();
        glazing.rims().forEach(point -> pinned.add(numberOf(point)));
        for (Primitive region : regions) {
            int owner = labelling.ownerOf(region);
            if (region.isRound()) {
                Carving.carve(mesh, region, owner, pinned, this::keepsPlanes);
            } else {
                mesh.cells.replaceAll(
                        cell -> region.spans(mesh.centreOf(cell)) ? new Cell(cell.corners(), owner) : cell);
            }
        }
    }

    /** Whether a point stays on the sides of the box, and in the planes of the regions' flat faces, if it moves this way. */
    private boolean keepsPlanes(Point from, Point to) {
        return IntStream.range(0, 6)
                .filter(side -> from.at(side / 2) != to.at(side / 2))
                .noneMatch(side -> box.positionOf(side) == from.at(side / 2)
                        || regions.stream()
                                .anyMatch(region -> !region.isRoundAlong(side / 2)
                                        && region.bounds().positionOf(side) == from.at(side / 2)));
    }

    private void addLead(Mouth mouth, List<Cell> inBox) {
        int axis = mouth.axis(), owner = labelling.ownerOf(mouth);
        Map<Integer, List<Integer>> columns = new HashMap<>();
        for (Cell cell : inBox) {
            List<Integer> base = cell.corners().stream()
                    .filter(vertex ->
                            mesh.points.get(vertex).at(axis) == mouth.centre().at(axis))
                    .sorted()
                    .toList();
            if (base.size() == 3
                    && glazing.mouthAt(axis, Point.meanOf(mesh.pointsOf(base)))
                            .filter(mouth::equals)
                            .isPresent()) {
                addPrisms(
                        base.stream()
                                .map(foot -> columns.computeIfAbsent(foot, key -> column(mouth, key)))
                                .toList(),
                        owner);
            }
        }
    }

    private List<Integer> column(Mouth mouth, int foot) {
        List<Integer> column = new ArrayList<>(List.of(foot));
        for (int layer = 1; layer <= LAYERS; layer++) {
            column.add(mesh.add(mouth.alongLead(mesh.points.get(foot), (double) layer / LAYERS)));
        }
        return column;
    }

    /** The columns are in the order of their feet's numbers, so that neighbouring prisms split their common face alike. */
    private void addPrisms(List<List<Integer>> columns, int owner) {
        List<Integer> a = columns.get(0), b = columns.get(1), c = columns.get(2);
        for (int low = 0, high = 1; high <= LAYERS; low++, high++) {
            mesh.cells.add(new Cell(List.of(a.get(low), b.get(low), c.get(low), c.get(high)), owner));
            mesh.cells.add(new Cell(List.of(a.get(low), b.get(low), b.get(high), c.get(high)), owner));
            mesh.cells.add(new Cell(List.of(a.get(low), a.get(high), b.get(high), c.get(high)), owner));
        }
    }
}
