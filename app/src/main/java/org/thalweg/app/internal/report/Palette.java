package org.thalweg.app.internal.report;

import org.thalweg.physics.internal.Boundary;

/** The colours that mean the same in every picture. */
final class Palette {
    static final String INK = "#1d2935";
    static final String MUTED = "#5b6875";
    static final String RULE = "#dde2e7";
    static final String FLUID = "#9fcbea";
    static final String CELL = "#cfe5f5";
    static final String CELL_EDGE = "#33475a";
    static final String KEPT_FLUID = "#79b0db";
    static final String KEPT_SOLID = "#b5afa3";
    static final String SOLID = "#e9e6e0";
    static final String SOLID_EDGE = "#aaa59b";
    static final String DESIGN_REGION = "#f5e9c8";
    static final String BLUE = "#1262a3";
    static final String ORANGE = "#b8500f";
    static final String GREEN = "#1c7a4d";
    static final String PURPLE = "#7b4aa8";

    private Palette() {}

    static String of(Boundary.Role role) {
        return switch (role) {
            case INLET -> BLUE;
            case OUTLET -> ORANGE;
            case WALL -> GREEN;
        };
    }
}
