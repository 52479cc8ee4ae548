package io.arion4j.internal.bound.subgradient;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.lp.handoff.HandOff;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.UnitPoints;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.CpuPipeline;
import io.arion4j.kernels.device.DevicePipeline;
import io.arion4j.kernels.tape.Tape;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Builds the bounders of ARION's GroupMethod and KelleyMethod, on the device that the options name. */
public final class SubgradientBounders {
    /** The most rounds that {@code cut_max_iterations} can ask for, as for {@code max_cuts}. */
    private static final int MOST_ROUNDS = 1 << 12;

    /** Choosing n + 1 cuts takes n² steps at each point, so {@code auto} leaves larger models to KelleyMethod. */
    private static final int MOST_VARIABLES_FOR_GROUP = 32;

    private SubgradientBounders() {}

    /**
     * The bounder for a solve.
     *
     * @throws OptionException if the LP solver or the device that was asked for cannot be used
     */
    public static Bounder create(Tape tape, SolveContext context) {
        Bounder cpu = onCpu(tape, context);
        return context.device().isPossible()
                ? new DeviceBounder(
                        cpu, loader(tape, context.options()), new HandOff(context, tape.variableCount()), context)
                : cpu;
    }

    /** What puts the method's kernels for this tape on a device. */
    public static Function<Accelerator, DevicePipeline> loader(Tape tape, Options options) {
        int wanted = options.isSet(Options.MAX_PARALLEL_NODES) ? options.get(Options.MAX_PARALLEL_NODES) : 0;
        return accelerator ->
                DevicePipeline.prepare(accelerator, () -> new CutPlan(tape, method(tape, options)), wanted);
    }

    static Bounder onCpu(Tape tape, SolveContext context) {
        HandOff handOff = new HandOff(context, tape.variableCount());
        handOff.checkOptions();
        try {
            CutPlan plan = new CutPlan(tape, method(tape, context.options()));
            return new CutBounder(new CpuPipeline(plan, context.workers(), context::mustStop), handOff, context);
        } catch (CutPlan.TooLargeException e) {
            throw new OptionException("the model is too large for this method: " + e.getMessage());
        }
    }

    private static CutMethod method(Tape tape, Options options) {
        Options.Method method = options.get(Options.METHOD);
        if (method == Options.Method.GROUP || (method == Options.Method.AUTO && suitsGroup(tape))) {
            UnitPoints points = options.get(Options.POINTS) == Options.Points.SOBOL
                    ? new UnitPoints.Sobol(options.get(Options.NUM_EVAL_POINTS))
                    : new UnitPoints.Simplex();
            return new CutMethod.Group(points, options.get(Options.PERFORM_SCAN));
        }
        return new CutMethod.Kelley(Math.clamp(options.cutRounds(), 1, MOST_ROUNDS));
    }

    /** GroupMethod finds the better cuts for an objective, but Kelley's points find those of the active constraints. */
    private static boolean suitsGroup(Tape tape) {
        return tape.variableCount() <= MOST_VARIABLES_FOR_GROUP
                && IntStream.range(1, tape.rowCount())
                        .allMatch(row -> tape.row(row).isLinear());
    }
}
