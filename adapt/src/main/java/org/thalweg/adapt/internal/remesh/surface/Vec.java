package org.thalweg.adapt.internal.remesh.surface;

/** A point or a direction in space. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** The three numbers from {@code values[at]} on. */
    public static Vec at(double[] values, int at) {
        return new Vec(values[at], values[at + 1], values[at + 2]);
    }

    /** The normal of a triangle by the right-hand rule, as long as the triangle is large. */
    public static Vec area(Vec a, Vec b, Vec c) {
        return b.minus(a).cross(c.minus(a)).times(0.5);
    }

    public void store(double[] values, int at) {
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec plus(double factor, Vec other) {
        return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    /** A share of the way to another point. A coordinate that both have is kept to the bit. */
    public Vec towards(Vec other, double share) {
        return plus(share, other.minus(this));
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec other) {
        return minus(other).norm();
    }

    /** Zero stays zero. */
    public Vec unit() {
        double norm = norm();
        return norm > 0 ? new Vec(x / norm, y / norm, z / norm) : this;
    }

    /** Some unit vector at a right angle to this one. */
    public Vec perpendicular() {
        return (Math.abs(x) > Math.abs(z) ? new Vec(-y, x, 0) : new Vec(0, -z, y)).unit();
    }

    /** The product with a symmetric tensor that is packed from {@code m[at]} on. */
    public Vec times(double[] m, int at) {
        return new Vec(
                m[at] * x + m[at + 1] * y + m[at + 3] * z,
                m[at + 1] * x + m[at + 2] * y + m[at + 4] * z,
                m[at + 3] * x + m[at + 4] * y + m[at + 5] * z);
    }

    /** Adds {@code factor v v^T} to a packed tensor. */
    public void addSquareTo(double[] m, int at, double factor) {
        m[at] += factor * x * x;
        m[at + 1] += factor * x * y;
        m[at + 2] += factor * y * y;
        m[at + 3] += factor * x * z;
        m[at + 4] += factor * y * z;
        m[at + 5] += factor * z * z;
    }

    /** In radians. */
    double angle(Vec other) {
        return Math.atan2(cross(other).norm(), dot(other));
    }

    /** How far from a plane or line of this extent rounding may have put the point. */
    double roundOff(double extent) {
        return 1e-11 * extent + 32 * Math.ulp(norm());
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
