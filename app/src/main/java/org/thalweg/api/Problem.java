package org.thalweg.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;

/**
 * What a case file describes, in any consistent units. Each method returns a changed copy. A problem is checked as a
 * whole when it is run, and its files are read then.
 */
public final class Problem {
    /** Stands for the case file of a problem that has none, in messages and as the report's title. */
    private static final Path UNSAVED = Path.of("problem");

    private static final Problem EMPTY = new Problem(Optional.empty(), Settings.NONE);

    private final Optional<Path> file;
    private final Settings settings;

    private Problem(Optional<Path> file, Settings settings) {
        this.file = file;
        this.settings = settings;
    }

    /** A rectangle, whose sides are named {@code left}, {@code right}, {@code bottom} and {@code top}. */
    public static Problem inBox(double minX, double minY, double maxX, double maxY) {
        return EMPTY.set("domain.box", List.of(new Point(minX, minY), new Point(maxX, maxY)));
    }

    /** A 3D box, which also has the sides {@code back} and {@code front}. */
    public static Problem inBox(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return EMPTY.set("domain.box", List.of(List.of(minX, minY, minZ), List.of(maxX, maxY, maxZ)));
    }

    /** A polygon that does not cross itself. */
    public static Problem inPolygon(List<Point> corners) {
        return EMPTY.set("domain.polygon", corners);
    }

    /** The cells of a mesh file, whose groups name the boundaries. */
    public static Problem inMesh(Path meshFile) {
        return EMPTY.set("domain.mesh", meshFile);
    }

    /** The problem of a case file. */
    public static Problem fromCase(Path caseFile) {
        return new Problem(Optional.of(caseFile), Settings.NONE);
    }

    /** A Newtonian fluid. The viscosity is the dynamic one. */
    public Problem fluid(double density, double viscosity) {
        return set("fluid.density", density).set("fluid.viscosity", viscosity);
    }

    /** Adds a port, or replaces the boundary that has its name. */
    public Problem port(Port port) {
        return new Problem(file, settings.with(port.settings()));
    }

    /** The share of the domain that a design fills with fluid, between 0 and 1. */
    public Problem fluidFraction(double fraction) {
        return set("design.fluid_fraction", fraction);
    }

    /**
     * Sets any key of the case format, as {@code --set} does.
     *
     * @param key a dotted path, such as {@code mesh.nodes}
     * @param value a number, boolean, {@code String}, {@code Path} or {@link Point}, or an array, {@code List} or {@code
     *     Map} of these. A map is a table, in the order of its keys' names
     * @throws InvalidProblemException if the value is of another type
     */
    public Problem set(String key, Object value) {
        return new Problem(file, settings.with(key, value));
    }

    Case read(Task task) {
        List<String> assignments = settings.assignments();
        return file.map(path -> CaseReader.read(path, assignments, task))
                .orElseGet(() -> CaseReader.read(UNSAVED, "", assignments, task));
    }
}
