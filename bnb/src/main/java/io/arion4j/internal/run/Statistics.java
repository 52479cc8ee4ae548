package io.arion4j.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;

/** What each technique of one solve has cost and achieved. */
public final class Statistics {
    /** The kinds of technique, each with what its effect counts. */
    public enum Kind {
        PRESOLVE("rows changed"),
        BOUNDER("nodes closed"),
        CONTRACTOR("boxes narrowed"),
        LP_STEP("nodes closed"),
        SEPARATOR("cuts"),
        HEURISTIC("incumbents"),
        BRANCHING("splits");

        public final String effect;

        Kind(String effect) {
            this.effect = effect;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One technique's totals. The seconds are summed over threads, and include those of techniques that it calls. */
    public record Entry(Kind kind, String name, long calls, double seconds, long effect) {}

    /** One technique's running totals, which any thread may add to. */
    public static final class Tally {
        private final LongAdder calls = new LongAdder();
        private final LongAdder nanos = new LongAdder();
        private final LongAdder effects = new LongAdder();

        /** Counts one call that began at that {@link System#nanoTime}. */
        public void record(long startNanos, long effect) {
            add(1, System.nanoTime() - startNanos, effect);
        }

        public void add(long moreCalls, long moreNanos, long effect) {
            calls.add(moreCalls);
            nanos.add(moreNanos);
            effects.add(effect);
        }
    }

    private final Map<Kind, Map<String, Tally>> tallies = new TreeMap<>();

    public synchronized Tally tally(Kind kind, String name) {
        return tallies.computeIfAbsent(kind, _ -> new LinkedHashMap<>()).computeIfAbsent(name, _ -> new Tally());
    }

    /** The techniques that were called, by kind. */
    public synchronized List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        tallies.forEach((kind, named) -> named.forEach((name, tally) -> {
            if (tally.calls.sum() > 0) {
                entries.add(new Entry(kind, name, tally.calls.sum(), tally.nanos.sum() * 1e-9, tally.effects.sum()));
            }
        }));
        return List.copyOf(entries);
    }

    /** The entries, after which every tally starts again from zero. */
    public synchronized List<Entry> drain() {
        List<Entry> entries = entries();
        for (Entry entry : entries) {
            Tally tally = tally(entry.kind, entry.name);
            List.of(tally.calls, tally.nanos, tally.effects).forEach(LongAdder::reset);
        }
        return entries;
    }

    public void add(List<Entry> entries) {
        for (Entry entry : entries) {
            tally(entry.kind, entry.name).add(entry.calls, Math.round(entry.seconds * 1e9), entry.effect);
        }
    }
}
