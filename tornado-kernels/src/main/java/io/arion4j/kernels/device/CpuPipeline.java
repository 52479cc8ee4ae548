package io.arion4j.kernels.device;

import io.arion4j.kernels.cuts.BoxSetup;
import io.arion4j.kernels.cuts.CpuSampler;
import io.arion4j.kernels.cuts.CutMethod;
import io.arion4j.kernels.cuts.CutPlan;
import io.arion4j.kernels.cuts.Cuts;
import io.arion4j.kernels.cuts.Samples;
import io.arion4j.kernels.parallel.Workers;
import io.arion4j.kernels.pdlp.CpuPdlp;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.PdlpSettings;
import io.arion4j.kernels.relax.BoxPass;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The kernels on the CPU. One core takes a box through all its cut kernels while its work record is in the cache. */
public final class CpuPipeline implements Pipeline {
    /** The doubles that a batch may take. It is fixed, so that results do not depend on the machine. */
    private static final int BATCH_ITEMS = 1 << 22;

    /** Sides are cheap but for very large models, so the clock is read once for this many. */
    private static final int SIDES_PER_POLL = 16;

    private final CutPlan plan;
    private final Workers workers;
    private final Runnable poll;
    private final CpuSampler[] samplers;
    private final LpBatch batch;
    private final CpuPdlp pdlp;
    private final int capacity;

    /** With several rounds, a work record for each LP, which keeps its box pass. Otherwise one for each worker. */
    private final double[][] records;

    public CpuPipeline(CutPlan plan, Workers workers, BooleanSupplier stop) {
        this.plan = plan;
        this.workers = workers;
        poll = () -> {
            if (stop.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        samplers = new CpuSampler[workers.count()];
        batch = new LpBatch(plan.shape());
        pdlp = new CpuPdlp(batch, workers, stop);
        capacity = Math.max(1, BATCH_ITEMS / (plan.shape().recordSize() + (plan.rounds() > 1 ? plan.workSize(1) : 0)));
        records = new double[plan.rounds() > 1 ? capacity : workers.count()][];
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public CutPlan plan() {
        return plan;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public LpBatch batch() {
        return batch;
    }

    @Override
    public void cut(int[] lps, int round) {
        plan.useRound(round);
        workers.forEach(lps.length, (worker, item) -> {
            int owner = plan.rounds() > 1 ? lps[item] : worker;
            if (records[owner] == null) {
                records[owner] = new double[plan.workSize(1)];
            }
            cut(worker, lps[item], round, records[owner]);
        });
    }

    private void cut(int worker, int lp, int round, double[] work) {
        int[] code = plan.tape().code();
        int[] shape = plan.shape().code();
        int at = batch.at(lp);
        if (round == 0) {
            int variables = plan.tape().variableCount();
            int slots = plan.tape().slotCount();
            BoxSetup.ranges(
                    code,
                    plan.numbers(),
                    plan.rowTable(),
                    plan.code(),
                    shape,
                    batch.records(),
                    at,
                    work,
                    0,
                    1,
                    variables,
                    slots);
            BoxPass.envelopes(code, plan.numbers(), variables, slots, work, 0, 1);
        }
        if (batch.status(lp) == Lp.INFEASIBLE) {
            return;
        }
        if (plan.method() instanceof CutMethod.Group group) {
            if (samplers[worker] == null) {
                samplers[worker] = new CpuSampler(plan);
            }
            for (int zoom = group.scan() ? 1 : 0; zoom >= 0; zoom--) {
                samplers[worker].evaluate(work, poll);
                Samples.scan(plan.numbers(), plan.code(), shape, batch.records(), at, work, 0, 1, zoom);
            }
        }
        for (int side = 0; side < plan.code()[CutPlan.SIDES]; side++) {
            if (side % SIDES_PER_POLL == 0) {
                poll.run();
            }
            for (int cut = 0; cut < plan.cuts(side); cut++) {
                Cuts.relax(
                        code,
                        plan.numbers(),
                        plan.rowTable(),
                        plan.code(),
                        shape,
                        batch.records(),
                        at,
                        work,
                        0,
                        1,
                        side,
                        cut,
                        0);
                Cuts.write(
                        code,
                        plan.numbers(),
                        plan.rowTable(),
                        plan.code(),
                        shape,
                        batch.records(),
                        at,
                        work,
                        0,
                        1,
                        side,
                        round,
                        cut,
                        0);
                Cuts.choose(plan.numbers(), plan.code(), shape, batch.records(), at, work, 0, 1, side, cut);
            }
        }
    }

    @Override
    public void pdlp(int[] lps, PdlpSettings settings) {
        pdlp.pdlp(lps, settings);
    }

    @Override
    public void fetchRows(int[] lps) {
        // They are written into the batch in the first place.
    }
}
