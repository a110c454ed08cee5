package org.thalweg.app.internal.setup;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.CaseBoundary;
import org.thalweg.app.internal.casefile.Output;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.setup.heat.HeatSetUp;
import org.thalweg.app.internal.setup.heat.HeatSinks;
import org.thalweg.app.internal.setup.heat.Zones;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.optimization.internal.search.Start;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.zone.Zone;

/**
 * A case and its mesh, known to fit each other.
 *
 * @param given with its heat, if it has any, placed on the mesh
 * @param plate the whole space, kept solid included
 * @param mesh without the kept solid, in the case's units, with a facet group under each boundary's name
 * @param cells the same as the method takes it: simplices; polygons or polyhedra, of which {@code mesh} is the split; or
 *     a {@link BoxGrid}, for which {@code plate} and {@code mesh} are only a sketch. Solid that conducts heat is in it too
 * @param designLabels of the cells open to design; none for a plain solve
 * @param start with an earlier result already read, since the run may replace it
 * @param notes sentences on what is not used as it was given
 */
public record SetUp(
        Case given,
        SimplexMesh plate,
        SimplexMesh mesh,
        Mesh cells,
        Set<Integer> designLabels,
        List<BoundarySurvey> boundaries,
        Start start,
        List<String> notes) {
    /** Throws a {@link org.thalweg.app.internal.BadInputException} with everything that does not fit. */
    public static SetUp of(Case given) {
        return of(given, Workers.SERIAL);
    }

    public static SetUp of(Case given, Workers workers) {
        var mistakes = new Mistakes();
        List<String> notes = new ArrayList<>(given.notes());
        Mesh made = meshOf(given, notes::add);
        SimplexMesh unbound = made instanceof BoxGrid grid ? grid.sketch().regularSimplices() : made.simplices();
        List<Group> bound = new GroupNames(unbound, mistakes).bind(given.boundaries());
        // A mesh with other groups would be split anew.
        Mesh whole = bound.equals(made.groups()) ? made : made.withGroups(bound);
        SimplexMesh plate = whole instanceof BoxGrid ? unbound.withGroups(bound) : whole.simplices();
        Layout layout = Layout.of(given, plate, mistakes);
        if (!mistakes.isEmpty()) {
            checkSamplePoints(given.output(), plate, mistakes);
            mistakes.throwIfAny();
        }
        Mesh cells = Cells.of(given, layout.solvedIn(whole, plate), workers, notes::add);
        Cells.checkPairs(given, cells, mistakes);
        SimplexMesh solved = simplicesOf(cells, plate), mesh = layout.fluidOf(solved);
        var zones = new Zones(given, solved, layout.conducting(), new GroupNames(solved, mistakes)::region, mistakes);
        var setUp = new SetUp(
                given.heat().isPresent()
                        ? given.withPlacedHeat(new HeatSetUp(given, solved, layout.conducting(), zones).heat())
                        : given,
                plate,
                mesh,
                cells,
                layout.designLabels(),
                given.boundaries().stream()
                        .map(boundary -> BoundarySurvey.of(boundary.boundary(), mesh))
                        .toList(),
                given.design()
                        .map(goal -> Starts.of(goal.strategy().start(), mesh, mistakes))
                        .orElse(Start.AUTO),
                List.copyOf(notes));
        checkSamplePoints(given.output(), plate, mistakes);
        given.exact()
                .ifPresent(
                        exact -> DivergenceCheck.run(exact, mesh, given.solver().endTime(), mistakes));
        AnchorCheck.run(setUp, mistakes);
        if (given.heat().isPresent() && mistakes.isEmpty()) {
            HeatSinks.check(setUp.given(), solved, setUp.isDriven(), mistakes);
        }
        if (PortChecks.pass(setUp, mistakes)) {
            given.design().ifPresent(goal -> Feasibility.run(setUp, goal, mistakes));
        }
        mistakes.throwIfAny();
        return setUp;
    }

    private static Mesh meshOf(Case given, Consumer<String> notes) {
        try {
            return Meshing.of(given, notes);
        } catch (BadInputException refusal) {
            throw PortScale.advice(given)
                    .map(advice -> new BadInputException(advice + "\n" + refusal.getMessage()))
                    .orElse(refusal);
        }
    }

    /** The {@link #cells} in simplices, or their sketch. */
    public SimplexMesh solvedSimplices() {
        return simplicesOf(cells, plate);
    }

    private static SimplexMesh simplicesOf(Mesh cells, SimplexMesh plate) {
        return cells instanceof BoxGrid ? plate : cells.simplices();
    }

    /** Of a shape, a source, a group of cells or, in a solve, "solid" or "fluid". Empty after a mistake. */
    public Optional<Zone> zoneOf(Located<Place> place, Mistakes mistakes) {
        Set<Integer> solid =
                given.placedHeat().map(heat -> heat.solids().keySet()).orElse(Set.of());
        return new Zones(given, solvedSimplices(), solid, new GroupNames(solvedSimplices(), mistakes)::region, mistakes)
                .of(place);
    }

    /** The boundaries that fluid crosses, in sets between which it cannot pass. */
    public List<List<BoundarySurvey>> circuits() {
        return Circuits.of(mesh, boundaries);
    }

    /** Whether anything could set the fluid in motion, or has. */
    public boolean isDriven() {
        var pressures = new DoubleSummaryStatistics();
        boundaries.forEach(survey -> pressures.combine(survey.pressures()));
        return pressures.getMax() > pressures.getMin()
                || boundaries.stream().anyMatch(survey -> survey.meanSpeed().isPresent())
                || given.force().isPresent()
                || given.placedHeat().flatMap(Heat::buoyancy).isPresent()
                || given.exact().isPresent()
                || (given.solver().isTransient()
                        && (given.formulas().velocity().isPresent()
                                || given.formulas().pressure().isPresent()
                                || given.boundaries().stream().anyMatch(CaseBoundary::dependsOnTime)));
    }

    /** The problem to solve on the {@link #cells}. */
    public FlowProblem flow() {
        return given.flowWithin(mesh.bounds());
    }

    /** The problem on {@link #mesh} alone: without heat, and without the boundaries that only solid touches. */
    public FlowProblem fluidFlow() {
        return given.flow()
                .withoutHeat()
                .withBoundaries(boundaries.stream()
                        .filter(survey -> survey.size() > 0)
                        .map(BoundarySurvey::boundary)
                        .toList());
    }

    /** The largest over the boundaries whose speed is prescribed. */
    public OptionalDouble reynoldsNumber() {
        return boundaries.stream()
                .flatMapToDouble(survey -> survey.reynoldsNumber(given.fluid(), given.depth()).stream())
                .max();
    }

    /** The box around the domain, as "[0, 0] to [1, 1]". */
    public static String extentOf(SimplexMesh mesh) {
        Bounds bounds = mesh.bounds();
        return Numbers.brief(
                        IntStream.range(0, mesh.dim()).mapToObj(bounds::min).toList()) + " to "
                + Numbers.brief(
                        IntStream.range(0, mesh.dim()).mapToObj(bounds::max).toList());
    }

    /** A computed point, to four digits. */
    static String pointText(List<Double> point) {
        return point.stream().map(x -> Numbers.rounded(x, 4)).collect(Collectors.joining(", ", "[", "]"));
    }

    private static void checkSamplePoints(Output output, SimplexMesh mesh, Mistakes mistakes) {
        var sampler = new Sampler(mesh);
        String mistake = " outside the domain, which reaches from " + extentOf(mesh)
                + ". Move it inside; positions are in the units after domain.scale.";
        for (Output.Probe probe : output.probes()) {
            if (!sampler.covers(probe.point().value())) {
                mistakes.add(probe.point().origin(), "the probe lies" + mistake);
            }
        }
        for (Output.Line line : output.lines()) {
            if (IntStream.range(0, line.points()).mapToObj(line::point).noneMatch(sampler::covers)) {
                mistakes.add(line.origin(), "the whole line lies" + mistake);
            }
        }
    }
}
