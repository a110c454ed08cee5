package org.thalweg.app.internal.report.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.report.svg.ColourBar;
import org.thalweg.app.internal.report.svg.ColourMap;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;

/** A 3D body with its named parts, inside the outline of its space. */
public final class View {
    private final String title;
    private final Surface surface;
    private final Model model;
    private final boolean seeThrough;
    private Optional<ColourBar> pressures = Optional.empty(), speeds = Optional.empty();

    /**
     * Shows the boundary of a mesh.
     *
     * @param spaces their creases are drawn; the first holds all else
     * @param seeThrough whether the wall is so at first
     */
    public View(String title, SimplexMesh body, List<Marker> markers, List<SimplexMesh> spaces, boolean seeThrough) {
        this.title = title;
        this.surface = new Surface(body);
        this.model = new Model(surface, markers, spaces);
        this.seeThrough = seeThrough;
    }

    /** Colours the wall by the pressure, and puts streamlines behind it. The flow is on the body's mesh. */
    public View with(FlowField flow) {
        double[] velocity = flow.velocity(), speed = new double[flow.pressure().length];
        Arrays.setAll(speed, vertex -> Math.sqrt(Vectors.dot(velocity, 3 * vertex, velocity, 3 * vertex, 3)));
        pressures = ColourBar.of(flow.mesh(), flow.pressure(), ColourMap.MAGMA);
        pressures.ifPresent(bar -> model.colourWall(flow.pressure(), bar));
        speeds = ColourBar.of(flow.mesh(), speed, ColourMap.VIRIDIS);
        speeds.ifPresent(bar -> model.addStreamlines(Tracer.streamlines(flow, surface), bar));
        return this;
    }

    /** The still picture as a file of its own. */
    public String svg() {
        var out = new Markup().verbatim("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.open("svg").set("xmlns", "http://www.w3.org/2000/svg").set("font-family", "Helvetica, Arial, sans-serif");
        Still.draw(out, title, model, seeThrough);
        return out.text("\n").toString();
    }

    /** The still picture on a page. */
    public void drawStill(Markup out) {
        Still.draw(out.open("svg", "still").set("role", "img"), title, model, seeThrough);
    }

    /** A figure with the still picture, which {@code view.js} replaces on the screen if it follows. */
    public void draw(Markup out, String caption) {
        out.open("figure", seeThrough ? "view see-through was-see-through" : "view")
                .set("data-turn", Double.toString(Camera.TURN))
                .set("data-tilt", Double.toString(Camera.TILT));
        drawStill(out);
        pressures.ifPresent(bar -> drawLegend(out, "of-wall", "Pressure on the wall", bar));
        if (model.streamlines.size() > 0) {
            speeds.ifPresent(bar -> drawLegend(out, "of-lines", "Speed along the streamlines", bar));
        }
        model.write(out);
        out.open("figcaption", "centred").text(caption).close().close();
    }

    private static void drawLegend(Markup out, String kind, String name, ColourBar bar) {
        bar.draw(out.open("div", "legend " + kind).element("h3", name));
        out.close();
    }
}
