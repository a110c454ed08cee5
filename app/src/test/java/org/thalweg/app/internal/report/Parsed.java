package org.thalweg.app.internal.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A drawing or a page as the JDK's XML parser reads it. */
public record Parsed(Document document) {
    private static final Pattern STEP = Pattern.compile("([MLm]?) ?(-?[\\d.]+) ?(-?[\\d.]+)([Zz]?)");

    record Point(double x, double y) {}

    public static Parsed from(String xml) {
        try {
            return new Parsed(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml))));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("not well-formed XML", e);
        }
    }

    public List<String> all(String xpath) {
        try {
            var nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(nodes::item)
                    .map(Node::getTextContent)
                    .toList();
        } catch (XPathExpressionException e) {
            throw new AssertionError(xpath, e);
        }
    }

    public String first(String xpath) {
        return all(xpath).get(0);
    }

    double[] numbers(String xpath) {
        return Pattern.compile("-?\\d[\\d.]*([eE]-?\\d+)?")
                .matcher(first(xpath))
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    /** The subpaths of path data that has straight lines only. A closed one ends with its first point. */
    static List<List<Point>> subpaths(String data) {
        List<List<Point>> subpaths = new ArrayList<>();
        var pen = new Point(0, 0);
        for (Matcher step = STEP.matcher(data); step.find(); ) {
            if (step.group(1).equals("M") || step.group(1).equals("m")) {
                subpaths.add(new ArrayList<>());
            }
            Point base = data.startsWith("m") ? pen : new Point(0, 0);
            pen = new Point(base.x() + Double.parseDouble(step.group(2)), base.y() + Double.parseDouble(step.group(3)));
            List<Point> current = subpaths.get(subpaths.size() - 1);
            current.add(pen);
            if (!step.group(4).isEmpty()) {
                pen = current.get(0);
                current.add(pen);
            }
        }
        return subpaths;
    }

    /** The area that a path encloses, if its loops are closed and its holes run against them. */
    static double area(String data) {
        double twice = 0;
        for (List<Point> loop : subpaths(data)) {
            for (int i = 1; i < loop.size(); i++) {
                twice += (loop.get(i - 1).x() - loop.get(i).x())
                        * (loop.get(i - 1).y() + loop.get(i).y());
            }
        }
        return Math.abs(twice / 2);
    }
}
