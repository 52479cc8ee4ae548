package io.arion4j.internal.presolve;

import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Term.Kind;
import io.arion4j.internal.singular.Cones;
import io.arion4j.internal.singular.Corner;
import io.arion4j.internal.singular.Expansion;
import io.arion4j.internal.singular.Singularity;
import io.arion4j.internal.singular.Singularity.Surface;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the places of a component where interval arithmetic meets ∞ − ∞, 0·∞ or 0/0. */
public final class Singularities {
    public static final Switch SWITCH = Switch.named("singular_points");

    /** The search ends after this much work, and as much again for each slot of the tape. */
    private static final int WORK = 100_000;

    private static final int WORK_PER_SLOT = 10;
    private static final int WORK_PER_ROOT_SEARCH = 200;

    private final Terms terms;
    private final Lowering lowering;
    private final Tape tape;
    private final Ranges ranges;
    private final Cones cones;
    private final long budget;
    private final double[] scratch;
    private final List<Singularity> found = new ArrayList<>();
    private final Map<Term, int[]> poleCones = new HashMap<>();
    private final Set<Term> denominators = new HashSet<>();
    private final Set<Term> corners = new HashSet<>();
    private final Set<Term> farOut = new HashSet<>();

    /** By source: its levels, each with whether a numerator vanishes there too. */
    private final Map<Term, Map<Double, Boolean>> levels = new TreeMap<>();

    /** By linear term: the terms that are constant where it is zero. */
    private final Map<Term, Map<Integer, Double>> surfaces = new TreeMap<>();

    private long work;

    private Singularities(Terms terms, Lowering lowering, Tape tape, Ranges ranges) {
        this.terms = terms;
        this.lowering = lowering;
        this.tape = tape;
        this.ranges = ranges;
        cones = new Cones(tape);
        budget = WORK + (long) WORK_PER_SLOT * tape.slotCount();
        scratch = new double[terms.size()];
    }

    /** Those of the tape that the lowering has written, within the variables' bounds. */
    static List<Singularity> of(Draft draft, int[] variables, Lowering lowering, Tape tape) {
        double[] lower = new double[variables.length];
        double[] upper = new double[variables.length];
        Arrays.setAll(lower, j -> draft.lower[variables[j]]);
        Arrays.setAll(upper, j -> draft.upper[variables[j]]);
        Propagator propagator = Propagator.plain(tape, new boolean[variables.length]);
        propagator.load(lower, upper, null, Double.POSITIVE_INFINITY);
        return propagator.propagate(2)
                ? new Singularities(draft.terms, lowering, tape, propagator.ranges).search()
                : List.of();
    }

    private List<Singularity> search() {
        for (Term term : lowering.written()) {
            if (work + cones.work() > budget) {
                break;
            }
            for (int i = 0; i < term.operands.length; i++) {
                if (term.applies(Curve.LOG) || (term.kind == Kind.PRODUCT && term.weights[i] < 0)) {
                    addZerosOf(term.operands[i]);
                }
                if (term.kind == Kind.PRODUCT && term.weights[i] < 0) {
                    addCorner(lowering.sourceOf(term.operands[i]));
                }
            }
            if (term.kind == Kind.PRODUCT) {
                addQuotients(term);
            }
            if (term.kind != Kind.SUM && Expansion.isHuge(ranges, lowering.slotOf(term))) {
                addInfinity(term);
            }
        }
        levels.forEach((source, known) -> known.forEach((level, removable) ->
                found.add(Singularity.at(lowering.slotOf(source), level, removable, poleCone(source)))));
        surfaces.forEach(this::addSurface);
        return found;
    }

    private boolean mayBeZero(Term term) {
        int slot = lowering.slotOf(term);
        return !term.isConstant() && ranges.lower[slot] <= 0 && ranges.upper[slot] >= 0;
    }

    private int[] poleCone(Term source) {
        return poleCones.computeIfAbsent(source, _ -> cones.from(Set.of(lowering.slotOf(source)), false));
    }

    /** Far out in what the term's operands depend on, and in a curve's own argument: 1500/T is large where T is not. */
    private void addInfinity(Term term) {
        for (Term operand : term.operands) {
            addEndsOf(lowering.sourceOf(operand));
        }
        if (term.kind == Kind.CURVE && !term.operands[0].isLinear()) {
            addEndsOf(term.operands[0]);
        }
    }

    private void addEndsOf(Term source) {
        int[] cone = farOut.add(source) ? cones.from(Set.of(lowering.slotOf(source)), true) : new int[0];
        if (cone.length > 0) {
            found.add(Singularity.at(lowering.slotOf(source), Double.POSITIVE_INFINITY, false, cone));
        }
    }

    private void addCorner(Term sum) {
        if (sum.kind == Kind.SUM && mayBeZero(sum) && corners.add(sum)) {
            Map<Integer, Corner.Limit> limits = Corner.of(tape, ranges, lowering.slotOf(sum));
            int[] cone = cones.from(limits.keySet(), false);
            if (cone.length > 0) {
                found.add(Singularity.inCorner(lowering.slotOf(sum), limits, cone));
            }
        }
    }

    /** The zeros of a denominator, or of a logarithm's argument, as values of the one quantity that it depends on. */
    private void addZerosOf(Term denominator) {
        if (!mayBeZero(denominator) || !denominators.add(denominator)) {
            return;
        }
        for (int i = 0; denominator.kind == Kind.PRODUCT && i < denominator.operands.length; i++) {
            if (denominator.operands[i].kind != Kind.PRODUCT) {
                addZerosOf(denominator.operands[i]);
            }
        }
        Term source = lowering.sourceOf(denominator);
        if (poleCone(source).length == 0 || (!source.equals(denominator) && !Term.isSmall(List.of(denominator)))) {
            return;
        }
        int slot = lowering.slotOf(source);
        work += source.equals(denominator) ? 0 : WORK_PER_ROOT_SEARCH;
        List<Double> roots = source.equals(denominator)
                ? List.of(0.0)
                : new Roots(denominator, source, scratch).between(ranges.lower[slot], ranges.upper[slot]);
        for (double root : roots) {
            levels.computeIfAbsent(source, _ -> new TreeMap<>()).putIfAbsent(root, false);
        }
    }

    /** Looks for a numerator and a denominator of a product that vanish together. */
    private void addQuotients(Term product) {
        List<Term> above = new ArrayList<>();
        List<Term> below = new ArrayList<>();
        collectFactors(product, 1, 3, above, below);
        for (Term denominator : below) {
            for (Term numerator : above) {
                // A quotient of two variables, or of two linear terms, has no cancellation to lose digits to.
                if (!(numerator.isLinear() && denominator.isLinear())
                        && Term.isSmall(List.of(numerator, denominator))) {
                    addQuotient(numerator, denominator);
                }
            }
        }
    }

    private void collectFactors(Term term, double exponent, int depth, List<Term> above, List<Term> below) {
        boolean multiple = term.kind == Kind.SUM && term.operands.length == 1 && term.offset == 0;
        if (depth > 0 && (multiple || term.kind == Kind.PRODUCT) && term.operands.length <= 8) {
            for (int i = 0; i < term.operands.length; i++) {
                collectFactors(
                        term.operands[i], multiple ? exponent : exponent * term.weights[i], depth - 1, above, below);
            }
        } else if (mayBeZero(term)) {
            (exponent > 0 ? above : below).add(term);
        }
    }

    private void addQuotient(Term numerator, Term denominator) {
        Term source = lowering.sourceOf(denominator);
        if (source.equals(lowering.sourceOf(numerator))) {
            Roots function = new Roots(numerator, source, scratch);
            levels.getOrDefault(source, new TreeMap<>())
                    .replaceAll((level, removable) -> removable
                            || Math.abs(function.valueAt(level))
                                    < 1e-6 * Math.abs(function.valueAt(level + 1e-2 * (1 + Math.abs(level)))));
            return;
        }
        List<Term> parts = Term.inOrder(List.of(numerator, denominator));
        for (Term zero : parts) {
            if ((zero.kind == Kind.SUM || zero.isVariable()) && mayBeZero(zero) && work + cones.work() <= budget) {
                work += 10L * parts.size();
                Restriction restriction = new Restriction(terms, zero, List.of(numerator, denominator));
                if (restriction.makes(numerator, 0) && restriction.makes(denominator, 0)) {
                    Map<Integer, Double> constants = surfaces.computeIfAbsent(zero, _ -> new HashMap<>());
                    for (Term part : parts) {
                        if (restriction.makes(part, 0) || restriction.makes(part, 1)) {
                            constants.put(lowering.slotOf(part), restriction.makes(part, 0) ? 0.0 : 1.0);
                        }
                    }
                }
            }
        }
    }

    private void addSurface(Term zero, Map<Integer, Double> constants) {
        int last = zero.operands.length - 1;
        int pivot = lowering.slotOf(zero.isVariable() ? zero : zero.operands[last]);
        double weight = zero.isVariable() ? 1 : zero.weights[last];
        int[] cone = cones.from(Set.of(pivot), false);
        Map<Integer, Double> others = new TreeMap<>();
        for (int i = 0; i < last; i++) {
            others.merge(lowering.slotOf(zero.operands[i]), -zero.weights[i] / weight, Double::sum);
        }
        if (cone.length > 0 && others.keySet().stream().allMatch(slot -> Arrays.binarySearch(cone, slot) < 0)) {
            Surface surface = new Surface(pivot, 1 / weight, -zero.offset / weight, others, constants);
            found.add(Singularity.along(lowering.slotOf(zero), surface, cone));
        }
    }
}
