package io.arion4j.kernels.pdlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sparsity pattern that a batch of LPs shares. Each LP minimizes t over a box of x, subject to rows
 *
 * <pre>aᵢ·x + βᵢ ≤ t (objective),   aᵢ·x + βᵢ ≤ 0 (inequality),   aᵢ·x + βᵢ = 0 (equality).</pre>
 *
 * <p>t is the last column, and the last entry of every objective row. Kernels read all of this from {@link #code()}:
 * the sizes, then the index at which each table starts, then the index of each section in an {@link Lp} record and in a
 * {@link PdlpState} record.
 */
public final class LpShape {
    // Kinds of row.
    public static final int OBJECTIVE = 0;
    public static final int INEQUALITY = 1;
    public static final int EQUALITY = 2;

    // Sizes. COLUMNS counts t too, and ROWS only those in use.
    public static final int VARIABLES = 0;
    static final int COLUMNS = 1;
    public static final int ROWS = 2;

    // Tables. A column lists its entries by ascending row, and ends at the last row in use.
    static final int KIND = 3;
    static final int ROW_START = 4;
    static final int ENTRY_COLUMN = 5;
    static final int COLUMN_START = 6;
    static final int COLUMN_END = 7;
    static final int COLUMN_ROW = 8;
    static final int COLUMN_ENTRY = 9;

    static final int LP_SECTIONS = 10;
    static final int STATE_SECTIONS = LP_SECTIONS + Lp.SECTION_COUNT;
    private static final int HEADER = STATE_SECTIONS + PdlpState.SECTION_COUNT;

    /** Collects the rows of a pattern. */
    public static final class Builder {
        private final int variables;
        private final List<int[]> rows = new ArrayList<>();
        private final List<Integer> kinds = new ArrayList<>();

        public Builder(int variables) {
            this.variables = variables;
        }

        /** Adds a row over the given variables and returns its index. */
        public int addRow(int kind, int[] columns) {
            int[] entries = columns;
            if (kind == OBJECTIVE) {
                entries = Arrays.copyOf(columns, columns.length + 1);
                entries[columns.length] = variables;
            }
            rows.add(entries);
            kinds.add(kind);
            return rows.size() - 1;
        }

        public int rowCount() {
            return rows.size();
        }

        public LpShape build() {
            return new LpShape(variables, rows, kinds);
        }
    }

    private final int[] code;
    private final int rowCapacity;
    private final int entries;
    private final int recordSize;
    private final int stateSize;

    private LpShape(int variables, List<int[]> rows, List<Integer> kinds) {
        int columns = variables + 1;
        rowCapacity = rows.size();
        entries = rows.stream().mapToInt(row -> row.length).sum();
        code = new int[HEADER + 2 * rowCapacity + 1 + 2 * columns + 3 * entries];
        code[VARIABLES] = variables;
        code[COLUMNS] = columns;
        place(KIND, HEADER, rowCapacity, rowCapacity + 1, entries, columns, columns, entries, entries);
        recordSize = place(LP_SECTIONS, Lp.SCALARS, Lp.sectionSizes(variables, rowCapacity, entries));
        stateSize = place(STATE_SECTIONS, PdlpState.SCALARS, PdlpState.sectionSizes(columns, rowCapacity, entries));

        int[] next = new int[columns + 1];
        int entry = 0;
        for (int i = 0; i < rowCapacity; i++) {
            code[code[KIND] + i] = kinds.get(i);
            for (int column : rows.get(i)) {
                code[code[ENTRY_COLUMN] + entry++] = column;
                next[column + 1]++;
            }
            code[code[ROW_START] + i + 1] = entry;
        }
        for (int j = 0; j < columns; j++) {
            next[j + 1] += next[j];
            code[code[COLUMN_START] + j] = next[j];
        }
        for (int i = 0; i < rowCapacity; i++) {
            for (int e = rowStart(code, i); e < rowStart(code, i + 1); e++) {
                int position = next[column(code, e)]++;
                code[code[COLUMN_ROW] + position] = i;
                code[code[COLUMN_ENTRY] + position] = e;
            }
        }
        useRows(rowCapacity);
    }

    /** Lays sections end to end from {@code start}, notes where each begins, and returns where the last ends. */
    private int place(int firstSection, int start, int... sizes) {
        int end = start;
        for (int k = 0; k < sizes.length; k++) {
            code[firstSection + k] = end;
            end += sizes[k];
        }
        return end;
    }

    /** Limits every LP to its first rows. Kelley's method uses more of them in each round. */
    public void useRows(int rows) {
        code[ROWS] = rows;
        System.arraycopy(code, code[COLUMN_START], code, code[COLUMN_END], variables() + 1);
        for (int e = 0; e < rowStart(code, rows); e++) {
            code[code[COLUMN_END] + column(code, e)]++;
        }
    }

    public int[] code() {
        return code;
    }

    public int variables() {
        return code[VARIABLES];
    }

    public int rows() {
        return code[ROWS];
    }

    public int rowCapacity() {
        return rowCapacity;
    }

    public int entries() {
        return entries;
    }

    /** The doubles in an {@link Lp} record. */
    public int recordSize() {
        return recordSize;
    }

    /** The doubles in a {@link PdlpState} record. */
    public int stateSize() {
        return stateSize;
    }

    public static int kind(int[] shape, int row) {
        return shape[shape[KIND] + row];
    }

    /** A row's entries run from its start to the next row's. */
    public static int rowStart(int[] shape, int row) {
        return shape[shape[ROW_START] + row];
    }

    /** The end of a row's entries without that of t. */
    public static int variablesEnd(int[] shape, int row) {
        return rowStart(shape, row + 1) - (kind(shape, row) == OBJECTIVE ? 1 : 0);
    }

    public static int column(int[] shape, int entry) {
        return shape[shape[ENTRY_COLUMN] + entry];
    }

    static int columnStart(int[] shape, int column) {
        return shape[shape[COLUMN_START] + column];
    }

    static int columnEnd(int[] shape, int column) {
        return shape[shape[COLUMN_END] + column];
    }

    static int rowAt(int[] shape, int position) {
        return shape[shape[COLUMN_ROW] + position];
    }

    static int entryAt(int[] shape, int position) {
        return shape[shape[COLUMN_ENTRY] + position];
    }
}
