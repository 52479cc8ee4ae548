package io.arion4j.internal.search;

import io.arion4j.internal.cluster.Cluster;
import io.arion4j.internal.cluster.ClusterException;
import io.arion4j.internal.heuristic.Incumbent;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.ClusterCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.search.Loans.Loan;
import io.arion4j.internal.wire.Outcome;
import io.arion4j.internal.wire.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The driver's side of a search on a cluster: it deals the best open nodes out in rounds of tasks, and merges the outcomes.
 *
 * <p>Two rounds are under way at once, so a slot that is done with one starts on the next while the driver waits and
 * merges. Rounds and their tasks are merged in the order of dealing, so neither timing nor placement has a say.
 */
final class Rounds implements AutoCloseable {
    private static final int UNDER_WAY = 2;

    /** Once there is an incumbent, one task in so many runs the costly heuristics. */
    private static final int TASKS_PER_EXPLORER = 4;

    /** The share of the gap by which a task and the driver may differ over a point. The tolerance has that margin. */
    private static final double ROUNDING = 1e-4;

    /** A tree that is being shared. */
    private record Table(ComponentSearch part, Tree tree, Task.Site site, Dealer dealer) {
        /** Whether the part has started again with another tree. */
        boolean isStale() {
            return !tree.equals(part.tree);
        }
    }

    private record Round(
            Table table, Dealer.Deal deal, double cutoff, boolean trusting, List<Loan> loans, Cluster.Job job) {}

    private final Cluster cluster;
    private final Supplier<byte[]> brief;
    private final Incumbent incumbent;
    private final DoubleSupplier gap;
    private final long memoryBudget;
    private final SolveContext context;
    private final Map<Integer, Table> tables = new HashMap<>();
    private final Deque<Round> pending = new ArrayDeque<>();
    private final Set<String> warnings = new HashSet<>();

    private Cluster.@Nullable Session session;
    private int trees;
    private long tasks;
    private boolean trustsPoints = true;
    private boolean deserted;
    private boolean abandoned;

    /** {@code gap} gives what each part may leave open at the present incumbent. */
    Rounds(
            Cluster cluster,
            Supplier<byte[]> brief,
            Incumbent incumbent,
            DoubleSupplier gap,
            long memoryBudget,
            SolveContext context) {
        this.cluster = cluster;
        this.brief = brief;
        this.incumbent = incumbent;
        this.gap = gap;
        this.memoryBudget = memoryBudget;
        this.context = context;
    }

    /**
     * Deals from the part's tree, and merges the oldest round. Returns false if the driver is to take the step itself.
     *
     * @param bound that of the whole problem
     */
    boolean step(ComponentSearch part, double bound, MemoryPressure pressure) {
        Tree tree = part.tree;
        deserted = deserted && cluster.slots() == 0;
        if (tree == null
                || abandoned
                || deserted
                || (tree.loans.isEmpty() && !Dealer.isRipe(tree, context.options()))) {
            return false;
        }
        try {
            while (pending.size() < UNDER_WAY && tree.open.size() > 0) {
                deal(tableOf(part, tree), bound, pressure);
            }
            collect(pending.getFirst(), pressure);
        } catch (ClusterException e) {
            giveUp(e);
        }
        return true;
    }

    private Table tableOf(ComponentSearch part, Tree tree) {
        Table table = tables.get(part.number);
        if (table == null || table.isStale()) {
            Task.Site site =
                    new Task.Site(trees++, part.number, part.searched.pack(), tree.root.pack(), cutoffOf(part));
            table = new Table(part, tree, site, new Dealer(tree, memoryBudget, context.options()));
            tables.put(part.number, table);
        }
        return table;
    }

    private double cutoffOf(ComponentSearch part) {
        return incumbent.share(part.number) - gap.getAsDouble();
    }

    private void deal(Table table, double bound, MemoryPressure pressure) {
        if (session == null) {
            session = cluster.open(brief.get());
        }
        Options options = context.options();
        int slots = options.isSet(Options.CLUSTER_TASKS) ? options.get(Options.CLUSTER_TASKS) : cluster.slots();
        Dealer.Deal deal = table.dealer.next(table.tree.open.size(), Math.max(1, slots), pending.isEmpty(), pressure);
        double cutoff = cutoffOf(table.part);
        double[] point = incumbent.point();
        List<Loan> loans = table.tree.lend(deal.tasks(), deal.hand());
        List<byte[]> messages = new ArrayList<>();
        for (Loan loan : loans) {
            boolean explores = tasks++ % TASKS_PER_EXPLORER == 0 || point == null;
            messages.add(new Task(
                            table.site,
                            deal.quota(),
                            cutoff,
                            bound,
                            point,
                            trustsPoints,
                            explores,
                            deal.bounding(),
                            loan.send(deal.quota()))
                    .encode());
        }
        pending.add(new Round(table, deal, cutoff, trustsPoints, loans, session.submit(messages)));
    }

    private void collect(Round round, MemoryPressure pressure) {
        if (round.table.isStale()) {
            pending.remove().job.cancel();
            return;
        }
        Optional<List<byte[]>> messages = round.job.await(context::mustStop);
        if (messages.isEmpty()) {
            return;
        }
        pending.remove();
        List<Outcome.Account> accounts = new ArrayList<>();
        for (int task = 0; task < round.loans.size(); task++) {
            Outcome outcome = Outcome.decode(messages.get().get(task));
            merge(round, round.loans.get(task), outcome, pressure);
            accounts.add(outcome.account());
        }
        round.table.dealer.review(round.deal, accounts);
        book(round.table, accounts);
    }

    private void merge(Round round, Loan loan, Outcome outcome, MemoryPressure pressure) {
        ComponentSearch part = round.table.part;
        double[] point = outcome.point();
        if (point != null) {
            part.offer(point);
        }
        double cutoff = cutoffOf(part);
        double rounding = ROUNDING * gap.getAsDouble();
        if (round.trusting && point != null && outcome.cutoff() < Math.min(round.cutoff, cutoff) - rounding) {
            // The task has closed boxes against a point that fails here. Their bound would hold the gap open for good.
            trustsPoints = false;
            round.table.tree.loans.recall(loan);
        } else {
            round.table.tree.settle(loan, outcome, cutoff, pressure);
        }
    }

    private void book(Table table, List<Outcome.Account> accounts) {
        long nodes = 0;
        long mostNodes = 0;
        for (Outcome.Account account : accounts) {
            nodes += account.nodes();
            mostNodes = Math.max(mostNodes, account.nodes());
            table.part.bounders.add(account.lps());
            context.statistics().add(account.statistics());
            if (!account.device().equals("cpu")) {
                context.device().served(account.device());
            }
            account.warnings().stream().filter(warnings::add).forEach(context.monitor()::warning);
        }
        table.part.countRound(nodes, mostNodes);
        context.count(new ClusterCounts(cluster.executors(), accounts.size(), 1));
    }

    /** Takes every node back. A cluster that has only lost its executors is used again when it has some. */
    private void giveUp(ClusterException failure) {
        cancel();
        tables.values().forEach(table -> table.tree.loans.recallAll());
        deserted = cluster.slots() == 0;
        abandoned = !deserted;
        context.monitor()
                .warning(failure.getMessage() + "; no node is lost, and the search goes on here"
                        + (deserted ? " while there is no executor" : ", without the cluster"));
    }

    private void cancel() {
        while (!pending.isEmpty()) {
            pending.remove().job.cancel();
        }
    }

    /** The nodes of unfinished rounds stay with their trees as loans, for the bound and the checkpoint. */
    @Override
    public void close() {
        cancel();
        if (session != null) {
            session.close();
        }
    }
}
