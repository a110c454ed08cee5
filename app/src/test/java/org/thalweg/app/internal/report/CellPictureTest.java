package org.thalweg.app.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.mesh.internal.poly.PolyMesh;

class CellPictureTest {
    private static PolyMesh unitBox(Family family, int... cells) {
        double[] max = new double[cells.length];
        Arrays.fill(max, 1);
        return family.mesh(new double[cells.length], max, cells);
    }

    @Test
    void everyPolygonIsDrawnOnceAndTheyFillThePicture() {
        Parsed picture = Parsed.from(CellPicture.svg(unitBox(Family.POLYGONS, 7, 9)));
        String cells = picture.first("//path/@d");
        double side = picture.numbers("/svg/@viewBox")[2];
        assertEquals(63, Parsed.subpaths(cells).size());
        assertEquals(1, Parsed.area(cells) / (side * side), 0.02);
        assertEquals(List.of(), picture.all("//text"));
    }

    @Test
    void neitherSizeNorPlaceChangesThePicture() {
        int[] cells = {4, 4, 4};
        double[] min = {3e-3, -1e-3, 2e-3}, max = {3.01e-3, -0.99e-3, 2.01e-3};
        assertEquals(
                CellPicture.svg(unitBox(Family.HEXAHEDRA, cells)),
                CellPicture.svg(Family.HEXAHEDRA.mesh(min, max, cells)));
    }

    @Test
    void aCubeShowsThreeSidesAndThreeWallsOfTheCut() {
        List<String> fills =
                Parsed.from(CellPicture.svg(unitBox(Family.HEXAHEDRA, 4, 4, 4))).all("//path/@fill");
        assertEquals(3 * 16, fills.size());
        assertEquals(6, fills.stream().distinct().count());
        assertEquals(
                3,
                Parsed.from(CellPicture.svg(unitBox(Family.HEXAHEDRA, 1, 1, 1)))
                        .all("//path")
                        .size());
    }

    @Test
    void aFineMeshIsShownInPartAndSaysSo() {
        String svg = CellPicture.svg(BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {100, 100}));
        assertTrue(svg.length() < 40_000, () -> svg.length() + " bytes");
        assertTrue(Parsed.from(svg).first("//text").endsWith("of 20000 cells"));
    }

    @Test
    void aReportHoldsThePicture() {
        String html = new Report("cells").cells(unitBox(Family.PRISMS, 2, 2, 2)).html();
        assertTrue(html.contains("<svg class=\"cells\"") && html.contains("27 nodes and 16 cells."), html);
    }

    /** Casts rays: of the faces over a point, the one painted last must be the nearest. */
    @ParameterizedTest
    @EnumSource(names = {"KERSHAW_3D", "VORONOI", "PRISM_HEXA"})
    void nearFacesArePaintedOverFarOnes(Family family) {
        PolyMesh mesh = unitBox(family, 8, 6, 6);
        int[] faces = Cutaway.facesFromBackToFront(
                mesh, IntStream.range(0, mesh.cellCount()).toArray());
        double[] seen = Cutaway.project(mesh.coordinates()),
                axes = Cutaway.project(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
        double[] toViewer = new double[3];
        Arrays.setAll(
                toViewer,
                i -> axes[(2 * i + 2) % 6] * axes[(2 * i + 5) % 6] - axes[(2 * i + 4) % 6] * axes[(2 * i + 3) % 6]);
        List<Path2D> outlines =
                Arrays.stream(faces).mapToObj(face -> outline(mesh, face, seen)).toList();
        var random = new Random(5);
        for (int ray = 0; ray < 600; ray++) {
            double[] from = random.doubles(3, 0.4, 1).toArray(), at = Cutaway.project(from);
            double nearest = Double.NEGATIVE_INFINITY, last = Double.NaN;
            for (int i = 0; i < faces.length; i++) {
                if (outlines.get(i).contains(at[0], at[1])) {
                    double[] normals = mesh.faceNormals();
                    int f = 3 * faces[i];
                    last = (Vectors.dot(normals, f, mesh.faceCentroids(), f, 3) - Vectors.dot(normals, f, from, 0, 3))
                            / Vectors.dot(normals, f, toViewer, 0, 3);
                    nearest = Math.max(nearest, last);
                }
            }
            assertEquals(nearest, last, 1e-9);
        }
    }

    private static Path2D outline(PolyMesh mesh, int face, double[] seen) {
        var path = new Path2D.Double();
        int start = mesh.faceToVertices().start(face);
        path.moveTo(
                seen[2 * mesh.faceToVertices().target(start)],
                seen[2 * mesh.faceToVertices().target(start) + 1]);
        for (int at = start + 1; at < mesh.faceToVertices().end(face); at++) {
            int vertex = mesh.faceToVertices().target(at);
            path.lineTo(seen[2 * vertex], seen[2 * vertex + 1]);
        }
        return path;
    }
}
