package org.thalweg.app.internal.report.svg;

import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import org.thalweg.app.internal.Numbers;

/** Writes markup that is valid both as XML and as HTML. All text and every attribute is escaped. */
public final class Markup {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();
    private boolean inStartTag;

    public Markup open(String tag) {
        finishStartTag();
        out.append('<').append(tag);
        openTags.push(tag);
        inStartTag = true;
        return this;
    }

    public Markup open(String tag, String cssClass) {
        return open(tag).set("class", cssClass);
    }

    /** Sets an attribute of the element that was just opened. */
    public Markup set(String name, String value) {
        if (!inStartTag) {
            throw new IllegalStateException("the attribute " + name + " comes after the element's content");
        }
        out.append(' ').append(name).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    /** Sets an attribute that is measured in pixels. */
    public Markup set(String name, double pixels) {
        return set(name, Numbers.toDecimals(pixels, 2));
    }

    /** Sets an attribute to the data URL of an SVG drawing. Base64 has nothing to escape. */
    public Markup setDrawing(String name, byte[] svg) {
        set(name, "data:image/svg+xml;base64,");
        out.setLength(out.length() - 1);
        out.append(Base64.getEncoder().encodeToString(svg)).append('"');
        return this;
    }

    public Markup text(String text) {
        finishStartTag();
        escape(text);
        return this;
    }

    /** Writes a whole element that holds only text. */
    public Markup element(String tag, String text) {
        return open(tag).text(text).close();
    }

    /** Writes markup, a style sheet or a script of our own as it is. Never pass it anything a user wrote. */
    public Markup verbatim(String markup) {
        finishStartTag();
        out.append(markup);
        return this;
    }

    public Markup close() {
        finishStartTag();
        out.append("</").append(openTags.pop()).append('>');
        return this;
    }

    /** Closes an SVG element, or a void element of HTML, that has no content. */
    public Markup closeEmpty() {
        openTags.pop();
        inStartTag = false;
        out.append("/>\n");
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void finishStartTag() {
        if (inStartTag) {
            out.append('>');
            inStartTag = false;
        }
    }

    private void escape(String text) {
        int copied = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at), next = at + Character.charCount(c);
            if (c > '~' || c < ' ' || c == '<' || c == '>' || c == '&' || c == '"') {
                out.append(text, copied, at).append(replacementFor(c));
                copied = next;
            }
            at = next;
        }
        out.append(copied == 0 ? text : text.substring(copied));
    }

    /** Keeps the output ASCII, so that it reads the same in any encoding. */
    private static String replacementFor(int c) {
        return switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            case '\n', '\r', '\t' -> Character.toString(c);
            default -> "&#" + (isAllowedInXml(c) ? c : 0xFFFD) + ";";
        };
    }

    private static boolean isAllowedInXml(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }
}
