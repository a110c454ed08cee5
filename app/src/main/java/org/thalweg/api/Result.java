package org.thalweg.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.app.internal.results.Outcome;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.io.MeshFiles;

/** A finished run, in the problem's units. It keeps its values whatever happens to its folder later. */
public final class Result {
    /** How a run ended. Later releases may add constants. */
    public enum Status {
        /** The design is a local optimum, or the flow is solved. */
        CONVERGED,
        /** The run ended early, at its limit of iterations for instance. The design is the best until then. */
        STOPPED,
        /** The computation failed. Figures may be missing. */
        FAILED
    }

    /**
     * A figure extrapolated to cells of no size. The true one is expected within {@code value ± error}.
     *
     * @param error in the unit of the value
     */
    public record Estimate(double value, double error) {}

    private final Outcome outcome;
    private final List<List<Point>> outline;

    Result(Outcome outcome) {
        this.outcome = outcome;
        this.outline = objective().isPresent() && figure("mesh.dimension").orElse(2) == 2
                ? outlineIn(outcome.folder().resolve("fluid.msh"))
                : List.of();
    }

    public Status status() {
        return switch (outcome.status()) {
            case CONVERGED, FINISHED -> Status.CONVERGED;
            case STOPPED -> Status.STOPPED;
            case FAILED -> Status.FAILED;
        };
    }

    /** Why the run ended and, unless it converged, what to try. */
    public String message() {
        return outcome.message();
    }

    /** The objective on the design's own mesh. Empty if there is no design. */
    public OptionalDouble objective() {
        return figure("design.objective");
    }

    /** The objective from the re-analysis. Empty if there was none, or it could not tell the error. */
    public Optional<Estimate> estimate() {
        OptionalDouble value = figure("reanalysis.objective.value"), error = figure("reanalysis.objective.error");
        return value.isPresent() && error.isPresent()
                ? Optional.of(new Estimate(value.getAsDouble(), error.getAsDouble()))
                : Optional.empty();
    }

    /**
     * A number of {@code summary.json}. Empty if the run has none at that path.
     *
     * @param path such as {@code flow.pressure_drop} or {@code boundaries.wall.force[0]}
     */
    public OptionalDouble figure(String path) {
        return outcome.summary().find(path);
    }

    /**
     * The boundary of the designed fluid, leads included, as polygons whose first corner is not repeated. The fluid lies
     * to the left, so solid islands run clockwise. Empty if there is no design, and in 3D.
     */
    public List<List<Point>> outline() {
        return outline;
    }

    /** Where the result files are. */
    public Path folder() {
        return outcome.folder();
    }

    private static List<List<Point>> outlineIn(Path meshFile) {
        return Outline.of(MeshFiles.read(meshFile)).polygons().stream()
                .map(xy -> IntStream.range(0, xy.length / 2)
                        .mapToObj(corner -> new Point(xy[2 * corner], xy[2 * corner + 1]))
                        .toList())
                .toList();
    }
}
