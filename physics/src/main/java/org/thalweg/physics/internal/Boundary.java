package org.thalweg.physics.internal;

/**
 * A condition on the facet group of the mesh that has this name.
 *
 * @param role what the user means it for; figures such as the pressure drop depend on it. The equations do so in one
 *     way only: fluid enters an inlet at the given static pressure, and any other opening at that total pressure
 */
public record Boundary(String name, Role role, Condition condition) {
    static final String UNNAMED = "the unnamed boundary";

    public enum Role {
        INLET,
        OUTLET,
        WALL
    }

    public Boundary {
        if (role == Role.INLET
                && condition instanceof Condition.Pressure open
                && open.opening().extrapolates()) {
            throw new IllegalArgumentException("the inlet '" + name + "' has no flow upstream to extrapolate");
        }
    }

    /** Whether it is an outlet whose velocity {@linkplain Condition.Opening#extrapolates follows the flow inside}. */
    public boolean extrapolates() {
        return condition instanceof Condition.Pressure open && open.opening().extrapolates();
    }

    /** For messages. */
    public String description() {
        return name.equals(UNNAMED) ? UNNAMED : "boundary '" + name + "'";
    }

    public boolean isPort() {
        return role != Role.WALL;
    }
}
