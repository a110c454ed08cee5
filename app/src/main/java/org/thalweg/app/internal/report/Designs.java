package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.mesh.internal.Bounds;

/** The designs besides the result: those on the way to it, and the other minima. */
final class Designs {
    /** The height of the slider's picture, as a share of that of the main one. */
    private static final double FILM_SIZE = 0.75;

    private Designs() {}

    /** One picture, which shows the last frame until a script brings up the slider. */
    static void drawFilm(Markup out, List<Report.Snapshot> frames, Optional<Scene> scene) {
        Bounds bounds = scene.map(known -> known.domain().bounds()).orElseGet(() -> boundsOf(frames));
        Frame frame = Frame.onPage(bounds).noHigherThan(FILM_SIZE);
        Report.Snapshot last = frames.get(frames.size() - 1);
        out.open("figure");
        frame.openPaths(frame.openPicture(out, "The channel at one iteration"));
        scene.map(Region::solidOf).orElse(List.of()).forEach(region -> region.draw(out, frame));
        Region.fluid(last.outline())
                .openPath(out, frame.path(last.outline()))
                .set("class", "edge")
                .set("id", "film")
                .closeEmpty();
        out.open("defs").set("id", "frames");
        for (Report.Snapshot snapshot : frames) {
            out.open("path").set("data-caption", captionOf(snapshot));
            out.set("d", frame.path(snapshot.outline())).closeEmpty();
        }
        out.close().close().close();
        out.open("figcaption", "centred").open("span").set("id", "film-caption");
        out.text(captionOf(last)).close().close().close();
    }

    private static String captionOf(Report.Snapshot snapshot) {
        return "Iteration " + snapshot.iteration() + (snapshot.caption().isEmpty() ? "" : ": " + snapshot.caption());
    }

    private static Bounds boundsOf(List<Report.Snapshot> frames) {
        return Bounds.around(
                frames.stream()
                        .flatMap(snapshot -> snapshot.outline().stream())
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                2);
    }

    static void drawGallery(Markup out, List<Report.Alternative> ranked) {
        double best = ranked.get(0).objective();
        for (int rank = 1; rank <= ranked.size(); rank++) {
            Report.Alternative design = ranked.get(rank - 1);
            drawSmall(out.open("figure"), design);
            out.open("figcaption").element("h3", design.title());
            out.text("Objective ").element("b", Numbers.readable(design.objective()));
            out.text(rank == 1 ? ", the best." : comparison(design.objective(), best));
            if (!design.folder().isEmpty()) {
                out.text(" Files in ")
                        .open("a")
                        .set("href", Page.linkTo(design.folder().replaceFirst("/?\\z", "/")));
                out.text(design.folder()).close();
            }
            out.close().close();
        }
    }

    private static void drawSmall(Markup out, Report.Alternative design) {
        if (design.scene().domain().dim() == 3) {
            Views.of(design.scene()).drawStill(out);
            return;
        }
        Frame frame = Frame.onPage(design.scene().domain().bounds());
        frame.openPaths(frame.openPicture(out, design.title()));
        Region.of(design.scene()).forEach(region -> region.draw(out, frame));
        out.close().close();
    }

    /** A design that misses its constraints may rank lower though its objective is less. */
    private static String comparison(double objective, double best) {
        double percent = Math.abs(100 * (objective - best) / best);
        return Double.isFinite(percent)
                ? ", " + Numbers.rounded(percent, 3) + " % " + (objective < best ? "below" : "above") + " the best."
                : ".";
    }
}
