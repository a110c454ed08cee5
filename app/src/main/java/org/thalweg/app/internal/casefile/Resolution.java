package org.thalweg.app.internal.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.Spelling;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.io.MeshFiles;

/**
 * The {@code [mesh]} table. With neither nodes nor cells, a mesh file is used as it is.
 *
 * @param nodes the budget of a mesh that is made or adapted
 * @param cells along each axis of a box, for a fixed mesh; a family's level is already turned into them
 * @param family of that fixed mesh, if it is not the regular one
 * @param stretch of a grid towards both ends of its axes: one number for all of them, or one for each
 * @param startNodes the fewest nodes on which a design starts
 */
public record Resolution(
        Optional<Located<Integer>> nodes,
        Optional<Located<List<Integer>>> cells,
        Optional<Family> family,
        Optional<Located<List<Double>>> stretch,
        Optional<Integer> startNodes) {
    public static final int FEWEST_NODES = 100;

    private static final int DESIGN_NODES = 30_000, DESIGN_NODES_3D = 50_000;
    private static final int SOLVE_NODES = 10_000;
    private static final int COARSE_NODES = 1000;
    private static final int MOST_NODES = 10_000_000;

    /** Only a grid that is never built cell by cell gets this far: the families have lower limits of their own. */
    private static final int MOST_CELLS = 100_000_000;

    private static final int HIGHEST_LEVEL = 20;

    /** Without a level, a family is taken at the first that has this many cells. */
    private static final int DEFAULT_CELLS = 1500;

    private static final Kind<List<Integer>> CELLS = Kinds.whole(1, MOST_NODES)
            .list(2, 3, List.of(64, 64))
            .where(
                    counts -> product(counts) <= MOST_CELLS,
                    counts -> "more than " + MOST_CELLS + " cells. Ask for fewer.");

    private static final Kind<List<Double>> STRETCH = Kinds.NUMBER
            .like(0.8)
            .where(
                    value -> value >= 0 && value < 1,
                    value -> "must be from 0 to below 1, not " + Numbers.brief(value) + ". With 0 the cells are equal;"
                            + " with 0.9 those at the ends are a fifth as wide as those in the middle.")
            .oneOrMore();

    /** The stretch of each axis, given that it fits the dimension. */
    public double[] stretchAlong(int dim) {
        List<Double> given = stretch.map(Located::value).orElse(List.of(0.0));
        return IntStream.range(0, dim)
                .mapToDouble(axis -> given.get(given.size() == 1 ? 0 : axis))
                .toArray();
    }

    /** The same kind of mesh, but a small one. */
    Resolution coarsened(Domain domain) {
        return new Resolution(
                nodes.map(budget -> new Located<>(Math.min(budget.value(), COARSE_NODES), budget.origin())),
                cells.map(counts -> new Located<>(fewer(counts.value(), domain), counts.origin())),
                family,
                stretch,
                startNodes.map(fewest -> Math.min(fewest, COARSE_NODES)));
    }

    private List<Integer> fewer(List<Integer> counts, Domain domain) {
        if (product(counts) <= DEFAULT_CELLS) {
            return counts;
        }
        // A family does not take every number of cells.
        return family.isPresent()
                        && !family.get().isGrid()
                        && domain instanceof Domain.Box box
                        && box.dim() == counts.size()
                ? Arrays.stream(family.get().cellsAt(1, box.low(), box.high()))
                        .boxed()
                        .toList()
                : counts.stream()
                        .map(count -> Math.min(count, counts.size() == 2 ? 32 : 8))
                        .toList();
    }

    /** Takes no domain after a mistake in it. */
    static Resolution read(Section table, Task task, Optional<Located<Domain>> located, SpatialKeys spatial) {
        Optional<Domain> domain = located.map(Located::value);
        boolean hasMeshFile = domain.filter(Domain.MeshFile.class::isInstance).isPresent();
        if (table.isOverridden("nodes")
                || (hasMeshFile && located.get().origin().isOverride())) {
            table.supersede("family", "level", "cells", "stretch");
        }
        if (table.isOverridden("family")) {
            table.supersede("nodes");
        }
        Optional<Integer> startNodes = table.optional("start_nodes", Kinds.whole(FEWEST_NODES, MOST_NODES));
        String given = table.atMostOneOf("nodes", "cells", "level").orElse("");
        if (task == Task.OPTIMIZE) {
            table.refuseAny("a design adapts its own mesh. Give mesh.nodes instead.", "family", "level");
            if (given.equals("cells")) {
                table.refuse("cells", "a design adapts its own mesh. Give mesh.nodes instead.");
            }
        } else if (table.has("family")) {
            return readFamily(table, given, domain);
        } else if (given.equals("level")) {
            table.refuse("level", "is the level of a family. Add a line like family = \"cartesian\".");
        }
        if (given.equals("cells")) {
            return new Resolution(
                    Optional.empty(),
                    table.located("cells", CELLS),
                    Optional.empty(),
                    table.located("stretch", STRETCH),
                    startNodes);
        }
        if (table.has("stretch")) {
            table.refuse(
                    "stretch",
                    task == Task.OPTIMIZE
                            ? "a design adapts its own mesh. Remove it."
                            : "moves the lines of a grid on a box. Give mesh.cells with it, or remove it.");
        }
        if (given.isEmpty() && hasMeshFile && task == Task.SOLVE) {
            return new Resolution(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), startNodes);
        }
        int byDefault = SOLVE_NODES;
        if (task == Task.OPTIMIZE) {
            boolean is3D = domain.filter(known -> dimensionOf(known, spatial, given.isEmpty()) == 3)
                    .isPresent();
            byDefault = is3D ? DESIGN_NODES_3D : DESIGN_NODES;
        }
        int nodes = table.get("nodes", Kinds.whole(FEWEST_NODES, MOST_NODES), byDefault);
        return new Resolution(
                Optional.of(new Located<>(nodes, table.origin("nodes"))),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                startNodes);
    }

    /** A mesh file is opened only if the answer matters, and no point or vector of the case gives it. */
    private static int dimensionOf(Domain domain, SpatialKeys spatial, boolean matters) {
        if (!(domain instanceof Domain.MeshFile mesh)) {
            return domain.isPlane() ? 2 : 3;
        }
        if (!matters) {
            return 2;
        }
        try {
            return spatial.lengths().isEmpty()
                    ? MeshFiles.importFrom(mesh.file()).cells().dim()
                    : spatial.lengths().get(0).value();
        } catch (MeshException reportedBySetUp) {
            return 2;
        }
    }

    /** Takes the key that says how fine the mesh is, or an empty one. */
    private static Resolution readFamily(Section table, String fineness, Optional<Domain> domain) {
        if (fineness.equals("nodes")) {
            table.refuse("nodes", "cannot go with family. Give a level or cells instead.");
        }
        Optional<Family> family = Optional.empty();
        Optional<Located<List<Integer>>> cells = Optional.empty();
        if (domain.orElse(null) instanceof Domain.Box box) {
            family = table.optional("family", Kinds.TEXT.like("kershaw").map(name -> named(name, box.dim())));
            cells = fineness.equals("cells")
                    ? table.located("cells", CELLS)
                    : family.flatMap(known -> readLevel(table, known, box));
        } else if (domain.isPresent()) {
            table.refuse("family", "only a box is meshed by a family. Remove it, or give a domain.box.");
        }
        return new Resolution(Optional.empty(), cells, family, readStretch(table, family), Optional.empty());
    }

    private static Optional<Located<List<Double>>> readStretch(Section table, Optional<Family> family) {
        if (family.map(Family::isGrid).orElse(true)) {
            return table.located("stretch", STRETCH);
        }
        if (table.isOverridden("family")) {
            table.supersede("stretch");
        }
        table.refuseAny(
                "the family " + family.get().key() + " cannot be stretched. Remove this key, or the family.",
                "stretch");
        return Optional.empty();
    }

    private static Family named(String name, int dim) {
        List<String> fitting = Arrays.stream(Family.values())
                .filter(family -> family.dim() == dim)
                .map(Family::key)
                .toList();
        Family family = Family.named(name, dim)
                .orElseThrow(() -> new BadInputException("'" + name + "' is not known. "
                        + Spelling.suggest(name, fitting, "The " + dim + "D families are")));
        if (family.dim() != dim) {
            throw new BadInputException("'" + name + "' is a " + family.dim() + "D family, and the box is " + dim
                    + "D. Choose from " + String.join(", ", fitting) + ".");
        }
        return family;
    }

    private static Optional<Located<List<Integer>>> readLevel(Section table, Family family, Domain.Box box) {
        try {
            int byDefault = 1;
            while (!table.has("level")
                    && family.cellsIn(family.cellsAt(byDefault, box.low(), box.high())) < DEFAULT_CELLS) {
                byDefault++;
            }
            int[] cells =
                    family.cellsAt(table.get("level", Kinds.whole(1, HIGHEST_LEVEL), byDefault), box.low(), box.high());
            return Optional.of(new Located<>(Arrays.stream(cells).boxed().toList(), table.origin("level")));
        } catch (MeshException refusal) {
            table.refuse("level", refusal.getMessage() + ".");
            return Optional.empty();
        }
    }

    private static double product(List<Integer> counts) {
        return counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b);
    }
}
