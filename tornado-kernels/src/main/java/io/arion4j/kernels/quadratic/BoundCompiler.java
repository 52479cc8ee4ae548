package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Assembler;
import io.arion4j.kernels.lane.Program;
import io.arion4j.kernels.lane.Value;
import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.quadratic.Multipliers.Constraint;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/** Writes the program that bounds one box of a tape in each lane. {@link BoxLanes} describes its inputs and outputs. */
final class BoundCompiler {
    /** Tangents touch at a blend of the hint and of the corner to which the affine forms point. */
    private static final double HINT_WEIGHT = 0.35;

    private static final double CORNER_WEIGHT = 0.5;

    /** What the gap between the quadratic and its convex form counts for in a variable's merit. */
    private static final double NONCONVEXITY_BLAME = 0.3;

    private final Assembler assembler;
    private final Tape tape;
    private final int n;
    private final Precision precision;
    private final Value[] lower;
    private final Value[] upper;
    private final Value[] hint;
    private final Value cutoff;
    private final Enclosure enclosure;
    private final List<Constraint> constraints = new ArrayList<>();

    /** How far the box is cut at its lower and its upper ends, in units of its radius. */
    private final Value[] lowerCut;

    private final Value[] upperCut;

    private BoundCompiler(Folding folding, Precision precision, Assembler assembler) {
        this.assembler = assembler;
        this.precision = precision;
        tape = folding.tape;
        n = tape.variableCount() - folding.families.size();
        lower = assembler.inputs(n);
        upper = assembler.inputs(n);
        hint = assembler.inputs(n);
        Value anyCutoff = assembler.input();
        List<Value[]> summaries = new ArrayList<>();
        while (summaries.size() < folding.families.size()) {
            summaries.add(assembler.inputs(Summary.size(n)));
        }
        cutoff = anyCutoff.clamp(-Rounding.LARGE, Rounding.LARGE);
        List<Rule> leaves = VariableRule.all(lower, upper);
        for (Value[] numbers : summaries) {
            leaves.add(new Summary(numbers, n));
        }
        enclosure = new Enclosure(
                tape,
                folding.ranges,
                leaves,
                (slot, k) -> Value.of(k < 0 ? tape.offset(slot) : tape.coefficient(slot, k)),
                precision);
        for (int i = 1; i < tape.rowCount(); i++) {
            Row row = tape.row(i);
            if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
                constraints.add(new Constraint(row.slot(), enclosure.form(row.slot()), row.lower(), row.upper()));
            }
        }
        lowerCut = new Value[n];
        upperCut = new Value[n];
    }

    static Program compile(Folding folding, Precision precision, Assembler assembler) {
        return new BoundCompiler(folding, precision, assembler).program();
    }

    private Program program() {
        int objective = tape.row(Tape.OBJECTIVE).slot();
        Value[] multipliers = Multipliers.of(enclosure.form(objective), constraints);
        Substitution sum =
                new Substitution(tape.slotCount(), expectedMinimizer(enclosure.form(objective), multipliers));
        sum.add(objective, Value.ONE);
        for (int i = 0; i < multipliers.length; i++) {
            addConstraint(constraints.get(i), multipliers[i], sum);
        }
        enclosure.substitute(sum);
        QuadraticBound proof = new QuadraticBound(sum.quadratic, cutoff, precision);
        Value[] point = new Value[n];
        Value[] merits = new Value[n];
        for (int j = 0; j < n; j++) {
            lowerCut[j] = proof.cut(j, -1, cutoff);
            upperCut[j] = proof.cut(j, 1, cutoff);
            point[j] = proof.centre[j].clamp(-1, 1);
            merits[j] = sum.blame.merits[j].plus(
                    proof.alpha[j].times(Value.ONE.minus(point[j].square())).times(NONCONVEXITY_BLAME));
        }
        for (Constraint constraint : constraints) {
            cutBy(constraint.form(), 1, constraint.upper());
            cutBy(constraint.form(), -1, -constraint.lower());
        }
        return assembler.assemble(outputs(
                enclosure.form(objective).lower.max(proof.bound), enclosure.total.plus(proof.size), point, merits));
    }

    /** A slope that is small beside the form's error says little, and leaves its variable near the centre. */
    private Value[] expectedMinimizer(Form objective, Value[] multipliers) {
        Value[] point = enclosure.scaled(hint, HINT_WEIGHT);
        Value doubt = objective.error.times(1.0 / n);
        for (int j = 0; j < n; j++) {
            Value slope = objective.slopes[j];
            for (int i = 0; i < multipliers.length; i++) {
                slope = slope.plus(multipliers[i].times(constraints.get(i).form().slopes[j]));
            }
            point[j] = point[j].minus(
                    slope.over(slope.abs().plus(doubt), Precision.TINY).times(CORNER_WEIGHT));
        }
        return point;
    }

    /** Adds μ·(row − side), which is at most zero at a feasible point. */
    private static void addConstraint(Constraint constraint, Value multiplier, Substitution sum) {
        sum.add(constraint.slot(), multiplier);
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign > 0 ? constraint.upper() : -constraint.lower();
            if (Double.isFinite(side)) {
                Value term = multiplier.times(sign).positivePart().times(side);
                sum.quadratic.addConstant(term.negate(), term.abs());
            }
        }
    }

    /** Cuts off what misses sign·row ≤ side even if all the other variables are at their best ends. */
    private void cutBy(Form row, double sign, double side) {
        if (Double.isInfinite(side)) {
            return;
        }
        Value least = row.centre.times(sign).minus(row.reach).minus(row.error);
        Value room = Value.of(side)
                .minus(least)
                .plus(precision.of(row.size.plus(Math.abs(side))))
                .positivePart();
        for (int j = 0; j < n; j++) {
            Value slope = row.slopes[j].times(sign);
            if (!slope.isZero()) {
                Value cut = slope.abs()
                        .times(2)
                        .minus(room)
                        .positivePart()
                        .times(slope)
                        .over(slope.square(), Precision.TINY);
                upperCut[j] = upperCut[j].max(cut);
                lowerCut[j] = lowerCut[j].max(cut.negate());
            }
        }
    }

    private List<Value> outputs(Value bound, Value total, Value[] point, Value[] merits) {
        Value[] newLower = new Value[n];
        Value[] newUpper = new Value[n];
        Value[] candidate = new Value[n];
        Value[] kept = new Value[n];
        for (int j = 0; j < n; j++) {
            Form x = enclosure.form(j);
            Value reach = x.reach.plus(x.size.times(0x1p-49));
            newLower[j] = x.centre
                    .minus(reach)
                    .plus(x.reach.times(lowerCut[j].clamp(0, 3)))
                    .max(lower[j]);
            newUpper[j] = x.centre
                    .plus(reach)
                    .minus(x.reach.times(upperCut[j].clamp(0, 3)))
                    .min(upper[j]);
            candidate[j] = x.at(point).clamp(newLower[j], newUpper[j]);
            total = total.plus(candidate[j].abs());
            kept[j] = merits[j].times(newUpper[j].minus(newLower[j])).over(x.reach, Precision.TINY);
        }
        Value[] values = enclosure.evaluate(candidate);
        Value violation = Value.ZERO;
        for (Constraint constraint : constraints) {
            Value value = values[constraint.slot()];
            violation = violation.plus(value.minus(value.clamp(constraint.lower(), constraint.upper()))
                    .abs());
        }
        List<Value> outputs = new ArrayList<>(List.of(
                bound, total, enclosure.miss, values[tape.row(Tape.OBJECTIVE).slot()], violation));
        for (Value[] group : List.of(newLower, newUpper, candidate, kept)) {
            outputs.addAll(List.of(group));
        }
        return outputs;
    }
}
