package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Builds test meshes from boxes on a grid of whole numbers, listing each ring from a random corner in a random direction. */
public final class Bricks {
    /** Corners are numbered by bits: 1 for high x, 2 for high y, 4 for high z. */
    private static final int[][] FACES = {
        {0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}
    };

    private final int dim;
    private final Random random;
    private final UnaryOperator<double[]> map;
    private final PolyMeshBuilder builder;
    private final Map<List<Integer>, Integer> vertices = new HashMap<>();

    public Bricks(int dim, long seed, UnaryOperator<double[]> map) {
        this.dim = dim;
        this.random = new Random(seed);
        this.map = map;
        this.builder = new PolyMeshBuilder(dim);
    }

    /** The box from 0 to {@code n} in cells of size 1, then mapped. */
    public static PolyMesh grid(int dim, int n, long seed, UnaryOperator<double[]> map) {
        var bricks = new Bricks(dim, seed, map);
        for (int cell = 0; cell < Math.pow(n, dim); cell++) {
            bricks.add(1, cell % n, cell / n % n, cell / n / n);
        }
        return bricks.build();
    }

    /** A square or cube of size 2, and beside it one layer of size 1. In 3D it lists the four pieces of that face. */
    public static PolyMesh refined(int dim, long seed, UnaryOperator<double[]> map) {
        var bricks = new Bricks(dim, seed, map);
        int[][] coarse = Arrays.copyOf(bricks.faces(2, 0, 0, 0), dim == 2 ? 1 : 9);
        for (int fine = 0; fine < 2 * (dim - 1); fine++) {
            bricks.add(1, 2, fine % 2, fine / 2);
            if (dim == 3) {
                coarse[5 + fine] = bricks.faces(1, 2, fine % 2, fine / 2)[4];
            }
        }
        return bricks.add(coarse).build();
    }

    public Bricks add(int size, int x, int y, int z) {
        return add(faces(size, x, y, z));
    }

    Bricks add(int[][] rings) {
        if (dim == 2) {
            builder.addPolygon(1, rings[0]);
        } else {
            builder.addPolyhedron(1, rings);
        }
        return this;
    }

    int[][] faces(int size, int x, int y, int z) {
        int[][] rings = new int[dim == 2 ? 1 : 6][4];
        for (int face = 0; face < rings.length; face++) {
            int first = random.nextInt(4), step = random.nextBoolean() ? 1 : 3;
            for (int k = 0; k < 4; k++) {
                int bits = FACES[face][(first + k * step) % 4];
                rings[face][k] = vertex(x + size * (bits & 1), y + size * (bits >> 1 & 1), z + size * (bits >> 2));
            }
        }
        return rings;
    }

    private int vertex(int x, int y, int z) {
        return vertices.computeIfAbsent(
                List.of(x, y, z), unused -> builder.addVertex(map.apply(Arrays.copyOf(new double[] {x, y, z}, dim))));
    }

    public PolyMesh build() {
        return builder.build().withBoxSides();
    }

    /** Moves each point at random by up to {@code amount} along each axis. */
    public static UnaryOperator<double[]> shaking(long seed, double amount) {
        var random = new Random(seed);
        return point -> Arrays.stream(point)
                .map(x -> x + random.nextDouble(-amount, amount))
                .toArray();
    }

    /** A shear, which keeps faces planar and volumes as they are, then a scaling and a shift. */
    static UnaryOperator<double[]> shearing(double slope, double scale, double offset) {
        return point -> {
            double[] moved = new double[point.length];
            Arrays.setAll(moved, axis -> offset + scale * (point[axis] + (axis == 0 ? 0 : slope * point[axis - 1])));
            return moved;
        };
    }
}
