package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a slot differs from the affine part of its {@link Form}: by Σ gain·(an operand's deviation), and by at most {@link
 * #own} besides. A deviation that reaches a sum by many ways partly cancels there, as it does in a deep network. Its gains
 * are then added before their magnitude is taken, like those of a noise symbol in affine arithmetic.
 */
final class Deviation {
    static final Deviation NONE = within(Value.ZERO);

    /** A sum is traced back through at most this many operations, and along this many links. */
    private static final int MOST_DEPTH = 5;

    private static final int MOST_LINKS = 8000;

    /** Tracing pays as far back as this many ways meet in each operand. */
    private static final int LEAST_WAYS = 4;

    record Link(Form operand, Value gain) {}

    /** At least its magnitude. */
    final Value bound;

    private final Value own;
    private final List<Link> links;

    private Deviation(Value bound, Value own, List<Link> links) {
        this.bound = bound;
        this.own = own;
        this.links = links;
    }

    static Deviation within(Value bound) {
        return new Deviation(bound, bound, List.of());
    }

    /** Beside its own part, {@code own} holds a rounding share of Σ |gain|·size, which also covers adding up the gains. */
    static Deviation of(Value own, Link... operands) {
        List<Value> roundings = new ArrayList<>(List.of(own));
        List<Value> passed = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Link link : operands) {
            (link.operand.affine ? roundings : passed).add(link.operand.error.times(link.gain.abs()));
            if (!link.operand.affine) {
                links.add(link);
            }
        }
        Value untraced = Value.sum(roundings);
        Deviation plain = new Deviation(untraced.plus(Value.sum(passed)), untraced, links);
        int depth = links.size() < LEAST_WAYS ? 0 : plain.depthWorthTracing();
        return depth == 0 ? plain : new Deviation(plain.bound.min(plain.traced(depth)), untraced, links);
    }

    private int depthWorthTracing() {
        int worth = 0;
        int allWays = 0;
        Set<Deviation> level = Set.of(this);
        for (int depth = 1; depth <= MOST_DEPTH; depth++) {
            int ways = level.stream().mapToInt(user -> user.links.size()).sum();
            allWays += ways;
            if (ways == 0 || allWays > MOST_LINKS) {
                break;
            }
            Set<Deviation> operands = new HashSet<>();
            level.forEach(user -> user.links.forEach(link -> operands.add(link.operand.deviation)));
            worth = ways >= LEAST_WAYS * operands.size() ? depth : worth;
            level = operands;
        }
        return worth;
    }

    private Value traced(int depth) {
        List<Value> parts = new ArrayList<>();
        Map<Deviation, List<Value>> level = Map.of(this, List.of(Value.ONE));
        for (int step = 0; step <= depth; step++) {
            Map<Deviation, List<Value>> operands = new LinkedHashMap<>();
            for (Map.Entry<Deviation, List<Value>> entry : level.entrySet()) {
                Deviation user = entry.getKey();
                Value gain = Value.sum(entry.getValue());
                parts.add(gain.times(step < depth ? user.own : user.bound).abs());
                for (Link link : step < depth ? user.links : List.<Link>of()) {
                    operands.computeIfAbsent(link.operand.deviation, _ -> new ArrayList<>())
                            .add(gain.times(link.gain));
                }
            }
            level = operands;
        }
        return Value.sum(parts);
    }
}
