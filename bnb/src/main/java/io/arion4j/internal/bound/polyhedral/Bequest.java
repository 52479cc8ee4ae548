package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.Inheritance;
import io.arion4j.internal.bound.polyhedral.separate.Findings;
import io.arion4j.internal.branch.Advice;
import org.jspecify.annotations.Nullable;

/** The legacy of a node that the polyhedral bounder has left open. */
public final class Bequest implements Node.Legacy, Advice {
    /** The integer to split, and its value in the LP. */
    public record Choice(int variable, double value) {}

    public final Inheritance inheritance;
    final Findings findings;
    public final @Nullable Choice choice;

    /** The node's bound. */
    public final double bound;

    private final PolyhedralBounder source;

    Bequest(
            PolyhedralBounder source,
            Inheritance inheritance,
            Findings findings,
            @Nullable Choice choice,
            double bound) {
        this.source = source;
        this.inheritance = inheritance;
        this.findings = findings;
        this.choice = choice;
        this.bound = bound;
    }

    /** That of a node below this one's, which was bounded elsewhere. */
    public Bequest forDescendant(Inheritance own, double ownBound, @Nullable Choice ownChoice) {
        return new Bequest(source, own, findings, ownChoice, ownBound);
    }

    /** The bounder that left it, with which heuristics can explore the node. */
    public PolyhedralBounder source() {
        return source;
    }

    @Override
    public int variable() {
        return choice == null ? NONE : choice.variable();
    }

    @Override
    public long bytes() {
        return 64 + inheritance.bytes();
    }
}
