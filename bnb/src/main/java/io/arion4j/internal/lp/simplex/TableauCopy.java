package io.arion4j.internal.lp.simplex;

/** The state of a {@link Tableau} at one basis, to which it can return as long as it has not been factored anew. */
final class TableauCopy {
    private final Tableau tableau;
    private boolean[] basic = {};
    private byte[] side = {};
    private double[] x = {};
    private double[] reducedCost = {};
    private double[] weight = {};
    private int updates;

    TableauCopy(Tableau tableau) {
        this.tableau = tableau;
    }

    /** The costs must have no shifts. */
    void save() {
        int count = tableau.lp.variableCount();
        if (x.length < count) {
            basic = new boolean[2 * count];
            side = new byte[2 * count];
            x = new double[2 * count];
            reducedCost = new double[2 * count];
            weight = new double[2 * count];
        }
        System.arraycopy(tableau.basic, 0, basic, 0, count);
        System.arraycopy(tableau.side, 0, side, 0, count);
        System.arraycopy(tableau.x, 0, x, 0, count);
        System.arraycopy(tableau.reducedCost, 0, reducedCost, 0, count);
        System.arraycopy(tableau.weight, 0, weight, 0, count);
        updates = tableau.factor.updates();
    }

    void restore() {
        int count = tableau.lp.variableCount();
        System.arraycopy(basic, 0, tableau.basic, 0, count);
        System.arraycopy(side, 0, tableau.side, 0, count);
        System.arraycopy(x, 0, tableau.x, 0, count);
        System.arraycopy(reducedCost, 0, tableau.reducedCost, 0, count);
        System.arraycopy(weight, 0, tableau.weight, 0, count);
        tableau.dropShifts();
        tableau.factor.rollBack(updates);
        tableau.work += 2L * count;
    }
}
