package io.arion4j.internal.branch;

/** A node's legacy that names the integer which its bounder would split. */
public interface Advice {
    int NONE = BranchingRule.NO_CHOICE;

    /** The relaxation's errors hold the bound down more than any fraction does. */
    int MOST_BLAMED = -2;

    /** The variable, {@link #MOST_BLAMED} or {@link #NONE}. */
    int variable();
}
