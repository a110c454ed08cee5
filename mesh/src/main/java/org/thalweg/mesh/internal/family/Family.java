package org.thalweg.mesh.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.linalg.internal.HeapTooSmallException;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * The kinds of mesh in Table 2 of Bacq, Gerschenfeld and Ndjinga (hal-04510234), which come from the FVCA benchmarks.
 * A mesh fills its box exactly, has planar faces, and is the same on every run.
 */
public enum Family {
    CARTESIAN("cartesian", 2, 4, 1, 1, "equal rectangles"),
    TRIANGLES("triangles", 2, 4, 1, 2, "irregular triangles"),
    QUADRANGLES("quadrangles", 2, 4, 1, 1, "convex quadrangles with random corners"),
    POLYGONS("polygons", 2, 8, 4, 1, "smoothly distorted hexagons"),
    LOCALLY_REFINED("locally-refined", 2, 4, 2, 2.5, "rectangles halved twice towards a corner; hanging nodes"),
    KERSHAW("kershaw", 2, 8, Zigzag.PIECES, 1, "quadrangles skewed by up to 80 degrees"),
    HEXAHEDRA("hexahedra", 3, 2, 1, 1, "equal cuboids"),
    LOCALLY_REFINED_3D("locally-refined-3d", 3, 2, 2, 2.75, "cuboids halved twice towards a corner; hanging nodes"),
    KERSHAW_3D("kershaw-3d", 3, 4, Zigzag.PIECES, 1, "hexahedra skewed by up to 80 degrees"),
    CHECKERBOARD("checkerboard", 3, 2, 1, 4.5, "cuboids, every other one cut in eight; hanging nodes"),
    VORONOI("voronoi", 3, 3, 1, 1, "Voronoi cells of random sites, with some tiny faces"),
    TETRAHEDRA("tetrahedra", 3, 2, 1, 6, "irregular tetrahedra"),
    RANDOM("random", 3, 3, 1, 1, "hexahedra with random corners, their warped faces cut into triangles"),
    PRISMS("prisms", 3, 3, Warp.WAVE_BRICKS, 2, "prisms on smoothly distorted triangles"),
    PRISM_HEXA("prism-hexa", 3, 3, Warp.WAVE_BRICKS, 1, "prisms on smoothly distorted hexagons");

    /** By dimension: the most cells whose indices fit an int, and the bytes that a cell takes while it is built. */
    private static final double[] MOST_CELLS = {0, 0, 1e8, 1e7};

    private static final double[] BYTES_PER_CELL = {0, 0, 600, 3000};

    private final String key;
    private final int dim;
    private final int coarsest;
    private final int grain;
    private final double cellsPerBrick;
    private final String description;

    /**
     * @param coarsest bricks along the shortest side at level 1
     * @param grain with multiples of this many bricks along each axis, the pattern is the same at every level
     */
    Family(String key, int dim, int coarsest, int grain, double cellsPerBrick, String description) {
        this.key = key;
        this.dim = dim;
        this.coarsest = coarsest;
        this.grain = grain;
        this.cellsPerBrick = cellsPerBrick;
        this.description = description;
    }

    private void draw(Lattice lattice, Canvas canvas) {
        switch (this) {
            case CARTESIAN, HEXAHEDRA -> new Bricks(lattice, Warp.NONE, canvas).drawWhole();
            // Both reaches are those of the benchmarks' meshes. Quadrangles stay convex below a quarter.
            case QUADRANGLES -> new Bricks(lattice, Warp.jitter(lattice, 0.24), canvas).drawWhole();
            case RANDOM -> new Bricks(lattice, Warp.jitter(lattice, 0.2), canvas).drawFaceted();
            case KERSHAW, KERSHAW_3D -> new Bricks(lattice, new Zigzag(lattice), canvas).drawWhole();
            case TRIANGLES -> new Bricks(lattice, Warp.jitter(lattice, 0.24), canvas).drawTriangles();
            case TETRAHEDRA -> {
                double[] ranks = lattice.noise(1);
                // The flattest tetrahedra could turn over at a sixth of a brick.
                new Bricks(lattice, Warp.jitter(lattice, 0.125), canvas).drawSimplices(node -> ranks[node]);
            }
            case POLYGONS -> Honeycomb.draw(lattice, Warp.wave(lattice), canvas);
            case LOCALLY_REFINED, LOCALLY_REFINED_3D ->
                Tree.towardsCorner(lattice).draw(canvas);
            case CHECKERBOARD -> Tree.checkerboard(lattice).draw(canvas);
            case VORONOI -> Voronoi.draw(lattice, canvas);
            case PRISMS ->
                new Bricks(lattice.floor(), Warp.wave(lattice), new Extrusion(lattice, canvas))
                        .drawSimplices(node -> node);
            case PRISM_HEXA -> POLYGONS.draw(lattice.floor(), new Extrusion(lattice, canvas));
        }
    }

    /** Along each axis. A wave merely fades on too few bricks, but kinks and corners need planes to lie on. */
    private int fewestBricks() {
        return switch (this) {
            case KERSHAW, KERSHAW_3D, LOCALLY_REFINED, LOCALLY_REFINED_3D -> grain;
            default -> 1;
        };
    }

    public String key() {
        return key;
    }

    public int dim() {
        return dim;
    }

    /** Whether the cells are the undistorted bricks, so that the grid's lines say all. */
    public boolean isGrid() {
        return this == CARTESIAN || this == HEXAHEDRA;
    }

    /** A few words on the cells, for lists. */
    public String description() {
        return description;
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Family::key).toList();
    }

    /**
     * The family of a key or a variant of it; case, hyphens, underscores and spaces do not matter. {@code dim} only
     * settles "cartesian", "kershaw" and "locally-refined": other names give their family whatever its dimension.
     */
    public static Optional<Family> named(String name, int dim) {
        String word = name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
        boolean suffixed = word.endsWith("2d") || word.endsWith("3d");
        int wanted = !suffixed ? dim : word.endsWith("2d") ? 2 : 3;
        return ofStem(suffixed ? word.substring(0, word.length() - 2) : word, wanted == 3)
                .filter(family -> !suffixed || family.dim == wanted);
    }

    private static Optional<Family> ofStem(String stem, boolean solid) {
        return Optional.ofNullable(
                switch (stem.replaceFirst("s$", "")) {
                    case "cartesian" -> solid ? HEXAHEDRA : CARTESIAN;
                    case "kershaw" -> solid ? KERSHAW_3D : KERSHAW;
                    case "locallyrefined" -> solid ? LOCALLY_REFINED_3D : LOCALLY_REFINED;
                    case "triangle" -> TRIANGLES;
                    case "quadrangle", "quadrilateral", "quad" -> QUADRANGLES;
                    case "polygon", "hexagon" -> POLYGONS;
                    case "hexahedra", "hexahedron" -> HEXAHEDRA;
                    case "checkerboard", "chequerboard" -> CHECKERBOARD;
                    case "voronoi" -> VORONOI;
                    case "tetrahedra", "tetrahedron" -> TETRAHEDRA;
                    case "random" -> RANDOM;
                    case "prism" -> PRISMS;
                    case "prismhexa" -> PRISM_HEXA;
                    default -> null;
                });
    }

    /**
     * The counts to give {@link #mesh} for a level, from 1 up. Each level doubles them, and the bricks are nearly square.
     *
     * @throws MeshException if the box or the level cannot be meshed
     */
    public int[] cellsAt(int level, double[] min, double[] max) {
        checkBox(min, max);
        if (level < 1) {
            throw new MeshException("there is no level " + level + "; the coarsest mesh is level 1");
        }
        double[] bricks = proportions(min, max);
        for (int axis = 0; axis < dim; axis++) {
            double step = grain == 1 ? 1 : grain * Math.rint(bricks[axis]); // whole patterns
            bricks[axis] = Math.scalb(step * Math.round(coarsest * bricks[axis] / step), level - 1);
        }
        String what = "level " + level + " of " + key, remedy = level > 1 ? "a lower level" : "a less slender box";
        checkCount(bricks, what, remedy);
        if (!isGrid()) { // a grid may never be built cell by cell
            checkMemory(bricks, what);
        }
        return Arrays.stream(bricks).mapToInt(count -> (int) count).toArray();
    }

    /**
     * Meshes the box, with the groups that {@link BoxMesher} gives it.
     *
     * @param cells the bricks along each axis. Most families make one cell of a brick; some cut it into several.
     * @throws MeshException if the box or the counts cannot be meshed
     */
    public PolyMesh mesh(double[] min, double[] max, int[] cells) {
        checkBox(min, max);

        if (cells.length != dim || Arrays.stream(cells).anyMatch(count -> count < fewestBricks())) {
            throw new MeshException(
                    "the family " + key + " needs " + dim + " cell counts, one for each axis, of at least "
                            + fewestBricks() + "; got " + Arrays.toString(cells));
        }
        String counts = Arrays.stream(cells).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
        double[] bricks = Arrays.stream(cells).asDoubleStream().toArray();
        checkCount(bricks, key + " of " + counts, "fewer cells");
        checkMemory(bricks, key + " of " + counts);
        int[] repeats = Arrays.stream(proportions(min, max))
                .mapToInt(ratio -> (int) Math.rint(ratio))
                .toArray();
        var lattice = new Lattice(cells, repeats);
        var canvas = new BoxCanvas(lattice, min, max);
        draw(lattice, canvas);
        return canvas.mesh();
    }

    /** About how many cells the family makes of these bricks. */
    public double cellsIn(int[] bricks) {
        return cellsIn(Arrays.stream(bricks).asDoubleStream().toArray());
    }

    private double cellsIn(double[] bricks) {
        return Arrays.stream(bricks).reduce(cellsPerBrick, (a, b) -> a * b);
    }

    /** The box's sides over its shortest, rounded so that round-off in the corners does not change the mesh. */
    private double[] proportions(double[] min, double[] max) {
        double[] sides = new double[dim];
        Arrays.setAll(sides, axis -> max[axis] - min[axis]);
        double shortest = Arrays.stream(sides).min().orElseThrow();
        return Arrays.stream(sides)
                .map(side -> Math.rint(1024 * side / shortest) / 1024)
                .toArray();
    }

    private void checkBox(double[] min, double[] max) {
        if (min.length != dim || max.length != dim) {
            int given = min.length == dim ? max.length : min.length;
            String others = Arrays.stream(values())
                    .filter(family -> family.dim == given)
                    .map(Family::key)
                    .collect(Collectors.joining(", "));
            throw new MeshException(
                    "the family " + key + " is " + dim + "D, but the box is " + given + "D; give its corners " + dim
                            + " coordinates" + (others.isEmpty() ? "" : ", or choose one of " + others));
        }
        BoxMesher.checkCorners(min, max);
    }

    private void checkCount(double[] bricks, String what, String remedy) {
        if (!(cellsIn(bricks) <= MOST_CELLS[dim])) {
            throw new MeshException(what + " would have more than the " + (long) MOST_CELLS[dim] + " cells that a "
                    + dim + "D mesh can hold; ask for " + remedy);
        }
    }

    private void checkMemory(double[] bricks, String what) {
        double cells = cellsIn(bricks), bytes = cells * BYTES_PER_CELL[dim];
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            // Arrays that grow are held twice for a while.
            throw new MeshException(HeapTooSmallException.describe(
                            what + ", with its " + Math.round(cells) + " cells,", (long) (2 * bytes), heap))
                    .forLackOfMemory();
        }
    }
}
