package io.arion4j.internal.bound.batched;

/** Items that are divided evenly among some runs: how a run's batch is filled, and where its results go. */
record Job(int items, int runs, Source source, Sink sink) {
    /** Adds the items from {@code from} up to {@code to}. */
    @FunctionalInterface
    interface Source {
        void fill(Batch batch, int from, int to);
    }

    /** Takes the results of a run that began with the item {@code from}. */
    @FunctionalInterface
    interface Sink {
        void take(Batch batch, int run, int from);
    }

    void send(Batch batch, int run) {
        batch.clear();
        source.fill(batch, firstItem(run), firstItem(run + 1));
        batch.send();
    }

    void receive(Batch batch, int run) {
        batch.receive();
        sink.take(batch, run, firstItem(run));
    }

    private int firstItem(int run) {
        return (int) ((long) items * run / runs);
    }
}
