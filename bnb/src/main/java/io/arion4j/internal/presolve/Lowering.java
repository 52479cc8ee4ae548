package io.arion4j.internal.presolve;

import io.arion4j.internal.presolve.Draft.Row;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms to a tape. It can gather the operands of a sum or product that depend on the same single quantity, so
 * that √x·sin x in √x·√y·sin x gets a slot of its own and can be bounded as one function.
 */
final class Lowering {
    private static final int NONE = -1;

    /** A product of two slots, or a power of one. */
    private record Operation(int left, int right, double exponent) {
        /** The record's own methods are slow until they are compiled, and its hash collides for neighbouring slots. */
        @Override
        public int hashCode() {
            return (left * 0x9E3779B1 + right) * 31 + Double.hashCode(exponent);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation that
                    && left == that.left
                    && right == that.right
                    && exponent == that.exponent;
        }
    }

    private final Terms terms;
    private final TapeBuilder builder;
    private final boolean gather;
    private final int[] slots;

    /** By term id: the one quantity that the term depends on, which may be the term itself. */
    private final Term[] sources;

    private List<Term> written = List.of();

    private final Map<Operation, Integer> emitted = new HashMap<>();

    /** The tape's variables will be the given ones, in order. */
    Lowering(Terms terms, int[] variables, boolean gather) {
        this.builder = new TapeBuilder(variables.length);
        this.terms = terms;
        this.gather = gather;
        slots = new int[terms.size()];
        sources = new Term[terms.size()];
        for (int j = 0; j < variables.length; j++) {
            slots[variables[j]] = j;
        }
    }

    /** The tape that computes all the outputs, minimizes the first, and keeps the rows between their bounds. */
    Tape tape(List<Term> outputs, List<Row> rows) {
        List<Term> roots = new ArrayList<>(outputs);
        for (Row row : rows) {
            roots.add(row.body());
        }
        written = Term.inOrder(roots);
        for (Term term : written) {
            terms.spend(1);
            sources[term.id] = findSource(term);
            slots[term.id] = emit(term);
        }
        for (Row row : rows) {
            builder.constrain(slotOf(row.body()), row.lower(), row.upper());
        }
        return builder.build(slotOf(outputs.getFirst()));
    }

    int slotOf(Term term) {
        return slots[term.id];
    }

    /** The terms of the tape, each after its operands. */
    List<Term> written() {
        return written;
    }

    Term sourceOf(Term term) {
        return sources[term.id];
    }

    private Term findSource(Term term) {
        for (Term operand : term.operands) {
            if (sources[operand.id].id != sources[term.operands[0].id].id) {
                return term;
            }
        }
        return term.operands.length == 0 ? term : sources[term.operands[0].id];
    }

    private int emit(Term term) {
        return switch (term.kind) {
            case VARIABLE -> slotOf(term);
            case SUM -> sum(term);
            case PRODUCT -> product(term);
            case CURVE -> builder.curve(term.curve, slotOf(term.operands[0]));
            case MIN -> builder.min(slotOf(term.operands[0]), slotOf(term.operands[1]));
            case MAX -> builder.max(slotOf(term.operands[0]), slotOf(term.operands[1]));
        };
    }

    /** The positions of the operands, in groups that share a source. */
    private List<List<Integer>> groups(Term term) {
        if (!gather || sources[term.id].id != term.id) {
            List<List<Integer>> singles = new ArrayList<>(term.operands.length);
            for (int i = 0; i < term.operands.length; i++) {
                singles.add(List.of(i));
            }
            return singles;
        }
        Map<Term, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < term.operands.length; i++) {
            groups.computeIfAbsent(sources[term.operands[i].id], _ -> new ArrayList<>(1))
                    .add(i);
        }
        return new ArrayList<>(groups.values());
    }

    private int sum(Term term) {
        Map<Integer, Double> outer = new LinkedHashMap<>();
        for (List<Integer> group : groups(term)) {
            Map<Integer, Double> inner = group.size() > 1 ? new LinkedHashMap<>() : outer;
            for (int i : group) {
                accumulate(inner, slotOf(term.operands[i]), term.weights[i]);
            }
            if (group.size() > 1) {
                accumulate(outer, linear(0, inner), 1);
            }
        }
        return linear(term.offset, outer);
    }

    /** Different terms, such as x·y·z and (x·y)·z, can share a slot. */
    private static void accumulate(Map<Integer, Double> parts, int slot, double weight) {
        parts.put(slot, parts.getOrDefault(slot, 0.0) + weight);
        parts.remove(slot, 0.0);
    }

    private int linear(double offset, Map<Integer, Double> parts) {
        int[] operands = new int[parts.size()];
        double[] coefficients = new double[parts.size()];
        int next = 0;
        for (Map.Entry<Integer, Double> part : parts.entrySet()) {
            operands[next] = part.getKey();
            coefficients[next++] = part.getValue();
        }
        return builder.linear(offset, operands, coefficients);
    }

    private int product(Term term) {
        int product = NONE;
        for (List<Integer> group : groups(term)) {
            int factor = NONE;
            for (int i : group) {
                factor = times(factor, power(slotOf(term.operands[i]), term.weights[i]));
            }
            product = times(product, factor);
        }
        return product;
    }

    private int times(int left, int right) {
        if (left == NONE || left == right) {
            return left == NONE ? right : power(left, 2);
        }
        Operation key = new Operation(Math.min(left, right), Math.max(left, right), 1);
        Integer known = emitted.get(key);
        return known != null ? known : remember(key, builder.product(left, right));
    }

    private int power(int base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        Operation key = new Operation(base, NONE, exponent);
        Integer known = emitted.get(key);
        return known != null ? known : remember(key, builder.curve(Curve.POWER, base, exponent));
    }

    private int remember(Operation key, int slot) {
        emitted.put(key, slot);
        return slot;
    }
}
