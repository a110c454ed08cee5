package org.thalweg.optimization.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.IllPosedException;

/** The space that a design may fill and the boundaries around it: what stays the same through a whole run. */
public final class DesignSpace {
    /** Cell label: open to design, and fluid at present. */
    static final int FLUID = 1;
    /** Cell label: open to design, and solid at present. */
    static final int SOLID = 2;
    /** Cell label: always fluid, like a lead. */
    static final int KEPT = 3;

    /** Cell label: always solid. Such cells are in the mesh only where solid conducts heat. */
    static final int KEPT_SOLID = 4;

    /** Small, because a coarse mesh in 3D can afford to be much coarser across a channel. */
    private static final double NODES_IN_3D = 2.2;

    /** So many fins take as many nodes as the channel from one port. */
    private static final double FINS_PER_PORT = 12;

    /** The closest pitch of fins that leaves them room to move, in least widths plus least walls. */
    private static final double LOOSE = 1.1;

    /** What a piece of the fluid's boundary is to the design. */
    enum Side {
        /** Stays where it is, and wet. */
        PORT,
        /** A slip or moving wall: it stays where it is, and the channel's wall may travel along it. */
        RAIL,
        /** A still wall, which the design may move. */
        WALL
    }

    private final SimplexMesh filled;
    private final List<Boundary> boundaries;
    private final Map<Integer, Boundary> boundaryOfLabel = new HashMap<>();
    private final int cutLabel;
    private final double volume;
    private final Optional<Conduction> conduction;
    private final Optional<Rim> rim;

    /** Opens the cells with the given labels to design. */
    public DesignSpace(SimplexMesh domain, Set<Integer> designLabels, List<Boundary> boundaries) {
        this(domain, designLabels, boundaries, Optional.empty());
    }

    public DesignSpace(
            SimplexMesh domain, Set<Integer> designLabels, List<Boundary> boundaries, Optional<Conduction> conduction) {
        Set<Integer> keptSolid = conduction.map(Conduction::keptSolid).orElse(Set.of());
        this.conduction = conduction;
        int[] cellLabels = Arrays.stream(domain.cells().labels())
                .map(label -> keptSolid.contains(label) ? KEPT_SOLID : designLabels.contains(label) ? FLUID : KEPT)
                .toArray();
        int borderLabel = Arrays.stream(domain.facets().labels()).max().orElse(0) + 1;
        this.cutLabel = borderLabel + 1;
        this.boundaries = List.copyOf(boundaries);
        this.filled = withBorders(domain.withLabels(domain.dim(), cellLabels), borderLabel);
        this.volume = measureOf(filled, FLUID);
        if (!(volume > 0)) {
            throw new IllPosedException("no cell is open to design; name a cell group of the mesh as the region");
        }
        for (Boundary boundary : boundaries) {
            Group group = domain.group(boundary.name(), domain.dim() - 1)
                    .orElseThrow(() -> new IllPosedException("the mesh has no boundary named " + boundary.name()));
            group.labels().forEach(label -> boundaryOfLabel.putIfAbsent(label, boundary));
        }
        if (ports().isEmpty()) {
            throw new IllPosedException("a channel needs ports; add an inlet and an outlet");
        }
        if (IntStream.range(0, filled.facetCount()).noneMatch(this::isStillWall)) {
            throw new IllPosedException(
                    "a design grows from still walls, and none borders the region; make one side a wall");
        }
        new Network(filled, this).cutOffPort().ifPresent(port -> {
            throw new IllPosedException("no channel can join " + port.name() + " to "
                    + (port.role() == Boundary.Role.INLET ? "an outlet" : "an inlet")
                    + "; add one, or check that the parts of the mesh share their nodes");
        });
        this.rim = conduction.map(metal -> new Rim(this, metal.fabrication()));
    }

    /**
     * Lists the facets around the design cells, so that they become part of the lasting geometry, and forgets all other
     * inner facets, which would only hinder the remesher.
     */
    private static SimplexMesh withBorders(SimplexMesh mesh, int unlistedLabel) {
        int dim = mesh.dim();
        int[] cellLabels = mesh.cells().labels();
        Map<Long, Integer> innerLabels = new HashMap<>();
        IntStream.Builder vertices = IntStream.builder(), labels = IntStream.builder();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int label = mesh.facets().labels()[facet];
            if (mesh.isBoundaryFacet(facet)) {
                Arrays.stream(mesh.facets().vertices(), facet * dim, (facet + 1) * dim)
                        .forEach(vertices);
                labels.add(label);
            } else {
                innerLabels.put(pair(mesh.cellOfFacet(facet), mesh.cellBeyondFacet(facet)), label);
            }
        }
        int[] side = new int[dim];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= dim; corner++) {
                int other = mesh.cellNeighbours()[cell * (dim + 1) + corner];
                if (other > cell && cellLabels[other] != cellLabels[cell]) {
                    mesh.fillSide(cell, corner, side, 0);
                    Arrays.stream(side).forEach(vertices);
                    labels.add(innerLabels.getOrDefault(pair(cell, other), unlistedLabel));
                }
            }
        }
        List<Group> facetGroups = new ArrayList<>(mesh.groups());
        facetGroups.removeIf(group -> group.dimension() != dim - 1);
        var facets = new Simplices(
                dim - 1, vertices.build().toArray(), labels.build().toArray());
        return SimplexMesh.of(mesh.coordinates(), mesh.cells(), List.of(facets), facetGroups);
    }

    private static long pair(int cell, int other) {
        return (long) Math.min(cell, other) << Integer.SIZE | Math.max(cell, other);
    }

    static boolean isSolid(int cellLabel) {
        return cellLabel == SOLID || cellLabel == KEPT_SOLID;
    }

    static double measureOf(SimplexMesh mesh, int cellLabel) {
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.cells().labels()[cell] == cellLabel) {
                sum += mesh.cellMeasure(cell);
            }
        }
        return sum;
    }

    /** For each vertex, whether it touches a cell with this label. */
    static boolean[] verticesOf(SimplexMesh mesh, int cellLabel) {
        return verticesOf(mesh, label -> label == cellLabel);
    }

    static boolean[] verticesOf(SimplexMesh mesh, IntPredicate cellLabels) {
        int corners = mesh.dim() + 1;
        boolean[] touches = new boolean[mesh.vertexCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0;
                    corner < corners && cellLabels.test(mesh.cells().labels()[cell]);
                    corner++) {
                touches[mesh.cellToVertices()[cell * corners + corner]] = true;
            }
        }
        return touches;
    }

    /** The user's mesh with every cell fluid that can be. */
    public SimplexMesh filled() {
        return filled;
    }

    public Optional<Conduction> conduction() {
        return conduction;
    }

    Optional<Rim> rim() {
        return rim;
    }

    /** The closest spacing of fins that can be made and resolved, where the solid conducts. */
    public double pitch() {
        Conduction metal = conduction.orElseThrow();
        double made =
                LOOSE * (metal.fabrication().minWidth() + metal.fabrication().minWall());
        return Math.max(made, size() / Math.pow(metal.fins(), 1.0 / filled.dim()));
    }

    /** The measure of the part that is open to design. */
    public double volume() {
        return volume;
    }

    /** The side of a square or cube of that measure. */
    public double size() {
        return Math.pow(volume, 1.0 / filled.dim());
    }

    /** The width of each port by its name; in 3D, the side of a square of its area. */
    public Map<String, Double> portWidths() {
        double[] normal = new double[filled.dim()];
        Map<String, Double> widths = new HashMap<>();
        for (int facet = 0; facet < filled.facetCount(); facet++) {
            double measure = filled.fillFacetNormal(facet, normal);
            portOf(filled.facets().labels()[facet]).ifPresent(port -> widths.merge(port.name(), measure, Double::sum));
        }
        widths.replaceAll((name, measure) -> Math.pow(measure, 1.0 / (filled.dim() - 1)));
        return widths;
    }

    public double narrowestPort() {
        return Collections.min(portWidths().values());
    }

    public int portCount() {
        return ports().size();
    }

    /** How many plain channels the shapes in this space are worth in detail: one, unless there are fins. */
    public int intricacy() {
        return conduction.isEmpty() ? 1 : (int) Math.max(1, Math.pow(size() / pitch(), filled.dim()) / FINS_PER_PORT);
    }

    /** The nodes of a coarse mesh that gives the channel from each port so many in 2D, and as many as do the same in 3D. Fins may take more. */
    public int nodesForPorts(int eachIn2d) {
        return Math.max(portCount(), intricacy()) * (filled.dim() == 2 ? eachIn2d : (int) (NODES_IN_3D * eachIn2d));
    }

    public List<Boundary> ports() {
        return boundaries.stream().filter(Boundary::isPort).toList();
    }

    /** Whether a cell of a shape's mesh, or of its fluid mesh, is open to design. */
    public static boolean isOpen(SimplexMesh mesh, int cell) {
        return mesh.cells().labels()[cell] == FLUID || mesh.cells().labels()[cell] == SOLID;
    }

    /** What lies within so many of its widths of where a port, or the lead from it, opens into the design. */
    public Region aroundMouth(Boundary port, double widths) {
        int[] onlyKept = Arrays.stream(filled.cells().labels())
                .map(label -> label == KEPT ? KEPT : SOLID)
                .toArray();
        var leads = new Network(filled.withLabels(filled.dim(), onlyKept), this);
        IntPredicate onPort = facet -> portOf(filled.facets().labels()[facet]).equals(Optional.of(port));
        Set<Integer> own = IntStream.range(0, filled.facetCount())
                .filter(onPort)
                .mapToObj(facet -> leads.bodyOf(filled.cellOfFacet(facet)))
                .filter(body -> body >= 0)
                .collect(Collectors.toSet());
        IntPredicate atMouth = facet -> filled.isBoundaryFacet(facet)
                ? onPort.test(facet) && isOpen(filled, filled.cellOfFacet(facet))
                : own.contains(leads.bodyOf(filled.cellOfFacet(facet)))
                        || own.contains(leads.bodyOf(filled.cellBeyondFacet(facet)));
        return Region.near(filled, atMouth, widths * portWidths().getOrDefault(port.name(), 0.0));
    }

    /** The same around all ports. */
    public Region aroundMouths(double widths) {
        return ports().stream()
                .map(port -> aroundMouth(port, widths))
                .reduce(Region::plus)
                .orElseThrow();
    }

    /** Its level is the distance from the still walls around the part that is open to design. */
    Region stillWalls() {
        return Region.near(filled, this::isStillWall, 0);
    }

    private boolean isStillWall(int facet) {
        return filled.isBoundaryFacet(facet)
                && filled.cells().labels()[filled.cellOfFacet(facet)] == FLUID
                && sideOf(filled.facets().labels()[facet]) == Side.WALL;
    }

    /** The facet label of walls that the design has made. */
    int cutLabel() {
        return cutLabel;
    }

    Optional<Boundary> boundaryOf(int facetLabel) {
        return Optional.ofNullable(boundaryOfLabel.get(facetLabel));
    }

    Optional<Boundary> portOf(int facetLabel) {
        return boundaryOf(facetLabel).filter(Boundary::isPort);
    }

    Side sideOf(int facetLabel) {
        Boundary boundary = boundaryOfLabel.get(facetLabel);
        if (boundary != null && boundary.isPort()) {
            return Side.PORT;
        }
        return boundary == null || boundary.condition().equals(Condition.NO_SLIP) ? Side.WALL : Side.RAIL;
    }
}
