package org.thalweg.app.internal.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.app.internal.casefile.design.Kept;
import org.thalweg.app.internal.casefile.heat.CaseHeat;
import org.thalweg.app.internal.casefile.method.ExplicitOptions;
import org.thalweg.app.internal.input.Located;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.time.InitialState;

/**
 * A case, checked as far as is possible without its mesh.
 *
 * @param depthGiven of a shallow channel. The boundaries' flow rates are already divided by it
 * @param force per unit volume, besides that which {@code exact} needs
 * @param design present if the channel is to be designed, and absent for a plain solve
 * @param heat as it was given; absent if nothing warms or cools
 * @param placedHeat the same on a mesh, which only the case of a set-up has
 * @param initial where a transient run starts
 * @param study the {@code [converge]} table, if there is one
 * @param vectorLengths of every point and vector given, which the mesh's dimension must match
 * @param resolvedText the case with its defaults filled in, as a file that runs from any folder
 * @param resolvedKeys the same values by their dotted keys, in the same order
 * @param keysAtDefault those of them that have their default values
 */
public record Case(
        Path file,
        Located<Domain> domain,
        Optional<Located<Double>> depthGiven,
        Fluid fluid,
        Optional<VectorField> force,
        List<CaseBoundary> boundaries,
        Optional<DesignGoal> design,
        Kept kept,
        Resolution resolution,
        SolverOptions solver,
        Optional<CaseHeat> heat,
        Optional<Heat> placedHeat,
        InitialState initial,
        Formulas formulas,
        Optional<ExactFlow> exact,
        Output output,
        Optional<Study> study,
        List<Expectation> expectations,
        List<Located<Integer>> vectorLengths,
        String resolvedText,
        Map<String, String> resolvedKeys,
        Set<String> keysAtDefault) {

    /** The name of a case file without its extension. */
    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public String name() {
        return nameOf(file);
    }

    /** The files besides the case's own that a run must find unchanged. An earlier result is only a start, and may be replaced. */
    public List<Path> filesRead() {
        return domain.value() instanceof Domain.MeshFile mesh ? MeshFiles.partsOf(mesh.file()) : List.of();
    }

    /** The same on a mesh that is quick to make, and on which its set-up can still be checked. */
    public Case coarsened() {
        return with(resolution.coarsened(domain.value()), Optional.empty());
    }

    public Case withPlacedHeat(Heat placed) {
        return with(resolution, Optional.of(placed));
    }

    private Case with(Resolution fineness, Optional<Heat> placed) {
        return new Case(
                file,
                domain,
                depthGiven,
                fluid,
                force,
                boundaries,
                design,
                kept,
                fineness,
                solver,
                heat,
                placed,
                initial,
                formulas,
                exact,
                output,
                study,
                expectations,
                vectorLengths,
                resolvedText,
                resolvedKeys,
                keysAtDefault);
    }

    public Method method() {
        return solver.method();
    }

    /** Whether the mesh is adapted to the flow, rather than made once. That is for steady flows without periodic sides. */
    public boolean adaptsMesh() {
        return resolution.nodes().isPresent()
                && method().cells() == Method.Cells.SIMPLICES
                && !solver.isTransient()
                && boundaries.stream().noneMatch(CaseBoundary::isPeriodic);
    }

    /** Whether it is a flow through a whole box, with neither ports nor regions. */
    public boolean isPlainBox() {
        return domain.value() instanceof Domain.Box
                && design.isEmpty()
                && kept.shapeOrigins().isEmpty()
                && boundaries.stream().allMatch(boundary -> boundary.placement().isEmpty());
    }

    /** The material of {@code [solid]} in a case with heat, even if no cell is solid yet. */
    public Optional<Material> solidMaterial() {
        return heat.flatMap(given -> given.substances().solid());
    }

    /** Whether there is solid that takes part in the heat, or will be once it is designed. */
    public boolean conductsInSolid() {
        return solidMaterial().isPresent()
                && (design.isPresent() || !kept.solid().isEmpty());
    }

    public Optional<Double> depth() {
        return depthGiven.map(Located::value);
    }

    /** What the user should know about parts of the case that the run has no use for. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(solver.options().notes());
        if (heat.isEmpty() && resolvedKeys.containsKey("fluid.conductivity")) {
            notes.add("No boundary or source warms or cools the fluid, so no temperature is computed.");
        }
        if (heat.isPresent() && solidMaterial().isEmpty() && !kept.solid().isEmpty()) {
            notes.add("Without solid.conductivity, the kept solid is an insulator and has no temperature.");
        }
        if (solver.isTransient()) {
            if (output.averageFrom().orElse(0) >= solver.endTime().orElseThrow()) {
                notes.add("Nothing is averaged, since output.average_from is not before solver.end_time.");
            }
            return notes;
        }
        String steady = "Without solver.end_time the flow is steady, so ";
        List<String> idle = Stream.of(
                        "solver.time_step",
                        "output.every",
                        "output.history_every",
                        "output.average_from",
                        "initial.velocity",
                        "initial.pressure",
                        "initial.temperature")
                .filter(resolvedKeys::containsKey)
                .filter(key -> !(key.equals("initial.temperature")
                        && (solver.options() instanceof ExplicitOptions || method() == Method.HELMHOLTZ)))
                .toList();
        if (!idle.isEmpty()) {
            notes.add(steady + "there is no use for " + String.join(" or ", idle) + ".");
        }
        if (force.filter(VectorField::dependsOnTime).isPresent()
                || exact.filter(known -> known.velocity().dependsOnTime()
                                || known.pressure().dependsOnTime())
                        .isPresent()
                || heat.filter(CaseHeat::dependsOnTime).isPresent()
                || boundaries.stream().anyMatch(CaseBoundary::dependsOnTime)) {
            notes.add(steady + "formulas are taken at t = 0.");
        }
        return notes;
    }

    /** Per unit depth. Heat needs a mesh, so it is there only in the case of a set-up. */
    public FlowProblem flow() {
        return flow(Optional.empty());
    }

    /** The same, but an exact flow that solves the equations by itself within this box gets no force to evaluate. */
    public FlowProblem flowWithin(Bounds box) {
        return flow(Optional.of(box));
    }

    private FlowProblem flow(Optional<Bounds> box) {
        FlowProblem plane = FlowProblem.of(
                fluid, boundaries.stream().map(CaseBoundary::boundary).toList());
        FlowProblem shallow = depth().map(plane::withDepth).orElse(plane);
        FlowProblem unforced = solver.convects() ? shallow : shallow.withoutConvection();
        FlowProblem bounded = exact.map(known -> unforced.withElsewhere(new Condition.Velocity(known.velocity())))
                .orElse(unforced);
        Optional<VectorField> manufactured = exact.filter(
                        known -> box.isEmpty() || !known.needsNoForce(unforced, solver.endTime(), box.get()))
                .map(known -> known.force(unforced, solver.endTime()));
        Optional<VectorField> againstBuoyancy = placedHeat
                .flatMap(Heat::buoyancy)
                .flatMap(lift ->
                        exact.flatMap(ExactFlow::temperature).map(known -> known.against(lift, fluid.density())));
        FlowProblem forced = Stream.of(manufactured, againstBuoyancy, force)
                .flatMap(Optional::stream)
                .reduce(Case::sum)
                .map(bounded::withForce)
                .orElse(bounded);
        return placedHeat.map(forced::withHeat).orElse(forced);
    }

    private static VectorField sum(VectorField first, VectorField second) {
        VectorField sum = (point, time, out) -> {
            first.fill(point, time, out);
            double x = out[0], y = out[1], z = out[out.length - 1];
            second.fill(point, time, out);
            out[0] += x;
            out[1] += y;
            if (out.length == 3) {
                out[2] += z;
            }
        };
        return first.dependsOnTime() || second.dependsOnTime() ? sum : VectorField.steady(sum);
    }
}
