package io.arion4j.internal.branch;

/** A node's legacy that names the integer which its bounder would split. */
public interface Advice {
    int NONE = BranchingRule.NO_CHOICE;

    /** The variable, or {@link #NONE}. */
    int variable();
}
