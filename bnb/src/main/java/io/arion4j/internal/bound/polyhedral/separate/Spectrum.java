package io.arion4j.internal.bound.polyhedral.separate;

/** The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations, to a few digits. */
final class Spectrum {
    private static final int MOST_SWEEPS = 8;
    private static final double NEGLIGIBLE = 1e-9;

    /** Row k is the eigenvector of {@code value(k)}. */
    final double[][] vectors;

    /** In about nanoseconds. */
    long work;

    private final double[][] matrix;

    /** For a matrix whose entries are at most about 1. */
    Spectrum(double[][] symmetric) {
        int size = symmetric.length;
        matrix = new double[size][];
        vectors = new double[size][size];
        for (int i = 0; i < size; i++) {
            matrix[i] = symmetric[i].clone();
            vectors[i][i] = 1;
        }
        boolean rotated = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && rotated; sweep++) {
            rotated = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > NEGLIGIBLE) {
                        annihilate(p, q);
                        rotated = true;
                    }
                }
            }
        }
    }

    double value(int k) {
        return matrix[k][k];
    }

    private void annihilate(int p, int q) {
        double theta = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
        double cosine = 1 / Math.sqrt(tangent * tangent + 1);
        double sine = tangent * cosine;
        rotate(matrix[p], matrix[q], cosine, sine);
        rotate(vectors[p], vectors[q], cosine, sine);
        for (double[] row : matrix) {
            double first = row[p];
            row[p] = cosine * first - sine * row[q];
            row[q] = sine * first + cosine * row[q];
        }
        work += 30 + 6L * matrix.length;
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int k = 0; k < first.length; k++) {
            double old = first[k];
            first[k] = cosine * old - sine * second[k];
            second[k] = sine * old + cosine * second[k];
        }
    }
}
