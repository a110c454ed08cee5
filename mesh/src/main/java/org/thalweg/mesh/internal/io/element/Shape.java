package org.thalweg.mesh.internal.io.element;

/** The shapes of elements. Corners are in the order of the Gmsh manual, "Node ordering", or in its mirror image. */
public enum Shape {
    POINT(0, 1, "points"),
    LINE(1, 2, "edges"),
    TRIANGLE(2, 3, "triangles"),
    QUADRANGLE(2, 4, "quadrangles"),
    POLYGON(2, 0, "polygons"),
    TETRAHEDRON(3, 4, "tetrahedra"),
    HEXAHEDRON(3, 8, "hexahedra"),
    PRISM(3, 6, "prisms"),
    PYRAMID(3, 5, "pyramids"),
    POLYHEDRON(3, 0, "polyhedra");

    private static final int[][] TETRAHEDRON_FACES = {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
    private static final int[][] HEXAHEDRON_FACES = {
        {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
    };
    private static final int[][] PRISM_FACES = {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}};
    private static final int[][] PYRAMID_FACES = {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};

    private final int dimension;
    private final int corners;
    private final String plural;

    Shape(int dimension, int corners, String plural) {
        this.dimension = dimension;
        this.corners = corners;
        this.plural = plural;
    }

    public static Shape simplex(int dimension) {
        return switch (dimension) {
            case 0 -> POINT;
            case 1 -> LINE;
            case 2 -> TRIANGLE;
            default -> TETRAHEDRON;
        };
    }

    public static Shape polygon(int corners) {
        return corners == 3 ? TRIANGLE : corners == 4 ? QUADRANGLE : POLYGON;
    }

    public int dimension() {
        return dimension;
    }

    /** Zero for polygons and polyhedra, which have any number. */
    public int corners() {
        return corners;
    }

    public String plural() {
        return plural;
    }

    /** The corners round each face of a solid of fixed shape, anticlockwise from outside; none for other shapes. The arrays are shared. */
    public int[][] faces() {
        return switch (this) {
            case TETRAHEDRON -> TETRAHEDRON_FACES;
            case HEXAHEDRON -> HEXAHEDRON_FACES;
            case PRISM -> PRISM_FACES;
            case PYRAMID -> PYRAMID_FACES;
            case POINT, LINE, TRIANGLE, QUADRANGLE, POLYGON, POLYHEDRON -> new int[0][];
        };
    }
}
