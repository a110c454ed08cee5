package org.thalweg.app.internal.casefile;

import java.util.Locale;
import org.thalweg.app.internal.casefile.method.ExplicitOptions;
import org.thalweg.app.internal.casefile.method.HelmholtzOptions;
import org.thalweg.app.internal.casefile.method.MethodOptions;
import org.thalweg.app.internal.casefile.method.PolyMacOptions;
import org.thalweg.app.internal.casefile.method.SimpleOptions;
import org.thalweg.app.internal.casefile.method.VmsOptions;
import org.thalweg.app.internal.casefile.method.WeakOptions;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Section;
import org.thalweg.fv.internal.compressible.PressureEquation;

/** The values of {@code solver.method}, with what a case must know of each before anything is solved. */
public enum Method {
    VMS(Cells.SIMPLICES),
    POLYMAC(Cells.ANY),
    HELMHOLTZ(Cells.ANY),
    SIMPLE(Cells.ANY),
    WEAK_COMPRESSIBILITY(Cells.ANY),
    CHORIN(Cells.ANY),
    EDAC(Cells.ANY),
    GPE(Cells.ANY),
    KRLNS(Cells.ANY);

    /** Reads a method's name. */
    public static final Kind<Method> KIND = Kinds.choice(Method.class, "lbm");

    /** What a method solves on. */
    public enum Cells {
        /** Triangles or tetrahedra of any stretch: other cells are split, and a budget of nodes is adapted to the flow. */
        SIMPLICES,
        /** Well-shaped polygons, or polyhedra with flat faces. */
        ANY
    }

    private final Cells cells;

    Method(Cells cells) {
        this.cells = cells;
    }

    /** As a case spells it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Cells cells() {
        return cells;
    }

    /** Whether it finds a steady flow by following it through time, rather than by iterating. */
    public boolean marches() {
        return this != VMS && this != POLYMAC && this != SIMPLE && this != WEAK_COMPRESSIBILITY;
    }

    /** A design needs the method's adjoint. */
    boolean designs() {
        return this == VMS;
    }

    MethodOptions readOptions(Section table) {
        return switch (this) {
            case VMS -> VmsOptions.read(table);
            case POLYMAC -> PolyMacOptions.read(table);
            case HELMHOLTZ -> HelmholtzOptions.read(table);
            case SIMPLE -> SimpleOptions.read(table);
            case WEAK_COMPRESSIBILITY -> WeakOptions.read(table);
            case CHORIN -> ExplicitOptions.read(table, PressureEquation.CHORIN);
            case EDAC -> ExplicitOptions.read(table, PressureEquation.EDAC);
            case GPE -> ExplicitOptions.read(table, PressureEquation.GPE);
            case KRLNS -> ExplicitOptions.read(table, PressureEquation.KRLNS);
        };
    }
}
