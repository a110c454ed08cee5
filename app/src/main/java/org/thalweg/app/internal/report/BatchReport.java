package org.thalweg.app.internal.report;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.thalweg.app.internal.report.Report.Tone;
import org.thalweg.app.internal.report.svg.Markup;

/** One page about many runs. Its parts stand in the order in which they are added. Notes and links may be empty. */
public final class BatchReport {
    private final Page page;

    /**
     * A cell of the table.
     *
     * @param number by which it sorts; NaN to sort by the text
     * @param link relative to the page
     */
    public record Value(String text, double number, String link) {
        public static Value of(String text) {
            return new Value(text, Double.NaN, "");
        }
    }

    /** A row of the table. Its last value is prose, which may take several lines. */
    public record Line(Tone tone, List<Value> values) {}

    /** A picture of the gallery, with the lines of its caption. */
    public record Shape(Supplier<byte[]> svg, Value name, Tone tone, String outcome, List<String> settings) {}

    public BatchReport(String title, Tone tone, String verdict) {
        page = new Page(title, "Thalweg batch");
        page.section("verdict", "").open("p", Report.nameOf(tone)).text(verdict).close();
    }

    public void warnings(List<String> texts) {
        Markup out = page.section("warnings", "");
        texts.forEach(text -> out.open("p", "warning").text(text).close());
    }

    public void table(List<String> headings, List<Line> lines, String note) {
        List<String> classes = IntStream.range(0, headings.size())
                .mapToObj(column -> lines.stream()
                                .allMatch(line ->
                                        Double.isNaN(line.values().get(column).number()))
                        ? "words"
                        : "number")
                .toList();
        Markup out = page.section("runs", "Runs");
        out.open("div", "scroll").open("table", "numbers").open("thead").open("tr");
        for (int column = 0; column < headings.size(); column++) {
            out.open("th", classes.get(column));
            // A long path may break after a dot.
            for (String part : headings.get(column).split("(?<=\\.)", -1)) {
                out.text(part).verbatim("<wbr/>");
            }
            out.close();
        }
        out.close().close().open("tbody");
        lines.forEach(line -> writeRow(out, line, classes));
        writeNote(out.close().close().close(), note);
    }

    private static void writeRow(Markup out, Line line, List<String> classes) {
        openToned(out.text("\n"), "tr", line.tone());
        for (int column = 0; column < classes.size(); column++) {
            Value value = line.values().get(column);
            out.open("td", column == classes.size() - 1 ? "reason" : classes.get(column));
            if (!Double.isNaN(value.number())) {
                out.set("data-value", Double.toString(value.number()));
            }
            writeLinked(out, value).close();
        }
        out.close();
    }

    public void trends(List<Plot> plots) {
        if (!plots.isEmpty()) {
            Markup out = page.section("trends", "Trends");
            plots.forEach(plot -> plot.draw(out));
        }
    }

    public void front(Plot plot) {
        plot.draw(page.section("front", "Pareto front"));
    }

    /** Each drawing is an image, in which a browser runs no script, and whose styles stay its own. */
    public void shapes(List<Shape> shapes, String note) {
        if (shapes.isEmpty() && note.isEmpty()) {
            return;
        }
        Markup out = writeNote(page.section("shapes", "Shapes"), note).open("div", "wall");
        for (Shape shape : shapes) {
            out.open("figure")
                    .open("img")
                    .set("alt", "The shape of run " + shape.name().text());
            out.setDrawing("src", shape.svg().get()).closeEmpty();
            writeLinked(out.open("figcaption"), shape.name());
            openToned(out, "b", shape.tone()).text(shape.outcome()).close();
            shape.settings().forEach(setting -> out.element("div", setting));
            out.close().close();
        }
        out.close();
    }

    /** Ends the page with the text of the sweep's file. */
    public String finish(String sweep) {
        page.section("sweep", "Sweep").element("pre", sweep);
        return page.finish(List.of("sort.js"));
    }

    /** Only what is amiss gets a colour. */
    private static Markup openToned(Markup out, String tag, Tone tone) {
        return tone == Tone.GOOD ? out.open(tag) : out.open(tag, Report.nameOf(tone));
    }

    private static Markup writeLinked(Markup out, Value value) {
        return value.link().isEmpty()
                ? out.text(value.text())
                : out.open("a")
                        .set("href", Page.linkTo(value.link()))
                        .text(value.text())
                        .close();
    }

    private static Markup writeNote(Markup out, String note) {
        return note.isEmpty() ? out : out.open("p", "note").text(note).close();
    }
}
