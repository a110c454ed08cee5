package org.thalweg.app.internal.study.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Resolution;
import org.thalweg.app.internal.casefile.Study;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.TextFiles;
import org.thalweg.app.internal.input.TomlText;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.MeshFiles;

/** Finds the series that a study names, or one that suits a case that names none. */
final class SeriesMaker {
    private static final String ALL = "all";

    /** A folder, if any, and a file name with a wildcard. */
    private static final Pattern WILDCARDS = Pattern.compile("(.*[/\\\\]|)([^/\\\\]*[*?][^/\\\\]*)");

    /** The fewest that show an order without an exact solution. */
    private static final int DEFAULT_LEVELS = 3;

    /** A plane family starts so coarse that it gets one more. */
    private static final int PLANE_FAMILY_LEVELS = 4;

    /** A mesh file that covers this share of the box around it stands for that box. */
    private static final double FULL = 1 - 1e-6;

    private final Case given;
    private final Optional<Integer> levels;

    SeriesMaker(Case given, Optional<Integer> levels) {
        this.given = given;
        this.levels = levels;
    }

    List<Series> named(Study.Meshes meshes) {
        Set<String> families = new LinkedHashSet<>();
        List<Path> files = new ArrayList<>();
        List<Series> all = new ArrayList<>();
        try {
            for (String name : meshes.names()) {
                if (name.equals(ALL) || Family.named(name, 2).isPresent()) {
                    families.add(name);
                } else {
                    files.addAll(filesAt(name, meshes.folder()));
                }
            }
            if (!families.isEmpty()) {
                Domain.Box box = box();
                families.stream()
                        .flatMap(name -> familiesCalled(name, box.dim()).stream())
                        .distinct()
                        .forEach(family -> all.add(byLevels(family, box)));
            }
        } catch (BadInputException refusal) {
            throw meshes.origin().refusal(String.valueOf(refusal.getMessage()));
        }
        all.addAll(FileSeries.of(files, levels.orElse(Integer.MAX_VALUE), this::onFile));
        return withOwnNames(all);
    }

    /** The levels of the case's family, or else its own mesh and finer ones, each with cells half the size. */
    Series ofTheCase() {
        Resolution own = given.resolution();
        if (given.domain().value() instanceof Domain.Box box
                && (own.cells().isPresent() || (box.dim() == 3 && given.isPlainBox()))) {
            Family family = own.family()
                    .orElseGet(() -> familiesCalled("cartesian", box.dim()).get(0));
            return given.resolvedKeys().containsKey("mesh.cells")
                    ? byCells(family, own.cells().orElseThrow().value())
                    : byLevels(family, box);
        }
        long nodes = own.nodes().map(Located::value).orElseGet(this::nodesOfFile);
        return generated(
                "nodes", DEFAULT_LEVELS, level -> List.of("mesh={ nodes = " + (nodes << (2 * (level - 1))) + " }"));
    }

    private Series byCells(Family family, List<Integer> cells) {
        return generated(
                family.key(),
                DEFAULT_LEVELS,
                level -> List.of(mesh(
                        family,
                        "cells = "
                                + cells.stream()
                                        .map(count -> (long) count << (level - 1))
                                        .toList())));
    }

    /** A grid keeps the case's stretch, so its finer levels hold the lines of the coarser. */
    private String mesh(Family family, String fineness) {
        String stretch = given.resolution()
                .stretch()
                .filter(asked -> family.isGrid())
                .map(asked -> ", stretch = " + TomlText.value(asked.value()))
                .orElse("");
        return "mesh={ family = " + TomlText.value(family.key()) + ", " + fineness + stretch + " }";
    }

    private int nodesOfFile() {
        if (given.filesRead().isEmpty()) {
            throw given.resolution()
                    .cells()
                    .orElseThrow()
                    .origin()
                    .refusal("only a box is cut into cells. Give mesh.nodes instead.");
        }
        Mesh mesh = MeshFiles.readAny(given.filesRead().get(0));
        if (mesh.dim() == 3) {
            throw given.domain()
                    .origin()
                    .refusal("a 3D mesh file is not refined here. Name a series of files with --meshes.");
        }
        return Math.max(Resolution.FEWEST_NODES, mesh.vertexCount());
    }

    private Series byLevels(Family family, Domain.Box box) {
        Series series = generated(
                family.key(),
                family.dim() == 2 ? PLANE_FAMILY_LEVELS : DEFAULT_LEVELS,
                level -> List.of(
                        domain("box = " + TomlText.value(List.of(box.min(), box.max()))),
                        mesh(family, "level = " + level)));
        return new Series(series.name(), List.of(family.key()), series.levels());
    }

    private Series generated(String name, int defaultLevels, IntFunction<List<String>> overridesAt) {
        return new Series(
                name,
                List.of(),
                IntStream.rangeClosed(1, levels.orElse(defaultLevels))
                        .mapToObj(level -> new Series.Level(level, overridesAt.apply(level)))
                        .toList());
    }

    private List<String> onFile(Path file) {
        double scale = given.domain().value() instanceof Domain.MeshFile own ? own.scale() : 1;
        return List.of(domain("mesh = " + TomlText.value(file) + ", scale = " + scale), "mesh={}");
    }

    private String domain(String keys) {
        return "domain={ " + keys
                + given.depth().map(depth -> ", depth = " + depth).orElse("") + " }";
    }

    private Domain.Box box() {
        Domain domain = given.domain().value();
        if (domain instanceof Domain.Box box) {
            return box;
        }
        if (domain instanceof Domain.MeshFile file) {
            Mesh mesh = MeshFiles.readAny(file.file());
            Bounds bounds = mesh.bounds();
            double volume = IntStream.range(0, mesh.dim())
                    .mapToDouble(axis -> bounds.max(axis) - bounds.min(axis))
                    .reduce(1, (a, b) -> a * b);
            if (mesh.measure() >= FULL * volume) {
                return new Domain.Box(
                        corner(mesh.dim(), bounds::min, file.scale()), corner(mesh.dim(), bounds::max, file.scale()));
            }
        }
        throw new BadInputException("a family fills a box, and the domain of " + given.file()
                + " is not one. Name mesh files, or no meshes at all to get adapted ones.");
    }

    private static List<Double> corner(int dim, IntToDoubleFunction along, double scale) {
        return IntStream.range(0, dim)
                .mapToObj(axis -> scale * along.applyAsDouble(axis))
                .toList();
    }

    private static List<Family> familiesCalled(String name, int dim) {
        List<Family> fitting = Arrays.stream(Family.values())
                .filter(family -> family.dim() == dim)
                .toList();
        if (name.equals(ALL)) {
            return fitting;
        }
        return List.of(Family.named(name, dim)
                .filter(fitting::contains)
                .orElseThrow(() -> new BadInputException("the case is " + dim + "D, and '" + name
                        + "' is not. Choose from "
                        + String.join(", ", fitting.stream().map(Family::key).toList()) + ".")));
    }

    private static List<Path> filesAt(String name, Path folder) {
        // No shell expands the wildcards in a case file, and Windows allows none in a path.
        Matcher parts = WILDCARDS.matcher(name);
        boolean isPattern = parts.matches();
        Path path;
        try {
            path = folder.resolve(isPattern ? parts.group(1) : name);
        } catch (InvalidPathException e) {
            throw new BadInputException("not a file name on this system (" + e.getReason() + "). Rename the file.");
        }
        if (isPattern) {
            return FileSeries.in(path, parts.group(2));
        }
        if (!name.isEmpty() && Files.isDirectory(path)) {
            return FileSeries.in(path, "*");
        }
        if (!Files.isRegularFile(path) && !FileSeries.isMeshName(name)) {
            throw new BadInputException("'" + name + "' is no family, file or folder. "
                    + Spelling.suggest(name, Family.keys(), "The families are"));
        }
        TextFiles.requireFile(path);
        return List.of(path);
    }

    /** Files may be called as a family is, or as those of another folder are. */
    private static List<Series> withOwnNames(List<Series> all) {
        Set<String> taken = new HashSet<>();
        List<Series> distinct = new ArrayList<>();
        for (Series series : all) {
            String name = series.name();
            for (int copy = 1; !taken.add(name); copy++) {
                name = series.name() + "-files" + (copy == 1 ? "" : "-" + copy);
            }
            distinct.add(series.named(name));
        }
        return distinct;
    }
}
