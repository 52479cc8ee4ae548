package io.arion4j.internal.wire;

import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.Statistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a {@link Task}'s subtrees.
 *
 * @param closedBound the least bound of what they held besides the open nodes
 * @param cutoff the lowest cutoff that the task has used
 * @param point the values of the component's variables at a point that is better than the task's incumbent
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
        List<Subtree> open, double closedBound, double cutoff, double @Nullable [] point, Account account) {

    /**
     * What the task has done, for the driver to pace and report.
     *
     * @param work counted, in about nanoseconds
     * @param favoursBatches whether it has ended with the batched bounder as its favourite
     * @param experience what it and the searches before it have learned
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Account(
            long nodes,
            long work,
            boolean favoursBatches,
            double[] experience,
            LpCounts lps,
            String device,
            List<Statistics.Entry> statistics,
            List<String> warnings) {}

    public byte[] encode() {
        Encoder out = new Encoder();
        Subtree.write(open, out);
        out.real(closedBound).real(cutoff).optionalReals(point);
        out.count(account.nodes)
                .count(account.work)
                .flag(account.favoursBatches)
                .reals(account.experience);
        out.count(account.lps.pdlp()).count(account.lps.glpk()).count(account.lps.simplex());
        out.text(account.device);
        out.list(
                account.statistics,
                entry -> out.text(entry.kind().name())
                        .text(entry.name())
                        .count(entry.calls())
                        .real(entry.seconds())
                        .count(entry.effect()));
        return out.list(account.warnings, out::text).finish();
    }

    public static Outcome decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        return new Outcome(
                Subtree.read(in),
                in.real(),
                in.real(),
                in.optionalReals(),
                new Account(
                        in.count(),
                        in.count(),
                        in.flag(),
                        in.reals(),
                        new LpCounts(in.count(), in.count(), in.count()),
                        in.text(),
                        in.list(() -> new Statistics.Entry(
                                Statistics.Kind.valueOf(in.text()), in.text(), in.count(), in.real(), in.count())),
                        in.list(in::text)));
    }
}
