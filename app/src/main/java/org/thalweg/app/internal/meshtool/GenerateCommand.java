package org.thalweg.app.internal.meshtool;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.report.CellPicture;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.AtomicFiles;
import org.thalweg.mesh.internal.io.MeshFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mesh generate}. */
@Command(
        name = "generate",
        description = "Mesh a box with one of the benchmark families, or list them.",
        sortOptions = false)
final class GenerateCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "FAMILY", arity = "0..1", description = "Leave it out for a list.")
    @Nullable
    String name;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = MeshCommand.OUTPUT + " Or .svg, for a picture.")
    @Nullable
    Path output;

    @Option(names = "--level", paramLabel = "N", description = "From 1, the default; each level halves the cell size.")
    @Nullable
    Integer level;

    @Option(names = "--cells", paramLabel = "NX,NY[,NZ]", description = "Divisions of each axis, in place of a level.")
    @Nullable
    String cells;

    @Option(
            names = "--box",
            paramLabel = "CORNERS",
            description = "The lowest corner, then the highest, as in 0,0,4,1. Default: the unit square or cube.")
    @Nullable
    String box;

    @Option(
            names = "--stretch",
            paramLabel = "A[,A[,A]]",
            description =
                    "Clusters a cartesian grid's cells at both ends of its axes: from 0, the default, to below 1.")
    @Nullable
    String stretch;

    @Override
    public void run() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (name != null) {
            generate(name, out);
        } else if (output == null && level == null && cells == null && box == null && stretch == null) {
            list(out);
        } else {
            throw new BadInputException("name the family to generate: " + String.join(", ", Family.keys()) + ".");
        }
    }

    private static void list(PrintWriter out) {
        for (Family family : Family.values()) {
            out.println(String.format(Locale.ROOT, "%-20s%dD  %s", family.key(), family.dim(), family.description()));
        }
        out.println();
        out.println("Try: thalweg mesh generate kershaw --level 2 -o kershaw.vtu");
    }

    private void generate(String word, PrintWriter out) {
        if (level != null && cells != null) {
            throw new BadInputException("give --level or --cells, not both.");
        }
        double[] corners = box == null ? new double[0] : corners(box);
        int[] counts = cells == null ? new int[0] : counts(cells);
        Family family = Family.named(word, box == null ? counts.length : corners.length / 2)
                .orElseThrow(() -> new BadInputException("there is no mesh family '" + word + "'. "
                        + Spelling.suggest(word, Family.keys(), "The families are")));
        if (output == null) {
            throw new BadInputException("name the file to write, as in -o " + family.key() + ".vtu.");
        }
        Consumer<Mesh> writer = writerTo(output);
        if (box == null) {
            corners = new double[2 * family.dim()];
            Arrays.fill(corners, family.dim(), corners.length, 1);
        }
        double[] min = Arrays.copyOf(corners, corners.length / 2);
        double[] max = Arrays.copyOfRange(corners, min.length, corners.length);
        int[] bricks = cells == null ? family.cellsAt(level == null ? 1 : level, min, max) : counts;
        Mesh mesh = stretch == null
                ? family.mesh(min, max, bricks)
                : BoxGrid.stretched(min, max, bricks, stretches(stretch, family));
        writer.accept(mesh);
        out.println(
                output + ": " + family.key() + ", " + mesh.cellCount() + " cells, " + mesh.vertexCount() + " nodes");
    }

    private Consumer<Mesh> writerTo(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            return mesh -> AtomicFiles.write(
                    file, out -> out.write(CellPicture.svg(mesh).getBytes(StandardCharsets.UTF_8)));
        }
        return MeshFiles.writerTo(file).andThen(mesh -> MeshCommand.noteLoss(file, mesh, requireNonNull(spec)));
    }

    private static double[] corners(String text) {
        String rule =
                "--box needs the lowest corner, then the highest, as in 0,0,4,1 or 0,0,0,4,1,1; got '" + text + "'.";
        double[] corners = numbers(text, rule);
        if (corners.length != 4 && corners.length != 6) {
            throw new BadInputException(rule);
        }
        return corners;
    }

    private static double[] stretches(String text, Family family) {
        if (!family.isGrid()) {
            throw new BadInputException(
                    "the family " + family.key() + " cannot be stretched; cartesian and hexahedra can.");
        }
        String rule =
                "--stretch needs one number, or one for each of the " + family.dim() + " axes; got '" + text + "'.";
        double[] given = numbers(text, rule), each = new double[family.dim()];
        if (given.length != 1 && given.length != each.length) {
            throw new BadInputException(rule);
        }
        Arrays.setAll(each, axis -> given[axis % given.length]);
        return each;
    }

    private static double[] numbers(String text, String rule) {
        try {
            return Arrays.stream(words(text)).mapToDouble(Double::parseDouble).toArray();
        } catch (NumberFormatException e) {
            throw new BadInputException(rule);
        }
    }

    private static int[] counts(String text) {
        try {
            return Arrays.stream(words(text.toLowerCase(Locale.ROOT).replace('x', ',')))
                    .mapToInt(Integer::parseInt)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new BadInputException("--cells needs a whole number for each axis, as in 64,16; got '" + text + "'.");
        }
    }

    /** Takes a list with or without the brackets that it has in a case file. */
    private static String[] words(String text) {
        return text.replaceAll("[\\[\\]()]", " ").strip().split("\\s*,\\s*|\\s+", -1);
    }
}
