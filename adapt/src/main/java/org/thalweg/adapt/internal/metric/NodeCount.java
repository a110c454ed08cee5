package org.thalweg.adapt.internal.metric;

import java.util.Arrays;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The number of nodes in a mesh of unit edges: the closest packing within the domain, plus half the nodes on the
 * boundary, which that packing counts only by half. For one thread.
 */
final class NodeCount {
    /** Nodes per unit measure of the closest packing with unit spacing, by dimension. */
    static final double[] PACKING = {1, 1, 2 / Math.sqrt(3), Math.sqrt(2)};

    /** Over a smaller range of exponents, a second-order expansion is good to a few parts in a thousand. */
    private static final double NARROW = 0.7;

    private final SimplexMesh mesh;
    private final int dim;
    private final double[] cellMeasures;
    private final double[] exponents;
    private final double[] densities; // exp(exponents)
    private final double[] normal;

    NodeCount(SimplexMesh mesh) {
        this.mesh = mesh;
        this.dim = mesh.dim();
        this.cellMeasures = new double[mesh.cellCount()];
        Arrays.setAll(cellMeasures, mesh::cellMeasure);
        this.exponents = new double[dim + 1];
        this.densities = new double[dim + 1];
        this.normal = new double[dim];
    }

    double of(PrincipalSizes sizes) {
        return inBulk(sizes) + PACKING[dim - 1] * boundaryMeasure(sizes) / 2 + 1;
    }

    /** Without the boundary's share, and so exactly proportional to the size to the power of minus dim. */
    double inBulk(PrincipalSizes sizes) {
        double[] atVertices = new double[2 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            atVertices[2 * vertex] = -sizes.logMeasure(vertex);
            atVertices[2 * vertex + 1] = Math.exp(atVertices[2 * vertex]);
        }
        int[] cellToVertices = mesh.cellToVertices();
        double sum = 0;
        for (int cell = 0, at = 0; cell < cellMeasures.length; cell++) {
            for (int corner = 0; corner <= dim; corner++, at++) {
                exponents[corner] = atVertices[2 * cellToVertices[at]];
                densities[corner] = atVertices[2 * cellToVertices[at] + 1];
            }
            sum += cellMeasures[cell] * meanDensity((1 << (dim + 1)) - 1);
        }
        return PACKING[dim] * sum;
    }

    /** The metric measure of a facet is its own times {@code sqrt(det M) sqrt(n^T M^-1 n)}. */
    private double boundaryMeasure(PrincipalSizes sizes) {
        double sum = 0;
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (mesh.isBoundaryFacet(facet)) {
                double measure = mesh.fillFacetNormal(facet, normal);
                for (int corner = 0; corner < dim; corner++) {
                    int vertex = mesh.facets().vertices()[facet * dim + corner];
                    double squared = 0;
                    for (int k = 0; k < dim; k++) {
                        double part = sizes.along(vertex, k, normal)
                                * Math.exp(sizes.logSize(vertex, k) - sizes.logMeasure(vertex));
                        squared += part * part;
                    }
                    densities[corner] = Math.sqrt(squared);
                    exponents[corner] = Math.log(densities[corner]);
                }
                sum += measure * meanDensity((1 << dim) - 1);
            }
        }
        return sum;
    }

    /**
     * The mean of the exponential of a linear function over the simplex of the corners in a bit set. By the
     * Hermite-Genocchi formula it is a divided difference of the exponential. The mean of the corner values would be
     * far too large where a big cell touches one fine vertex.
     */
    private double meanDensity(int corners) {
        int count = Integer.bitCount(corners), low = Integer.numberOfTrailingZeros(corners), high = low;
        double base = exponents[low], sum = 0, squares = 0, density = 0;
        for (int rest = corners; rest != 0; rest &= rest - 1) {
            int corner = Integer.numberOfTrailingZeros(rest);
            double offset = exponents[corner] - base;
            sum += offset;
            squares += offset * offset;
            density += densities[corner];
        }
        double spread = squares - sum * sum / count;
        if (!(spread > NARROW * NARROW / 2)) {
            return density * (2 * count * (count + 1) + spread) / (count * (count + 1) * (2 * count + spread));
        }
        for (int rest = corners; rest != 0; rest &= rest - 1) {
            int corner = Integer.numberOfTrailingZeros(rest);
            low = exponents[corner] < exponents[low] ? corner : low;
            high = exponents[corner] > exponents[high] ? corner : high;
        }
        return (count - 1)
                * (meanDensity(corners & ~(1 << low)) - meanDensity(corners & ~(1 << high)))
                / (exponents[high] - exponents[low]);
    }
}
