package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.DesignGoal;
import org.thalweg.app.internal.casefile.design.Strategy;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;

/** Refuses whatever a case gives for another dimension than its domain has. */
record DimensionCheck(Case given, int dim, Mistakes mistakes) {
    static void run(Case given, int dim, Mistakes mistakes) {
        var check = new DimensionCheck(given, dim, mistakes);
        check.vectors();
        check.boundaries();
        check.regions();
        given.design().ifPresent(check::design);
        given.depthGiven()
                .filter(depth -> dim == 3)
                .ifPresent(depth -> mistakes.add(
                        depth.origin(),
                        "is for a plane domain, and this one is 3D. Remove it"
                                + (given.resolvedKeys().containsKey("base.thickness")
                                        ? ", and make the base a part of solid.region."
                                        : ".")));
    }

    private void vectors() {
        List<Located<Integer>> lengths = new ArrayList<>(given.vectorLengths());
        given.resolution()
                .cells()
                .ifPresent(cells -> lengths.add(new Located<>(cells.value().size(), cells.origin())));
        given.resolution()
                .stretch()
                .filter(stretch -> stretch.value().size() > 1)
                .ifPresent(stretch -> lengths.add(new Located<>(stretch.value().size(), stretch.origin())));
        given.heat()
                .flatMap(heat -> heat.substances().lift())
                .ifPresent(lift -> lengths.add(new Located<>(
                        lift.gravity().value().size(), lift.gravity().origin())));
        for (Located<Integer> length : lengths) {
            if (length.value() != dim) {
                mistakes.add(
                        length.origin(),
                        "has " + length.value() + " values, but the domain is " + dim + "D. Give one for each axis.");
            }
        }
    }

    private void boundaries() {
        for (CaseBoundary boundary : given.boundaries()) {
            boundary.placement()
                    .filter(at -> at.dim() != dim)
                    .ifPresent(at -> mistakes.add(
                            at.size().origin(),
                            dim == 2
                                    ? "is for a 3D domain, and this one is 2D. Give a width."
                                    : "is for a plane domain, and this one is 3D. Give a diameter, or size = [a, b]."));
        }
        if (dim == 3 && given.resolution().nodes().isPresent() && !Meshing.isGrid(given)) {
            given.boundaries().stream()
                    .filter(CaseBoundary::isPeriodic)
                    .findFirst()
                    .ifPresent(side -> mistakes.add(
                            side.origin(),
                            "in 3D, periodic sides match only on a box without ports and regions, or on a mesh file"
                                    + " without mesh.nodes. Use one of those, or slip."));
        }
    }

    private void regions() {
        given.kept()
                .all()
                .forEach(place ->
                        place.value().misfitIn(dim).ifPresent(mistake -> mistakes.add(place.origin(), mistake)));
    }

    private void design(DesignGoal goal) {
        goal.making().mirrors().stream()
                .filter(mirror -> mirror.value().axis() >= dim)
                .forEach(mirror -> mistakes.add(mirror.origin(), "a plane domain has no such axis. Give x or y."));
        Strategy strategy = goal.strategy();
        if (dim == 3 && strategy.start().value() instanceof Strategy.Polygon) {
            mistakes.add(
                    strategy.start().origin(),
                    "a polygon is plane, and the domain is 3D. Give a level_set, or an earlier result.");
        }
        if (dim == 3 && strategy.isPublished()) {
            mistakes.add(strategy.scheme().origin(), "the published scheme is for plane domains. Use the default one.");
        }
    }
}
