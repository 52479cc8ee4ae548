package io.arion4j.kernels.pdlp;

import io.arion4j.kernels.parallel.VectorModule;
import io.arion4j.kernels.parallel.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * PDLP on the CPU, with one LP in each SIMD lane of each core. A lane takes the next LP as soon as its own ends. Lanes
 * share nothing, so an LP's result is the same in any lane, at any width, and without SIMD.
 */
public final class CpuPdlp implements LpDevice {
    /** Fewer LPs do not fill the lanes for long enough to pay for compiling the SIMD code. */
    private static final int FEWEST_FOR_SIMD = 32;

    /** The matrix entries that a worker may process between two looks at the clock. */
    private static final int ENTRIES_PER_POLL = 1 << 12;

    private static final int IDLE = -1;

    private final LpBatch batch;
    private final int[] shape;
    private final Workers workers;
    private final BooleanSupplier stop;
    private final double[][] states;

    public CpuPdlp(LpBatch batch, Workers workers, BooleanSupplier stop) {
        this.batch = batch;
        this.shape = batch.shape().code();
        this.workers = workers;
        this.stop = stop;
        this.states = new double[workers.count()][0];
    }

    @Override
    public LpBatch batch() {
        return batch;
    }

    @Override
    public void fetchRows(int[] lps) {
        // They are in the batch already.
    }

    @Override
    public void pdlp(int[] lps, PdlpSettings settings) {
        int lanes = lps.length >= FEWEST_FOR_SIMD && VectorModule.isAvailable() ? SimdPdlpStep.LANES : 1;
        Consumer<double[]> period =
                lanes > 1 ? new SimdPdlpStep(shape)::period : state -> PdlpStep.period(shape, state);
        double[] code = settings.code();
        AtomicInteger next = new AtomicInteger();
        workers.forEach(
                Math.min(workers.count(), Math.ceilDiv(lps.length, lanes)),
                (worker, item) -> work(period, state(worker, lanes), lanes, lps, next, code));
    }

    private double[] state(int worker, int lanes) {
        int size = lanes * batch.shape().stateSize();
        if (states[worker].length < size) {
            states[worker] = new double[size];
        }
        return states[worker];
    }

    private void work(
            Consumer<double[]> period, double[] state, int lanes, int[] lps, AtomicInteger next, double[] settings) {
        int[] tenant = new int[lanes];
        Arrays.setAll(tenant, lane -> admit(state, lane, lanes, lps, next, settings));
        int periodsPerPoll = 1 + ENTRIES_PER_POLL / (1 + batch.shape().entries());
        boolean stopped = false;
        boolean busy = Arrays.stream(tenant).anyMatch(lp -> lp != IDLE);
        for (long turn = 0; busy; turn++) {
            period.accept(state);
            stopped |= turn % periodsPerPoll == 0 && stop.getAsBoolean();
            busy = false;
            for (int lane = 0; lane < lanes; lane++) {
                if (tenant[lane] != IDLE && ends(state, lane, lanes, settings, stopped)) {
                    PdlpScaling.report(shape, batch.records(), batch.at(tenant[lane]), 1, state, lane, lanes);
                    tenant[lane] = stopped ? IDLE : admit(state, lane, lanes, lps, next, settings);
                }
                busy |= tenant[lane] != IDLE;
            }
        }
    }

    private boolean ends(double[] state, int lane, int lanes, double[] settings, boolean stopped) {
        PdlpCheck.check(shape, settings, state, lane, lanes);
        int verdict = lane + PdlpState.VERDICT * lanes;
        if (stopped && state[verdict] == PdlpState.RUNNING) {
            state[verdict] = PdlpState.STOPPED;
        }
        return state[verdict] != PdlpState.RUNNING;
    }

    /** Puts the next LP that PDLP accepts into a lane and returns it, or {@link #IDLE} if none is left. */
    private int admit(double[] state, int lane, int lanes, int[] lps, AtomicInteger next, double[] settings) {
        for (int item = next.getAndIncrement(); item < lps.length; item = next.getAndIncrement()) {
            int at = batch.at(lps[item]);
            PdlpScaling.start(
                    shape, batch.records(), at, 1, state, lane, lanes, settings[PdlpSettings.ITERATION_LIMIT]);
            if (state[lane + PdlpState.VERDICT * lanes] == PdlpState.RUNNING) {
                return lps[item];
            }
            PdlpScaling.report(shape, batch.records(), at, 1, state, lane, lanes);
        }
        return IDLE;
    }
}
