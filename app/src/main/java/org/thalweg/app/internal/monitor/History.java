package org.thalweg.app.internal.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.thalweg.app.internal.results.NumberTable;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.app.internal.results.Results;
import org.thalweg.app.internal.setup.Sampler;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.physics.internal.FlowFigures;
import org.thalweg.physics.internal.time.StateExchange;
import org.thalweg.physics.internal.time.Stepper;
import org.thalweg.physics.internal.time.TimeLoop;

/** The rows of {@code history.csv}: how the method fares, the forces, flow rates and probes, and then those of any heat. */
public final class History extends Monitor {
    private static final String FILE = "history.csv";
    private static final List<String> FIRST_COLUMNS = List.of(
            "step", "time", "step_size", "kinetic_energy", "largest_divergence", "linear_iterations", "seconds");

    private static final Stepper.Probe IN_SOLID = out -> Arrays.fill(out, Double.NaN);

    private final SetUp setUp;
    private final TimeLoop loop;
    private final Cadence cadence;
    private final DoubleSupplier clock;
    private final double depth;
    private final List<Quantity> quantities;
    private final List<Stepper.Probe> probes;
    private final Optional<HeatColumns> heat;
    private final NumberTable table;
    private double clockOffset;

    /** The clock gives the seconds of this sitting. The history counts on from those of earlier ones. */
    public History(SetUp setUp, TimeLoop loop, DoubleSupplier clock) {
        super("history");
        this.setUp = setUp;
        this.loop = loop;
        this.clock = clock;
        cadence = new Cadence(loop, setUp.cells().cellCount());
        depth = setUp.given().depth().orElse(1.0);
        heat = setUp.given().heat().map(given -> new HeatColumns(setUp, loop.stepper()));
        quantities = Stream.concat(
                        Quantity.allOf(setUp.given(), setUp.cells().dim()).stream(),
                        heat.stream().flatMap(columns -> columns.quantities().stream()))
                .toList();
        var fluid = new Sampler(setUp.mesh());
        probes = setUp.given().output().probes().stream()
                .map(probe -> probe.point().value())
                .map(point -> setUp.given().conductsInSolid() && !fluid.covers(point)
                        ? IN_SOLID
                        : probeAt(loop.stepper(), point))
                .toList();
        table = new NumberTable(Stream.concat(
                        FIRST_COLUMNS.stream(), quantities.stream().flatMap(quantity -> quantity.paths().stream()))
                .toList());
    }

    static Stepper.Probe probeAt(Stepper stepper, List<Double> point) {
        return stepper.probeAt(point.stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    long look() {
        Stepper stepper = loop.stepper();
        if (loop.schedule().step().isPresent()) {
            // A method that is never asked for a step would not notice how fast its flow gets.
            stepper.stableStep();
        }
        List<Number> row = new ArrayList<>(List.of(
                loop.steps(),
                stepper.time(),
                loop.latestStep(),
                depth * loop.kineticEnergy(),
                stepper.largestDivergence(),
                stepper.linearIterations(),
                seconds()));
        addBoundaries(row);
        double[] values = new double[setUp.cells().dim() + 1];
        for (Stepper.Probe probe : probes) {
            probe.fill(values);
            Arrays.stream(values).forEach(row::add);
        }
        heat.ifPresent(columns -> columns.addTo(row));
        table.add(row);
        return cadence.next(
                setUp.given().output().historyEvery().map(Long::valueOf).orElseGet(cadence::stepsPerRow));
    }

    private void addBoundaries(List<Number> row) {
        if (setUp.given().boundaries().isEmpty()) {
            return;
        }
        Map<String, FlowFigures.OnBoundary> boundaries =
                loop.stepper().figures().boundaries();
        var dry = new FlowFigures.OnBoundary(
                0, Double.NaN, Collections.nCopies(setUp.cells().dim(), 0.0));
        for (Quantity quantity : quantities) {
            FlowFigures.OnBoundary on = boundaries.getOrDefault(quantity.owner(), dry);
            if (quantity.kind() == Quantity.Kind.FORCE) {
                on.force().forEach(part -> row.add(depth * part));
            } else if (quantity.kind() == Quantity.Kind.FLOW_RATE) {
                row.add(depth * on.flowRate());
            }
        }
    }

    private double seconds() {
        return Math.round((clockOffset + clock.getAsDouble()) * 1e3) / 1e3;
    }

    @Override
    void exchange(StateExchange checkpoint) {
        double seconds = seconds();
        clockOffset += checkpoint.number("seconds", seconds) - seconds;
        table.exchange(checkpoint);
    }

    /** Lets the user see the rows so far. */
    public void writeTo(ResultFolder folder) {
        folder.write(FILE, table::writeCsv);
    }

    /** Adds the rows, those to come included, and their plots. The results do not hold on to the stepper by this. */
    public void showIn(Results results) {
        results.table(FILE, table);
        results.show(new HistoryPlots(table, quantities, Coefficients.perForce(setUp), Noise.in(setUp))::drawIn);
    }

    /** Adds the statistics. The rows are {@linkplain #showIn shown} from the start, so that a run that fails has them. */
    @Override
    public void addTo(Results results) {
        new Statistics(setUp, table, results).add(quantities);
    }
}
