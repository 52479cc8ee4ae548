package io.arion4j.internal.formula;

/** How the user knows the rows of a problem. */
public interface Wording {
    Wording NUMBERED = new Wording() {};

    default String row(int index) {
        return "constraint " + (index + 1);
    }

    /** Whether some rows are formulas that hold only within the bounds of their variables. */
    default boolean restsOnBounds() {
        return false;
    }
}
