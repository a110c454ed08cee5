package org.thalweg.optimization.internal.reanalysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.optimization.internal.reanalysis.Richardson.Trend;

class RichardsonTest {
    @ParameterizedTest
    @CsvSource({"0.6, 9, 3, 2", "1, 1, 0.8, 0.1", "1.7, 1e-5, 5e-6, 4e-6", "2, 300, 200, 150"})
    void findsTheOrderAndTheLimitOfAPowerLawAtUnequalRatios(double order, double coarse, double middle, double fine) {
        double[] sizes = {coarse, middle, fine};
        double[] values = Arrays.stream(sizes)
                .map(size -> 10 - Math.pow(size / coarse, order))
                .toArray();
        Richardson found = Richardson.of(sizes, values, 10, 0.5);

        assertEquals(Trend.CONVERGING, found.trend());
        assertEquals(order, found.order(), 1e-9);
        assertEquals(10, found.estimate().value(), 1e-9);
        assertEquals(1.25 * (10 - values[2]), found.estimate().error(), 2e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "11 10.25, TOO_SHORT",
        "11 9.5 10.25, NOT_MONOTONE",
        "11 10.01 10, TOO_FAST",
        "10 11 13, TOO_SLOW",
        "10 11 12, TOO_SLOW",
        "10 10.0000001 10, UNCHANGED"
    })
    void aSeriesThatCannotBeExtrapolatedSaysWhyAndKeepsItsLastValue(String series, Trend trend) {
        double[] values = Arrays.stream(series.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Richardson found = Richardson.of(Arrays.copyOf(new double[] {4, 2, 1}, values.length), values, 10, 0.5);

        assertEquals(trend, found.trend());
        assertEquals(values[values.length - 1], found.estimate().value());
    }
}
