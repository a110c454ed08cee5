package org.thalweg.app.internal.casefile;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thalweg.app.internal.casefile.heat.DensityLaw;
import org.thalweg.app.internal.casefile.method.MethodOptions;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Origin;
import org.thalweg.app.internal.input.Section;

/**
 * The {@code [solver]} table: how the flow is computed.
 *
 * @param convects false for the Stokes equations
 * @param endTime present for a transient run
 * @param timeStep absent if the method is to choose
 */
public record SolverOptions(
        Method method,
        boolean convects,
        OptionalDouble endTime,
        OptionalDouble timeStep,
        Origin timeStepOrigin,
        MethodOptions options) {

    private enum Equations {
        NAVIER_STOKES,
        STOKES
    }

    public boolean isTransient() {
        return endTime.isPresent();
    }

    /** The method's own options, as the record that {@link Method} reads for it. */
    public <T extends MethodOptions> T options(Class<T> type) {
        return type.cast(options);
    }

    static SolverOptions read(Section table, boolean designs) {
        Method method = table.get("method", Method.KIND, Method.VMS.key());
        var solver = new SolverOptions(
                method,
                table.get("equations", Kinds.choice(Equations.class), "navier-stokes") == Equations.NAVIER_STOKES,
                table.number("end_time", Kinds.POSITIVE),
                table.number("time_step", Kinds.POSITIVE.like(0.01)),
                table.origin("time_step"),
                method.readOptions(table));
        // Changing the method alone must be enough to switch.
        Arrays.stream(Method.values()).forEach(other -> table.tolerate(other::readOptions));
        if (method == Method.WEAK_COMPRESSIBILITY && solver.isTransient()) {
            table.refuse(
                    "end_time",
                    "weak-compressibility finds only steady flows: its iterates do not follow time. Remove it, or choose simple or polymac.");
        }
        if (designs) {
            solver.requireDesignable(table);
        }
        return solver;
    }

    /** For a gas whose density follows its temperature. */
    void requireVariableDensity(Section fluid, boolean hasExact) {
        if (method != Method.SIMPLE) {
            fluid.refuse(
                    DensityLaw.KEY,
                    method.key()
                            + " holds the density constant, so it cannot follow an ideal gas. Solve with the method simple,"
                            + " or for small differences of temperature remove this and give fluid.expansion.");
        } else if (hasExact) {
            fluid.refuse(
                    DensityLaw.KEY, "the forcing of [exact] is that of a constant density. Remove one of the two.");
        }
    }

    private void requireDesignable(Section table) {
        if (!method.designs()) {
            table.refuse(
                    "method",
                    method.key() + " has no adjoint, so it cannot design. Optimize with " + those(Method::designs)
                            + ", then solve on the resulting fluid.msh with " + method.key() + ".");
        }
        if (isTransient()) {
            table.refuse("end_time", "a design is for a steady flow. Remove it, or use solve.");
        }
        if (!convects) {
            table.refuse(
                    "equations",
                    "a design follows the Navier-Stokes equations. For creeping flow, give a tiny fluid.density instead.");
        }
    }

    private static String those(Predicate<Method> able) {
        return Arrays.stream(Method.values()).filter(able).map(Method::key).collect(Collectors.joining(" or "));
    }
}
