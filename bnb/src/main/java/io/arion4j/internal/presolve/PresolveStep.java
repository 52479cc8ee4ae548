package io.arion4j.internal.presolve;

import java.util.function.Consumer;

/** One rewriting of a draft, and when it runs. */
record PresolveStep(Phase phase, Consumer<Draft> rewriting) {
    enum Phase {
        /** Runs in rounds, for as long as variables leave the model. */
        REDUCE,
        /** Runs once on what is left, and removes no variable. */
        RESTATE,
        /** Runs on each component, and changes only what is bounded: its redundant rows and relaxed objective. */
        STRENGTHEN,
        /** The same, for what only a node's own LP can use. */
        STRENGTHEN_LP
    }
}
