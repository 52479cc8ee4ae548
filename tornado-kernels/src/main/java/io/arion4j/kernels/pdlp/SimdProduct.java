package io.arion4j.kernels.pdlp;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A product with A or Aᵀ on interleaved states. A <i>line</i> is a row or a column. The cuts of one expression share their
 * pattern, so four lines can often share each load of the operand. Every sum keeps the scalar kernel's order.
 */
final class SimdProduct {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = S.length();

    private final int[] start;

    // For each position in a line, the offsets of the matrix's entry and of the operand's.
    private final int[] entry;
    private final int[] operand;

    /** Whether a line and the next three have the same pattern. */
    private final boolean[] leadsFour;

    private SimdProduct(int[] shape, int[] start, IntStream entries, IntStream operands) {
        this.start = start;
        entry = entries.map(e -> Lp.section(shape, PdlpState.A, e * LANES, LANES))
                .toArray();
        operand = operands.map(k -> k * LANES).toArray();
        leadsFour = new boolean[start.length - 1];
        for (int line = leadsFour.length - 2, alike = 1; line >= 0; line--) {
            int next = start[line + 1];
            alike = Arrays.equals(operand, start[line], next, operand, next, start[line + 2]) ? alike + 1 : 1;
            leadsFour[line] = alike >= 4;
        }
    }

    /** The product with the rows in use. */
    static SimdProduct byRows(int[] shape) {
        int[] start = IntStream.rangeClosed(0, shape[LpShape.ROWS])
                .map(i -> LpShape.rowStart(shape, i))
                .toArray();
        int count = start[start.length - 1];
        return new SimdProduct(
                shape,
                start,
                IntStream.range(0, count),
                IntStream.range(0, count).map(e -> LpShape.column(shape, e)));
    }

    /** The product with their transpose. */
    static SimdProduct byColumns(int[] shape) {
        int[] start = new int[shape[LpShape.COLUMNS] + 1];
        for (int j = 0; j + 1 < start.length; j++) {
            start[j + 1] = start[j] + LpShape.columnEnd(shape, j) - LpShape.columnStart(shape, j);
        }
        int[] positions = IntStream.range(0, shape[LpShape.COLUMNS])
                .flatMap(j -> IntStream.range(LpShape.columnStart(shape, j), LpShape.columnEnd(shape, j)))
                .toArray();
        return new SimdProduct(
                shape,
                start,
                Arrays.stream(positions).map(k -> LpShape.entryAt(shape, k)),
                Arrays.stream(positions).map(k -> LpShape.rowAt(shape, k)));
    }

    /** Writes to {@code out} the sum of the vector at {@code base} and the product with the vector at {@code in}. */
    void multiplyAdd(double[] state, int in, int base, int out) {
        for (int line = 0; line < leadsFour.length; line += leadsFour[line] ? 4 : 1) {
            if (leadsFour[line]) {
                fourLines(state, line, in, base + line * LANES, out + line * LANES);
            } else {
                oneLine(state, line, in, base + line * LANES, out + line * LANES);
            }
        }
    }

    private void oneLine(double[] state, int line, int in, int base, int out) {
        DoubleVector sum = fromArray(S, state, base);
        for (int k = start[line]; k < start[line + 1]; k++) {
            sum = sum.add(fromArray(S, state, entry[k]).mul(fromArray(S, state, in + operand[k])));
        }
        sum.intoArray(state, out);
    }

    private void fourLines(double[] state, int line, int in, int base, int out) {
        int length = start[line + 1] - start[line];
        DoubleVector first = fromArray(S, state, base);
        DoubleVector second = fromArray(S, state, base + LANES);
        DoubleVector third = fromArray(S, state, base + 2 * LANES);
        DoubleVector fourth = fromArray(S, state, base + 3 * LANES);
        for (int k = start[line]; k < start[line + 1]; k++) {
            DoubleVector factor = fromArray(S, state, in + operand[k]);
            first = first.add(fromArray(S, state, entry[k]).mul(factor));
            second = second.add(fromArray(S, state, entry[k + length]).mul(factor));
            third = third.add(fromArray(S, state, entry[k + 2 * length]).mul(factor));
            fourth = fourth.add(fromArray(S, state, entry[k + 3 * length]).mul(factor));
        }
        first.intoArray(state, out);
        second.intoArray(state, out + LANES);
        third.intoArray(state, out + 2 * LANES);
        fourth.intoArray(state, out + 3 * LANES);
    }
}
