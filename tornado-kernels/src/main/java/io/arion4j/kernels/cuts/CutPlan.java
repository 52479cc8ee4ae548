package io.arion4j.kernels.cuts;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.CutSweep;
import io.arion4j.kernels.relax.PointPass;
import io.arion4j.kernels.relax.RowTable;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the cut kernels need to know about one tape and one {@link CutMethod}, as flat arrays.
 *
 * <p>A <i>side</i> is one inequality ±row ≤ limit. Side 0 is the objective, whose limit is t. An LP starts with the
 * linear rows as they are, and goes on with the cuts of the other sides: side by side for GroupMethod, and round by
 * round for KelleyMethod.
 *
 * <p>Each box has a <i>work record</i> with the stride of its LP: the box pass's fields, the window in which the points
 * lie, each side's value and model at each point, and scratch space for each thread that works on the box.
 */
public final class CutPlan {
    // The header of code(): sizes,
    public static final int VARIABLES = 0;
    public static final int SLOTS = 1;
    public static final int SIDES = 2;
    public static final int POINTS = 3;
    static final int LINEAR_ROWS = 4;
    static final int ROWS_PER_ROUND = 5;
    // indices in numbers(),
    static final int LIMITS = 6;
    static final int LINEAR_OFFSETS = 7;
    static final int LINEAR_VALUES = 8;
    static final int UNIT_POINTS = 9;
    static final int SCAN_RADIUS = 10;
    // and indices in a work record.
    static final int ANCHOR = 11;
    static final int WINDOW = 12;
    static final int VALUES = 13;
    static final int MODELS = 14;
    static final int SCRATCH = 15;
    static final int PICKS = 16;

    /** Where the table of {@link ChipSamples} has the cell of each slot. */
    static final int CELL_TABLE = 17;

    private static final int HEADER = 18;

    // What follows the header for each side.
    static final int ROW = 0;
    /** 0 for +row and 1 for −row. */
    static final int NEGATED = 1;

    static final int FIRST_LP_ROW = 2;
    /** The cuts in one round; none for a linear row. */
    static final int CUTS = 3;

    private static final int SIDE_WIDTH = 4;

    /** The most items in any array for one box, which keeps every index an int. */
    private static final long MOST_ITEMS = 1 << 26;

    /** The model and the method need more memory for one box than can be had. */
    public static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        public TooLargeException(long neededBytes, long availableBytes) {
            super("one node needs " + Math.ceilDiv(neededBytes, 1 << 20) + " MB, and " + (availableBytes >> 20)
                    + " MB can be used; lower num_eval_points or max_cuts, or use another method");
        }
    }

    private record Side(int row, int negated, double limit) {}

    private final Tape tape;
    private final CutMethod method;
    private final int[] rowTable;
    private final int[] cells;
    private final int[] code;
    private final double[] numbers;
    private final LpShape shape;
    private final int rounds;

    /**
     * Lays out the LP and the work record.
     *
     * @throws TooLargeException if one box needs too much memory
     */
    public CutPlan(Tape tape, CutMethod method) {
        this.tape = tape;
        this.method = method;
        int variables = tape.variableCount();
        int points = method instanceof CutMethod.Group group ? group.points().count(variables) : 0;
        List<Side> sides = sides(tape);
        rowTable = RowTable.of(tape);
        code = new int[HEADER + sides.size() * SIDE_WIDTH];
        code[VARIABLES] = variables;
        code[SLOTS] = tape.slotCount();
        code[SIDES] = sides.size();
        code[POINTS] = points;

        LpShape.Builder pattern = new LpShape.Builder(variables);
        DoubleStream.Builder offsets = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        sides.forEach(side -> addLinearRow(side, pattern, offsets, values));
        code[LINEAR_ROWS] = pattern.rowCount();
        long entriesPerRound = describeSides(sides, points);
        rounds = method instanceof CutMethod.Kelley kelley && entriesPerRound > 0 ? kelley.rounds() : 1;
        long items = Math.max(rounds * entriesPerRound, (long) points * (variables + 2L * sides.size()));
        if (items > MOST_ITEMS) {
            throw new TooLargeException(items * Double.BYTES, MOST_ITEMS * Double.BYTES);
        }
        addCutRows(pattern);
        shape = pattern.build();

        double[] unitPoints =
                method instanceof CutMethod.Group group ? group.points().coordinates(variables) : new double[0];
        // P points spread evenly over n dimensions lie P^(−1/n) apart.
        double scanRadius = Math.min(0.25, StrictMath.pow(points, -1.0 / Math.max(variables, 1)));
        numbers = appendToConstants(
                sides.stream()
                        .mapToDouble(side -> Rounding.saturate(side.limit()))
                        .toArray(),
                offsets.build().toArray(),
                values.build().toArray(),
                unitPoints,
                new double[] {scanRadius});
        code[ANCHOR] = tape.slotCount() * BoxPass.FIELDS;
        code[WINDOW] = code[ANCHOR] + 1;
        code[VALUES] = code[WINDOW] + 2 * variables;
        code[MODELS] = code[VALUES] + sides.size() * points;
        code[PICKS] = code[MODELS] + sides.size() * points;
        code[SCRATCH] = code[PICKS] + sides.size();
        code[CELL_TABLE] = tape.code().length;
        cells = ChipSamples.table(
                tape,
                sides.stream().mapToInt(side -> tape.row(side.row()).slot()).toArray());
    }

    private static List<Side> sides(Tape tape) {
        List<Side> sides = new ArrayList<>(List.of(new Side(Tape.OBJECTIVE, 0, 0)));
        for (int r = 1; r < tape.rowCount(); r++) {
            if (tape.row(r).upper() < Double.POSITIVE_INFINITY) {
                sides.add(new Side(r, 0, tape.row(r).upper()));
            }
            if (tape.row(r).lower() > Double.NEGATIVE_INFINITY) {
                sides.add(new Side(r, 1, -tape.row(r).lower()));
            }
        }
        return sides;
    }

    private void addLinearRow(
            Side side, LpShape.Builder pattern, DoubleStream.Builder offsets, DoubleStream.Builder values) {
        Row row = tape.row(side.row());
        boolean equality = row.lower() == row.upper();
        if (!row.isLinear() || (equality && side.negated() == 1)) {
            return;
        }
        double sign = 1 - 2 * side.negated();
        int slot = row.slot();
        boolean variable = tape.opcode(slot) == Opcode.VARIABLE;
        int[] columns = new int[variable ? 1 : tape.operandCount(slot)];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = variable ? slot : tape.operand(slot, k);
            values.add(variable ? sign : sign * tape.coefficient(slot, k));
        }
        offsets.add(Rounding.saturate((variable ? 0 : sign * tape.offset(slot)) - side.limit()));
        if (side.row() == Tape.OBJECTIVE) {
            values.add(-1);
        }
        pattern.addRow(equality ? LpShape.EQUALITY : kind(side.row()), columns);
    }

    private static int kind(int row) {
        return row == Tape.OBJECTIVE ? LpShape.OBJECTIVE : LpShape.INEQUALITY;
    }

    /** Fills in the table of sides, and returns the entries that one round adds to an LP. */
    private long describeSides(List<Side> sides, int points) {
        long entries = 0;
        for (int s = 0; s < sides.size(); s++) {
            Row row = tape.row(sides.get(s).row());
            int cuts = row.isLinear() ? 0 : Math.clamp(points, 1, row.variables().length + 1);
            int at = HEADER + s * SIDE_WIDTH;
            code[at + ROW] = sides.get(s).row();
            code[at + NEGATED] = sides.get(s).negated();
            code[at + FIRST_LP_ROW] = code[LINEAR_ROWS] + code[ROWS_PER_ROUND];
            code[at + CUTS] = cuts;
            code[ROWS_PER_ROUND] += cuts;
            entries += cuts * (row.variables().length + 1L);
        }
        return entries;
    }

    private void addCutRows(LpShape.Builder pattern) {
        for (int round = 0; round < rounds; round++) {
            for (int s = 0; s < code[SIDES]; s++) {
                int row = side(code, s, ROW);
                for (int cut = 0; cut < side(code, s, CUTS); cut++) {
                    pattern.addRow(kind(row), tape.row(row).variables());
                }
            }
        }
    }

    /** The tape's constants and then the given tables, whose starts go into the header from {@link #LIMITS} on. */
    private double[] appendToConstants(double[]... tables) {
        double[] all = tape.constants();
        for (int k = 0; k < tables.length; k++) {
            code[LIMITS + k] = all.length;
            all = Arrays.copyOf(all, all.length + tables[k].length);
            System.arraycopy(tables[k], 0, all, code[LIMITS + k], tables[k].length);
        }
        return all;
    }

    static int side(int[] plan, int side, int field) {
        return plan[HEADER + side * SIDE_WIDTH + field];
    }

    /** Where a thread's scratch space starts in a work record: the point pass's fields, then the sweep's. */
    static int scratch(int[] plan, int lane, int from, int stride) {
        return from + (plan[SCRATCH] + lane * plan[SLOTS] * (PointPass.FIELDS + CutSweep.FIELDS)) * stride;
    }

    /** Where all the threads' scratch space starts. */
    public static int scratchStart(int[] plan, int from, int stride) {
        return from + plan[SCRATCH] * stride;
    }

    /** The doubles in a work record on which this many threads work at once. */
    public int workSize(int lanes) {
        return scratch(code, lanes, 0, 1);
    }

    /** Makes the LPs end with the cuts of this round. */
    public void useRound(int round) {
        shape.useRows(code[LINEAR_ROWS] + (round + 1) * code[ROWS_PER_ROUND]);
    }

    public Tape tape() {
        return tape;
    }

    public CutMethod method() {
        return method;
    }

    public int rounds() {
        return rounds;
    }

    /** The cuts that a side gets in one round. */
    public int cuts(int side) {
        return side(code, side, CUTS);
    }

    public int mostCuts() {
        return IntStream.range(0, code[SIDES]).map(this::cuts).max().orElseThrow();
    }

    /** The table of {@link ChipSamples}; empty if the tape's values do not fit on a chip. */
    public int[] cells() {
        return cells;
    }

    public int[] rowTable() {
        return rowTable;
    }

    public int[] code() {
        return code;
    }

    /** The tape's constants, followed by the plan's. */
    public double[] numbers() {
        return numbers;
    }

    public LpShape shape() {
        return shape;
    }
}
