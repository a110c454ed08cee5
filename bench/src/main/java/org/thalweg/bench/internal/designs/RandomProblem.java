package org.thalweg.bench.internal.designs;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** A design case with 2 to 6 ports, Re 0.1 to 200 and a size of 1e-5 to 1e3, all drawn from a seed. */
final class RandomProblem {
    /** Density and viscosity: without units, then water, air and oil in SI. */
    private static final double[][] FLUIDS = {{1, 1}, {998, 1e-3}, {1.2, 1.8e-5}, {870, 0.08}};

    /** What decides how much leaves by each outlet. */
    private enum Outflow {
        FREE,
        SPLIT,
        PRESCRIBED
    }

    private final RandomGenerator random;
    private final List<Point2D> outline;
    private final List<RandomPort> ports;
    private final int inlets;
    private final Outflow outflow;
    private final double size;
    private final double reynolds;
    private final double fraction;
    private final String text;

    RandomProblem(long seed) {
        random = new SplittableRandom(seed);
        outline = RandomOutline.draw(random);
        ports = RandomPort.draw(outline, random.nextInt(2, 7), random);
        inlets = ports.size() > 2 && random.nextInt(3) == 0 ? random.nextInt(2, ports.size()) : 1;
        outflow = ports.size() - inlets == 1 ? Outflow.FREE : Outflow.values()[random.nextInt(3)];
        size = logUniform(1e-5, 1e3);
        reynolds = logUniform(0.1, 200);
        fraction = Math.round(100 * random.nextDouble(0.2, 0.5)) / 100.0;
        text = write();
    }

    /** The case file. */
    String text() {
        return text;
    }

    int inlets() {
        return inlets;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d in, %d out %-10s Re %5.1f, size %7.1e, fraction %.2f",
                inlets,
                ports.size() - inlets,
                outflow.name().toLowerCase(Locale.ROOT),
                reynolds,
                size,
                fraction);
    }

    /** The Reynolds number is that of the whole flow in one channel: density times flow rate over viscosity. */
    private String write() {
        double[] fluid = FLUIDS[random.nextInt(FLUIDS.length)];
        double flow = reynolds * fluid[1] / fluid[0];
        double[] inflows = shares(inlets), outflows = shares(ports.size() - inlets);
        List<String> lines = new ArrayList<>(List.of(
                "# " + this,
                "domain.polygon = " + outline.stream().map(this::scaled).toList(),
                "fluid = { density = " + fluid[0] + ", viscosity = " + fluid[1] + " }",
                "design.objective = \"dissipation\"",
                "design.fluid_fraction = " + fraction));
        for (int inlet = 0; inlet < inlets; inlet++) {
            lines.add(port("in" + inlet, "inlet", ports.get(inlet), ", flow_rate = " + flow * inflows[inlet]));
        }
        for (int outlet = 0; outlet < outflows.length; outlet++) {
            boolean isGiven = outflow == Outflow.PRESCRIBED && outlet > 0;
            String condition = isGiven ? ", flow_rate = " + flow * outflows[outlet] : "";
            lines.add(port("out" + outlet, "outlet", ports.get(inlets + outlet), condition));
            if (outflow == Outflow.SPLIT) {
                lines.add("design.flow_split.out" + outlet + " = " + outflows[outlet]);
            }
        }
        return lines.stream().collect(Collectors.joining("\n", "", "\n"));
    }

    private String port(String name, String type, RandomPort port, String condition) {
        return "boundary." + name + " = { type = \"" + type + "\", center = " + scaled(port.centre()) + ", width = "
                + size * port.width() + ", lead = " + size * port.lead() + condition + " }";
    }

    /** They add up to 1, and none is more than twice another. */
    private double[] shares(int count) {
        double[] weights = random.doubles(count, 1, 2).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private List<Double> scaled(Point2D point) {
        return List.of(size * point.getX(), size * point.getY());
    }

    private double logUniform(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
