package org.thalweg.app.internal.casefile.design;

import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.optimization.internal.shape.Fabrication;

/** The keys that say what making the part asks of its shape. */
public record Making(
        Optional<Located<Double>> minWidth,
        Optional<Located<Double>> minWall,
        List<Located<Fabrication.Mirror>> mirrors) {
    /** The names of the axes, by their numbers. */
    public static final List<String> AXES = List.of("x", "y", "z");

    public static Making read(Section design) {
        Optional<Located<Double>> minWidth = readLeast(design, "min_width"), minWall = readLeast(design, "min_wall");
        if (design.has("symmetry") && !design.hasTable("symmetry")) {
            design.refuse(
                    "symmetry", "expected the mirror's position. Write symmetry = { y = 0.5 } for the line y = 0.5.");
            return new Making(minWidth, minWall, List.of());
        }
        Section symmetry = design.section("symmetry");
        return new Making(
                minWidth,
                minWall,
                AXES.stream()
                        .flatMap(axis -> symmetry
                                .located(
                                        axis,
                                        Kinds.COORDINATE.map(
                                                position -> new Fabrication.Mirror(AXES.indexOf(axis), position)))
                                .stream())
                        .toList());
    }

    public Fabrication fabrication() {
        return new Fabrication(
                minWidth.map(Located::value).orElse(0.0),
                minWall.map(Located::value).orElse(0.0),
                mirrors.stream().map(Located::value).toList());
    }

    /** A mirror as its equation, such as "y = 0.5". */
    public static String lineOf(Fabrication.Mirror mirror) {
        return AXES.get(mirror.axis()) + " = " + Numbers.brief(mirror.position());
    }

    /** Zero asks for nothing, so that {@code --set} can lift a limit. */
    private static Optional<Located<Double>> readLeast(Section design, String key) {
        return design.located(key, Kinds.length(Kinds.NOT_NEGATIVE)).filter(size -> size.value() > 0);
    }
}
