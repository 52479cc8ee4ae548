package io.arion4j.internal.bound;

import io.arion4j.internal.lp.HandOff;
import io.arion4j.internal.option.OptionException;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.solve.SolveContext;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.UnitPoints;
import io.arion4j.kernels.device.Accelerator;
import io.arion4j.kernels.device.CpuPipeline;
import io.arion4j.kernels.device.Devices;
import io.arion4j.kernels.tape.Tape;

/** Builds the bounders of ARION's GroupMethod and KelleyMethod, on the device that the options name. */
public final class BatchBounders {
    /** The most rounds that {@code cut_max_iterations} can ask for, as for {@code max_cuts}. */
    private static final int MOST_ROUNDS = 1 << 12;

    private BatchBounders() {}

    /**
     * The bounder for a solve.
     *
     * @throws OptionException if the LP solver or the device that was asked for cannot be used
     */
    public static Bounder create(Tape tape, SolveContext context) {
        Bounder cpu = onCpu(tape, context);
        return context.options().get(Options.DEVICE).startsWith("tornado")
                ? onDevice(cpu, tape, context, Devices.tornado())
                : withGpuTakeover(cpu, tape, context);
    }

    /** Under {@code device=auto}, lets a GPU take over the large batches. Without TornadoVM it returns {@code cpu}. */
    public static Bounder withGpuTakeover(Bounder cpu, Tape tape, SolveContext context) {
        return context.options().get(Options.DEVICE).equals("auto") && Devices.hasTornado()
                ? onDevice(cpu, tape, context, Devices.tornado())
                : cpu;
    }

    /** Starts to compile the kernels in the background, if a solve with these options could use a device. */
    public static void prepare(Tape tape, Options options) {
        if (!options.get(Options.DEVICE).equals("cpu") && Devices.hasTornado()) {
            DeviceRequest.of(tape, method(options), options).prepareAhead(Devices.tornado());
        }
    }

    static Bounder onCpu(Tape tape, SolveContext context) {
        HandOff handOff = new HandOff(context, tape.variableCount());
        handOff.checkOptions();
        try {
            CutPlan plan = new CutPlan(tape, method(context.options()));
            return new CutBounder(new CpuPipeline(plan, context.workers(), context::mustStop), handOff, context);
        } catch (CutPlan.TooLargeException e) {
            throw new OptionException("the model is too large for this method: " + e.getMessage());
        }
    }

    static Bounder onDevice(Bounder cpu, Tape tape, SolveContext context, Accelerator.Provider provider) {
        DeviceRequest request = DeviceRequest.of(tape, method(context.options()), context.options());
        HandOff handOff = new HandOff(context, tape.variableCount());
        return context.options().get(Options.DEVICE).equals("auto")
                ? DeviceBounder.automatic(cpu, () -> request.claim(provider), handOff, context)
                : DeviceBounder.required(cpu, () -> request.claim(provider), handOff, context);
    }

    static CutMethod method(Options options) {
        if (options.get(Options.METHOD) == Options.Method.GROUP) {
            UnitPoints points = options.get(Options.POINTS) == Options.Points.SOBOL
                    ? new UnitPoints.Sobol(options.get(Options.NUM_EVAL_POINTS))
                    : new UnitPoints.Simplex();
            return new CutMethod.Group(points, options.get(Options.PERFORM_SCAN));
        }
        int rounds = options.get(options.isSet(Options.MAX_CUTS) ? Options.MAX_CUTS : Options.CUT_MAX_ITERATIONS);
        return new CutMethod.Kelley(Math.clamp(rounds, 1, MOST_ROUNDS));
    }
}
