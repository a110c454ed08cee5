package org.thalweg.app.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
    private static Plot plotOf(double... y) {
        return new Plot("Cost", "iteration", "cost")
                .series("cost", IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    private static Parsed drawn(Plot plot) {
        return Parsed.from(new Report("plot").plot(plot).html());
    }

    private static List<List<Parsed.Point>> lines(Parsed page) {
        return Parsed.subpaths(page.first("//g[@class='series']/path/@d"));
    }

    @Test
    void aGeometricSequenceIsStraightOnALogarithmicAxisAndMeetsItsTicks() {
        Parsed page = drawn(plotOf(100, 10, 1).logY());
        List<Parsed.Point> line = lines(page).get(0);

        assertEquals((line.get(0).y() + line.get(2).y()) / 2, line.get(1).y(), 0.1);
        assertTrue(line.get(0).y() < line.get(2).y(), "larger values are higher up");
        assertEquals(
                page.numbers("//text[.='10']/preceding-sibling::line[1]/@y1")[0],
                line.get(1).y(),
                0.1);
        assertEquals(List.of("0", "1", "2", "iteration"), page.all("//text[@text-anchor='middle']"));
    }

    @Test
    void theLabelsOfAFlatFanOfSlopesStayApart() {
        Plot steep = new Plot("Error", "h", "error").series("error", new double[] {1, 2}, new double[] {1e-6, 1});
        List<String> heights = drawn(steep.slopes(List.of(1, 2))).all("//g[@class='slopes']/text/@y");
        assertTrue(Double.parseDouble(heights.get(0)) - Double.parseDouble(heights.get(1)) > 10);
    }

    @Test
    void valuesWithoutAPlaceLeaveGapsAndAreCounted() {
        Parsed page = drawn(
                plotOf(4, 3, Double.NaN, 2, 0, 1, 1, Double.POSITIVE_INFINITY).logY());

        assertEquals(List.of(2, 1, 2), lines(page).stream().map(List::size).toList());
        assertTrue(page.first("//figcaption").contains("3 of 8"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, 0.25, 1e-310, 1e200})
    void oneValueIsADotInsideThePlot(double value) {
        Parsed page = drawn(plotOf(value));
        double height = page.numbers("//svg/@viewBox")[3];

        assertEquals(height / 2, page.numbers("//circle/@cy")[0], height / 2);
    }

    @Test
    void noValuesGiveANote() {
        assertEquals("There are no values to plot.", drawn(plotOf()).first("//figure/p"));
    }
}
