package org.thalweg.mesh.internal.io.medit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.mesh.internal.io.element.Shape;

/**
 * A section of elements, with its keyword and its code in binary files, as libMeshb has them. Corners come first.
 *
 * @param nodes the numbers in a record, before the reference
 */
record MeditElement(String keyword, int code, Shape shape, int nodes) {
    static final List<MeditElement> FIRST_ORDER = List.of(
            new MeditElement("Edges", 5, Shape.LINE, 2),
            new MeditElement("Triangles", 6, Shape.TRIANGLE, 3),
            new MeditElement("Quadrilaterals", 7, Shape.QUADRANGLE, 4),
            new MeditElement("Tetrahedra", 8, Shape.TETRAHEDRON, 4),
            new MeditElement("Prisms", 9, Shape.PRISM, 6),
            new MeditElement("Pyramids", 49, Shape.PYRAMID, 5),
            new MeditElement("Hexahedra", 10, Shape.HEXAHEDRON, 8));

    /** Older spellings, and higher orders. */
    private static final List<MeditElement> OTHERS = List.of(
            new MeditElement("Quadrangles", 7, Shape.QUADRANGLE, 4),
            new MeditElement("Tetraedra", 8, Shape.TETRAHEDRON, 4),
            new MeditElement("Pentahedra", 9, Shape.PRISM, 6),
            new MeditElement("Hexaedra", 10, Shape.HEXAHEDRON, 8),
            new MeditElement("EdgesP2", 25, Shape.LINE, 3),
            new MeditElement("EdgesP3", 92, Shape.LINE, 4),
            new MeditElement("EdgesP4", 93, Shape.LINE, 5),
            new MeditElement("TrianglesP2", 24, Shape.TRIANGLE, 6),
            new MeditElement("TrianglesP3", 90, Shape.TRIANGLE, 10),
            new MeditElement("TrianglesP4", 91, Shape.TRIANGLE, 15),
            new MeditElement("QuadrilateralsQ2", 27, Shape.QUADRANGLE, 9),
            new MeditElement("QuadrilateralsQ3", 88, Shape.QUADRANGLE, 16),
            new MeditElement("QuadrilateralsQ4", 89, Shape.QUADRANGLE, 25),
            new MeditElement("TetrahedraP2", 30, Shape.TETRAHEDRON, 10),
            new MeditElement("TetrahedraP3", 96, Shape.TETRAHEDRON, 20),
            new MeditElement("TetrahedraP4", 97, Shape.TETRAHEDRON, 35),
            new MeditElement("PrismsP2", 86, Shape.PRISM, 18),
            new MeditElement("PrismsP3", 102, Shape.PRISM, 40),
            new MeditElement("PrismsP4", 103, Shape.PRISM, 75),
            new MeditElement("PyramidsP2", 87, Shape.PYRAMID, 14),
            new MeditElement("PyramidsP3", 100, Shape.PYRAMID, 30),
            new MeditElement("PyramidsP4", 101, Shape.PYRAMID, 55),
            new MeditElement("HexahedraQ2", 33, Shape.HEXAHEDRON, 27),
            new MeditElement("HexahedraQ3", 98, Shape.HEXAHEDRON, 64),
            new MeditElement("HexahedraQ4", 99, Shape.HEXAHEDRON, 125));

    static Optional<MeditElement> named(String keyword) {
        return first(element -> element.keyword.equalsIgnoreCase(keyword));
    }

    static Optional<MeditElement> withCode(int code) {
        return first(element -> element.code == code);
    }

    private static Optional<MeditElement> first(Predicate<MeditElement> test) {
        return Stream.concat(FIRST_ORDER.stream(), OTHERS.stream()).filter(test).findFirst();
    }
}
