package org.thalweg.app.internal.report.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thalweg.app.internal.report.Parsed;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;
import org.thalweg.physics.internal.FlowField;

class ViewTest {
    private static final SimplexMesh CUBE =
            BoxMesher.mesh(new double[] {-1, -1, -1}, new double[] {1, 1, 1}, new int[] {3, 3, 3});

    private static View viewOf(String name) {
        var markers =
                List.of(new Marker(name, "#ff0000", true, Set.of(2)), new Marker("left", "#00ff00", true, Set.of(1)));
        return new View("cube", CUBE, markers, List.of(CUBE), false);
    }

    @Test
    void theStillPictureShowsTheNearSideAndHidesTheFarOne() throws IOException {
        String link = Parsed.from(viewOf("right").svg()).first("//image/@href");
        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1))));
        int row = image.getHeight() / 2 + 30;
        int right = image.getRGB(image.getWidth() / 2 + 130, row),
                front = image.getRGB(image.getWidth() / 2 - 130, row);

        assertEquals(-1, image.getRGB(0, 0), "white");
        assertTrue((right >> 16 & 0xff) > 120 && (right & 0xff) < 60, Integer.toHexString(right));
        assertTrue((front & 0xff) > (front >> 8 & 0xff), Integer.toHexString(front));
    }

    @Test
    void aNameStaysText() {
        String name = "</script><b a=\"'>&]]>";
        var out = new Markup();
        viewOf(name).draw(out, "");
        Parsed figure = Parsed.from(out.toString());

        assertEquals(List.of("x", "y", "z", name, "left"), figure.all("//text"));
        assertEquals(List.of(name, "left"), figure.all("//div[@class='model']/span"));
    }

    @Test
    void streamlinesOfAScrewKeepTheirRadiusAndRunThrough() {
        double[] x = CUBE.coordinates(), velocity = new double[x.length];
        Arrays.setAll(velocity, at -> at % 3 == 0 ? 2 : at % 3 == 1 ? -x[at + 1] : x[at - 1]);
        int through = 0;
        for (double[] line :
                Tracer.streamlines(new FlowField(CUBE, velocity, new double[x.length / 3]), new Surface(CUBE))) {
            int last = line.length - 4;
            double radius = Math.hypot(line[1], line[2]);
            if (radius < 0.95) {
                assertEquals(radius, Math.hypot(line[last + 1], line[last + 2]), 1e-4);
                assertEquals(Math.hypot(2, radius), line[last + 3], 1e-4);
                assertEquals(2, line[last] - line[0], 0.06);
                through++;
            }
        }
        assertTrue(through > 20, through + " lines");
    }

    @Test
    void theOutlineOfABoxIsItsTwelveEdges() {
        assertEquals(12 * 3 * 2, new Surface(CUBE).creases().length);
    }

    @Test
    @Tag("slow")
    void aFineSurfaceIsThinnedAndKeepsItsExtent() {
        SimplexMesh plate = BoxMesher.mesh(new double[3], new double[] {3, 4, 0.01}, new int[] {120, 120, 1});
        var model = new Model(new Surface(plate), List.of(), List.of(plate));
        Bounds bounds =
                Bounds.around(Arrays.stream(model.points).asDoubleStream().toArray(), 3);

        assertEquals(0.75 * Wall.MOST_TRIANGLES, model.triangles.length / 3.0, 0.25 * Wall.MOST_TRIANGLES);
        assertEquals(Model.STEPS, bounds.diagonal(), 2);
    }
}
