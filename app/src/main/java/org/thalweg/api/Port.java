package org.thalweg.api;

import java.util.List;
import java.util.Map;
import org.thalweg.app.internal.input.TomlText;

/**
 * An inlet or an outlet: the table {@code [boundary.NAME]} of a case file. Without {@link #at} it is the mesh group, or
 * the side of the box, that has its name.
 */
public final class Port {
    private final String table;
    private final Settings settings;

    private Port(String table, Settings settings) {
        this.table = table;
        this.settings = settings;
    }

    /** An inlet, which needs a flow rate or a pressure. */
    public static Port inlet(String name) {
        return named(name).set("type", "inlet");
    }

    /** An outlet, open to zero pressure unless it is given another or a flow rate. */
    public static Port outlet(String name) {
        return named(name).set("type", "outlet");
    }

    /** Centres the port at a point of the domain's outline. It then needs a {@link #width}. */
    public Port at(double x, double y) {
        return set("center", new Point(x, y));
    }

    /** Centres the port at a point on a side of a 3D box. It then needs a {@link #diameter} or a {@link #size}. */
    public Port at(double x, double y, double z) {
        return set("center", List.of(x, y, z));
    }

    /** Makes a port of a 3D box round. */
    public Port diameter(double diameter) {
        return set("diameter", diameter);
    }

    /** Makes a port of a 3D box rectangular, with these extents along the two axes of its side, in the order x, y, z. */
    public Port size(double first, double second) {
        return set("size", List.of(first, second));
    }

    /** The extent along the outline of a plane domain. */
    public Port width(double width) {
        return set("width", width);
    }

    /** Adds a straight pipe of this length outside the domain, which is always fluid. */
    public Port lead(double length) {
        return set("lead", length);
    }

    /** A developed profile that carries this positive volume per time: in 2D per unit depth, unless the domain has a depth. */
    public Port flowRate(double rate) {
        return set("flow_rate", rate);
    }

    /** Opens the port to this pressure. */
    public Port pressure(double pressure) {
        return set("pressure", pressure);
    }

    Settings settings() {
        return settings;
    }

    private static Port named(String name) {
        String table = "boundary." + TomlText.key(name);
        // The empty table replaces an earlier port of this name, whose keys would otherwise mix with the new ones.
        return new Port(table, Settings.NONE.with(table, Map.of()));
    }

    private Port set(String key, Object value) {
        return new Port(table, settings.with(table + "." + key, value));
    }
}
