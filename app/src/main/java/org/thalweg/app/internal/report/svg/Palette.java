package org.thalweg.app.internal.report.svg;

import java.util.List;
import org.thalweg.physics.internal.Boundary;

/** The colours that mean the same in every picture. */
public final class Palette {
    public static final String INK = "#1d2935";
    public static final String MUTED = "#5b6875";
    public static final String RULE = "#dde2e7";
    public static final String FLUID = "#9fcbea";
    public static final String GLASS = "#e8f1f8";
    public static final String CELL = "#cfe5f5";
    public static final String CELL_EDGE = "#33475a";
    public static final String KEPT_FLUID = "#79b0db";
    public static final String KEPT_SOLID = "#b5afa3";
    public static final String SOLID = "#e9e6e0";
    public static final String SOLID_EDGE = "#aaa59b";
    public static final String DESIGN_REGION = "#f5e9c8";
    public static final String BLUE = "#1262a3";
    public static final String ORANGE = "#b8500f";
    public static final String GREEN = "#1c7a4d";
    public static final String PURPLE = "#7b4aa8";

    /** For the places of sources, in turn. What lies under them shows through. */
    public static final List<String> SOURCES = List.of("#e0301e99", "#f5a00099", "#b0208c99", "#7a4a1099");

    private Palette() {}

    public static String of(Boundary.Role role) {
        return switch (role) {
            case INLET -> BLUE;
            case OUTLET -> ORANGE;
            case WALL -> GREEN;
        };
    }
}
