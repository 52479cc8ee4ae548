package io.arion4j.kernels.cuts;

/** A set of points in the unit cube, the first of which is its center. */
public sealed interface UnitPoints {
    int count(int dimension);

    /** Coordinate j of point p at index {@code j * count + p}. */
    double[] coordinates(int dimension);

    /** The start of Sobol's sequence, without the origin. */
    record Sobol(int size) implements UnitPoints {
        @Override
        public int count(int dimension) {
            return size;
        }

        @Override
        public double[] coordinates(int dimension) {
            return dimension == 0 ? new double[0] : SobolSequence.coordinates(dimension, size);
        }
    }

    /** The center and the n + 1 vertices of a regular simplex around it, after Najman, Bongartz and Mitsos. */
    record Simplex() implements UnitPoints {
        private static final double RADIUS = 0.35;

        @Override
        public int count(int dimension) {
            return dimension + 2;
        }

        @Override
        public double[] coordinates(int n) {
            // The unit vectors and c·(1, …, 1) are the vertices of a regular simplex with edges of √2.
            double c = (1 - Math.sqrt(n + 1.0)) / n;
            double centroid = (1 + c) / (n + 1);
            double scale = RADIUS / Math.sqrt(n / (n + 1.0));
            double[] coordinates = new double[n * count(n)];
            for (int j = 0; j < n; j++) {
                coordinates[j * count(n)] = 0.5;
                for (int vertex = 0; vertex <= n; vertex++) {
                    double x = vertex == n ? c : vertex == j ? 1 : 0;
                    coordinates[j * count(n) + 1 + vertex] = 0.5 + scale * (x - centroid);
                }
            }
            return coordinates;
        }
    }
}
