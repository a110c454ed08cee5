package org.thalweg.app.internal.batch.sweep;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.Task;

/**
 * A sweep file. Its values are not yet checked against the case.
 *
 * @param common the settings of all runs
 * @param objective a path, after a minus sign if more is better
 * @param pareto none or two of the same
 */
public record Sweep(
        Path caseFile,
        Task task,
        OptionalDouble timeLimit,
        List<Setting> common,
        Runs runs,
        Optional<String> objective,
        List<String> pareto) {
    public static final int MOST_RUNS = 100_000;

    /** The four sources of runs, which add up. */
    public static final class Runs {
        private final List<Axis> axes;
        private final List<Variant> listed;
        private final Sample sample;
        private final List<Variant> rows;

        Runs(List<Axis> axes, List<Variant> listed, Sample sample, List<Variant> rows) {
            this.axes = axes;
            this.listed = listed;
            this.sample = sample;
            this.rows = rows;
        }

        BigInteger count() {
            return axes.stream()
                    .map(axis -> BigInteger.valueOf(axis.count()))
                    .reduce(BigInteger::multiply)
                    .orElse(BigInteger.ZERO)
                    .add(BigInteger.valueOf((long) listed.size() + sample.count() + rows.size()));
        }

        /** Runs in which every range gives a whole number, to learn which keys take no others. */
        public List<Variant> probes() {
            return List.of(
                    Variant.of(axes.stream().map(Axis::probe).toList()),
                    Variant.of(sample.ranges().stream().map(Range::probe).toList()));
        }

        /** Takes the test of whether a key needs whole numbers. */
        public List<Variant> expand(Predicate<List<String>> isWhole) {
            return Stream.of(product(isWhole), listed, sample.variants(isWhole), rows)
                    .flatMap(List::stream)
                    .toList();
        }

        private List<Variant> product(Predicate<List<String>> isWhole) {
            List<List<Setting>> product = axes.isEmpty() ? List.of() : List.of(List.of());
            for (Axis axis : axes) {
                List<Setting> values = axis.values(isWhole.test(axis.path()));
                List<List<Setting>> longer = new ArrayList<>();
                for (List<Setting> head : product) {
                    values.forEach(value -> longer.add(
                            Stream.concat(head.stream(), Stream.of(value)).toList()));
                }
                product = longer;
            }
            return product.stream().map(Variant::of).toList();
        }
    }
}
