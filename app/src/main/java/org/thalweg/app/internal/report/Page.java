package org.thalweg.app.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.thalweg.app.internal.report.svg.Markup;

/** What all reports share: the head, the style and the frame of a section. */
final class Page {
    /** Makes the browser refuse any request, should one ever get into the page. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private final Markup out = new Markup();
    private boolean inSection;

    /** Begins a page; the kind stands in small letters above the title. */
    Page(String title, String kind) {
        out.verbatim("<!DOCTYPE html>\n").open("html").set("lang", "en").open("head");
        out.open("meta").set("charset", "utf-8").closeEmpty();
        out.open("meta")
                .set("http-equiv", "Content-Security-Policy")
                .set("content", POLICY)
                .closeEmpty();
        out.open("meta")
                .set("name", "viewport")
                .set("content", "width=device-width, initial-scale=1")
                .closeEmpty();
        // Without an icon of its own, a page on a server makes the browser ask for one.
        out.open("link").set("rel", "icon").set("href", "data:,").closeEmpty();
        out.element("title", title + " – Thalweg");
        out.open("style").verbatim(resource("report.css")).close().close();
        out.open("body").open("header").element("p", kind).element("h1", title);
        out.close().open("main");
    }

    /** Ends the section before, and returns where this one's content goes. The heading may be empty. */
    Markup section(String id, String heading) {
        endSection();
        inSection = true;
        out.text("\n").open("section").set("id", id);
        if (!heading.isEmpty()) {
            out.element("h2", heading);
        }
        return out.open("div");
    }

    private void endSection() {
        if (inSection) {
            out.close().close();
        }
    }

    /** Ends the page with the scripts of these names. */
    String finish(List<String> scripts) {
        endSection();
        out.close();
        scripts.forEach(name -> out.open("script").verbatim(resource(name)).close());
        return out.close().close().text("\n").toString();
    }

    /** Whatever its name, the link leads to a path relative to the page. */
    static String linkTo(String path) {
        return "./"
                + URLEncoder.encode(path.replace('\\', '/'), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/");
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name + " from the jar", e);
        }
    }
}
